import { MultiSelect, NativeSelect } from '@mantine/core';
import type { Field } from '@/api/types';
import { strip, yesOrNo } from '@/fields/filterValues';
import { useFieldSources } from '@/fields/sources';
import { memberLabel } from '@/people/labels';
import { type FilterInputProps, idsIn } from './FilterKind';

interface Choice {
  value: string;
  label: string;
}

interface OneOfProps extends Pick<FilterInputProps, 'onChange'> {
  data: Choice[];
  value: string;
  /** What to call a saved value that is not among the choices. */
  other: string;
}

const DELETED_OPTION = '(deleted option)';

function optionChoices(field: Field): Choice[] {
  return (field.select_options ?? []).map(({ id, value }) => ({ value: String(id), label: value }));
}

export function OneOf({ data, value, other, onChange }: OneOfProps) {
  const choices = [{ value: '', label: 'Choose…' }, ...data];
  if (!choices.some((choice) => choice.value === value)) choices.push({ value, label: other });
  return (
    <NativeSelect
      size="xs"
      aria-label="Value"
      data={choices}
      value={value}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}

/** Through the API, a filter for one id can be given several. */
function OneId({ data, gone, filter, onChange }: FilterInputProps & { data: Choice[]; gone: string }) {
  const names = idsIn(filter.value).map((id) => data.find(({ value }) => value === String(id))?.label ?? gone);
  return <OneOf data={data} value={filter.value} other={names.join(' or ') || gone} onChange={onChange} />;
}

export function OptionInput(props: FilterInputProps) {
  return <OneId {...props} data={optionChoices(props.field)} gone={DELETED_OPTION} />;
}

export function PersonInput(props: FilterInputProps) {
  const { members } = useFieldSources();
  const data = members.map((member) => ({ value: String(member.user_id), label: memberLabel(member, members) }));
  return <OneId {...props} data={data} gone="(former member)" />;
}

export function OptionsInput({ field, filter, onChange }: FilterInputProps) {
  const options = optionChoices(field);
  const chosen = [...new Set(filter.value.split(',').map(strip).filter(Boolean))];
  const deleted = chosen.filter((id) => !options.some(({ value }) => value === id));
  return (
    <MultiSelect
      size="xs"
      aria-label="Value"
      placeholder={filter.value ? undefined : 'Choose…'}
      comboboxProps={{ withinPortal: false, floatingStrategy: 'fixed' }}
      data={[...options, ...deleted.map((value) => ({ value, label: DELETED_OPTION }))]}
      value={chosen}
      onChange={(ids) => onChange(ids.join(','))}
    />
  );
}

const TICKS = [
  { value: '1', label: 'ticked' },
  { value: '0', label: 'not ticked' },
];

/** @param blank what a blank value stands for, where that does not switch the filter off */
export function TickInput({ filter, onChange, blank = '' }: FilterInputProps & { blank?: string }) {
  const given = strip(filter.value) || blank;
  const ticked = given ? yesOrNo(given) : undefined;
  return (
    <OneOf
      data={TICKS}
      value={ticked === undefined ? given : String(Number(ticked))}
      other={`“${given}”, which is neither`}
      onChange={onChange}
    />
  );
}
