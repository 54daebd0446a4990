import { CircleChevronDownIcon } from 'lucide-react';
import type { SelectOption } from '@/api/types';
import { defineField } from '@/fields/FieldKind';
import { optionChip, optionNamed } from '@/fields/formats/lists';
import { OptionPicker } from '@/fields/pickers/OptionPicker';
import { having } from '@/fields/valueChecks';

export default defineField<SelectOption | null>({
  type: 'single_select',
  label: 'Single select',
  icon: CircleChevronDownIcon,
  rank: 4,
  empty: null,
  holds: having('id', 'color'),
  unique: true,
  text: (option, field) => (option ? optionChip(option, field).text : ''),
  face: (option, field) => ({ kind: 'chips', chips: option ? [optionChip(option, field)] : [] }),
  parse: optionNamed,
  // A bare id would pass for a number or a text, were the field converted while the request is on its way.
  toRequest: (option) => ({ id: option?.id }),
  Picker: ({ value, onChange, ...rest }) => (
    <OptionPicker {...rest} value={value ? [value] : []} onChange={(options) => onChange(options[0] ?? null)} />
  ),
  summaries: ['unique_count'],
  importable: true,
  example: (field) => field.select_options?.[0]?.value ?? null,
  unusedExample: (field, cells) =>
    field.select_options?.find(({ id }) => !cells.some((cell) => cell?.id === id))?.value,
});
