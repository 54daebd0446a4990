import { NativeSelect } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { fieldsQuery } from '@/api/queries/fields';
import type { OptionProps } from '@/fields/fieldDraft';
import { NEEDED } from '@/ui/forms';
import { namedChoices } from '@/ui/text';
import { CheckResult } from './CheckResult';
import { functionsQuery } from './queries';

// The inputs of lookups, rollups and counts. The draft keeps names beside the ids, to spell the formula that is checked.

const CHOOSE = { value: '', label: 'Choose…' };

export function ThroughFieldInput({ draft, fields, set }: OptionProps) {
  const links = fields.filter((field) => field.link_row_table_id && field.id !== draft.id);
  const choose = (id: number) =>
    set({
      through_field_id: id,
      through_field_name: links.find((link) => link.id === id)?.name,
      target_field_id: null,
      target_field_name: null,
    });
  return (
    <NativeSelect
      {...NEEDED}
      label="Through the link"
      description={links.length === 0 && 'This table links to no other. Add a “Link to table” field first.'}
      data={[CHOOSE, ...namedChoices(links)]}
      value={String(draft.through_field_id ?? '')}
      onChange={(event) => choose(Number(event.target.value))}
    />
  );
}

export function TargetFieldInput({ draft, fields, set }: OptionProps) {
  const tableId = Number(fields.find(({ id }) => id === draft.through_field_id)?.link_row_table_id);
  const { data, error } = useQuery({ ...fieldsQuery(tableId), enabled: tableId > 0 });
  const targets = data ?? [];
  const choose = (id: number) =>
    set({ target_field_id: id, target_field_name: targets.find((target) => target.id === id)?.name });
  return (
    <NativeSelect
      {...NEEDED}
      label="Field of the linked rows"
      error={error?.message}
      data={[CHOOSE, ...namedChoices(targets)]}
      value={String(draft.target_field_id ?? '')}
      onChange={(event) => choose(Number(event.target.value))}
    />
  );
}

export function RollupFunctionInput({ draft, check, set }: OptionProps) {
  const functions = useQuery(functionsQuery).data?.filter(({ rollup }) => rollup) ?? [];
  return (
    <div>
      <NativeSelect
        {...NEEDED}
        label="Function"
        description={functions.find(({ name }) => name === draft.rollup_function)?.help}
        data={[CHOOSE, ...functions.map(({ name }) => name)]}
        value={String(draft.rollup_function ?? '')}
        onChange={(event) => set({ rollup_function: event.target.value })}
      />
      {check && <CheckResult check={check} />}
    </div>
  );
}
