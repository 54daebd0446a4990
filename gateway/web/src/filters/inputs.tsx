import { MultiSelect, NativeSelect, TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { useState } from 'react';
import type { Field } from '@/api/types';
import { formatDuration, parseDuration } from '@/fields/formats/durations';
import { isDecimal } from '@/fields/formats/numbers';
import { useFieldSources } from '@/fields/sources';
import type { FilterInputProps } from './FilterKind';

/** Text that is passed on once typing pauses. */
export function PausedText({
  value,
  onChange,
  placeholder = 'Value',
}: {
  value: string;
  onChange: (value: string) => void;
  placeholder?: string;
}) {
  const [typed, setTyped] = useState<string>();
  const send = useDebouncedCallback(onChange, { delay: 300, flushOnUnmount: true });
  return (
    <TextInput
      size="xs"
      aria-label="Value"
      placeholder={placeholder}
      value={typed ?? value}
      onChange={(event) => {
        setTyped(event.target.value);
        send(event.target.value);
      }}
      onBlur={() => {
        send.flush();
        setTyped(undefined);
      }}
    />
  );
}

/** The server compares a duration in seconds, and people type it as it is displayed. */
export function TextFilterInput({ field, filter, onChange }: FilterInputProps) {
  if (!field.duration_format) return <PausedText value={filter.value} onChange={onChange} />;
  const inSeconds = (text: string) => {
    try {
      return String(parseDuration(text.trim(), field));
    } catch {
      return text;
    }
  };
  const shown = isDecimal(filter.value) ? formatDuration(Number(filter.value), field) : filter.value;
  return (
    <PausedText
      value={shown}
      placeholder={String(field.duration_format)}
      onChange={(text) => onChange(inSeconds(text))}
    />
  );
}

function optionChoices(field: Field) {
  return (field.select_options ?? []).map(({ id, value }) => ({ value: String(id), label: value }));
}

export function OneOf({ data, filter, onChange }: FilterInputProps & { data: { value: string; label: string }[] }) {
  return (
    <NativeSelect
      size="xs"
      aria-label="Value"
      data={[{ value: '', label: 'Choose…' }, ...data]}
      value={filter.value}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}

export function OptionFilterInput(props: FilterInputProps) {
  return <OneOf {...props} data={optionChoices(props.field)} />;
}

export function PersonFilterInput(props: FilterInputProps) {
  return (
    <OneOf
      {...props}
      data={useFieldSources().members.map(({ user_id, name }) => ({ value: String(user_id), label: name }))}
    />
  );
}

export function OptionsFilterInput({ field, filter, onChange }: FilterInputProps) {
  return (
    <MultiSelect
      size="xs"
      aria-label="Value"
      placeholder={filter.value ? undefined : 'Choose…'}
      comboboxProps={{ withinPortal: false, floatingStrategy: 'fixed' }}
      data={optionChoices(field)}
      value={filter.value.split(',').filter(Boolean)}
      onChange={(ids) => onChange(ids.join(','))}
    />
  );
}
