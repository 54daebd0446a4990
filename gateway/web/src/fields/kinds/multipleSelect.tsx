import { ListChecksIcon } from 'lucide-react';
import type { SelectOption } from '@/api/types';
import { defineField } from '@/fields/FieldKind';
import { joinList, optionChip, optionNamed, splitList } from '@/fields/formats/lists';
import { OptionPicker } from '@/fields/pickers/OptionPicker';
import { having, listOf } from '@/fields/valueChecks';

export default defineField<SelectOption[]>({
  type: 'multiple_select',
  label: 'Multiple select',
  icon: ListChecksIcon,
  rank: 5,
  empty: [],
  holds: listOf(having('id', 'color')),
  text: (options, field) => joinList(options.map((option) => optionChip(option, field).text)),
  face: (options, field) => ({ kind: 'chips', chips: options.map((option) => optionChip(option, field)) }),
  parse: (text, field) => splitList(text).map((item) => optionNamed(item, field)),
  toRequest: (options) => options.map((option) => option.id),
  Picker: (props) => <OptionPicker {...props} multiple />,
  searchedTexts: (options, field) => options.map((option) => optionChip(option, field).text),
  importable: true,
  example: (field) => field.select_options?.slice(0, 2).map((option) => option.value),
});
