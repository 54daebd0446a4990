import { TextInput } from '@mantine/core';
import type { Spelling } from '@/fields/FieldKind';
import type { FilterInputProps } from './FilterKind';
import { COUNT, partSpelling, problemWith, savedValue, shownValue, wholeSpelling } from './spellings';
import { useTyped } from './useTyped';

interface Props {
  value: string;
  spelling: Spelling;
  onChange: (value: string) => void;
  note?: string;
}

export function SpelledInput({ value, spelling, onChange, note }: Props) {
  const typed = useTyped(value, shownValue(value, spelling), (text) => savedValue(text, spelling), onChange);
  return (
    <TextInput
      size="xs"
      aria-label="Value"
      placeholder={spelling.placeholder ?? 'Value'}
      description={note}
      inputWrapperOrder={['input', 'description', 'error']}
      error={problemWith(value, spelling)}
      errorProps={{ role: 'alert' }}
      {...typed}
    />
  );
}

export function WholeValueInput({ field, filter, onChange }: FilterInputProps) {
  return <SpelledInput value={filter.value} spelling={wholeSpelling(field)} onChange={onChange} />;
}

export function PartInput({ field, filter, onChange }: FilterInputProps) {
  const note = field.date_include_time && !field.date_force_timezone ? 'Times are read in UTC.' : undefined;
  return <SpelledInput value={filter.value} spelling={partSpelling(field)} onChange={onChange} note={note} />;
}

export function CountInput({ filter, onChange }: FilterInputProps) {
  return <SpelledInput value={filter.value} spelling={COUNT} onChange={onChange} />;
}
