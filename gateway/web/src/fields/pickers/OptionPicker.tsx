import { useState } from 'react';
import type { SelectOption } from '@/api/types';
import type { PickerProps } from '@/fields/FieldKind';
import { optionChip } from '@/fields/formats/lists';
import { useFieldSources } from '@/fields/sources';
import { includesText } from '@/ui/text';
import { ChoiceList } from './ChoiceList';

const SHOWN = 200;

export function OptionPicker({ typed = '', ...props }: PickerProps<SelectOption[]> & { multiple?: boolean }) {
  const { field } = props;
  const { optionAdder } = useFieldSources();
  const [search, setSearch] = useState(typed);
  const options = (field.select_options ?? []).filter((option) => includesText(option.value, search));
  return (
    <ChoiceList
      {...props}
      choices={options}
      limit={SHOWN}
      chipOf={(option) => optionChip(option, field)}
      search={search}
      onSearch={setSearch}
      onCreate={optionAdder?.(field)}
    />
  );
}
