import { Group, Title } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { applyChange } from '@/api/cache';
import { api } from '@/api/client';
import type { Field, TableSummary, Workspace } from '@/api/types';
import { kindOf } from '@/fields/registry';
import { TableFrame } from '@/layout/TableFrame';
import { usePlace } from '@/navigation/usePlace';
import { Section } from '@/ui/parts';
import { Loaded } from '@/ui/states';
import { AssignButton } from './AssignButton';
import { Choice } from './Choice';
import { RoleList } from './RoleList';
import { RuleResult } from './RuleResult';

const EVERY_ROW = 'none';

export default function TableAccessPage() {
  const { workspace } = usePlace();
  return (
    <TableFrame
      title="Access"
      needs="database.table.update_row_rule"
      intro="Who sees and changes this table, its fields and its rows."
    >
      {(table, fields) =>
        workspace && (
          <>
            <RowRule workspace={workspace} table={table} fields={fields} />
            <Group justify="space-between" mt="sm">
              <Title order={2}>Roles</Title>
              <AssignButton workspace={workspace} table={table} />
            </Group>
            <RoleList workspace={workspace} only={{ table, fields }} />
          </>
        )
      }
    </TableFrame>
  );
}

function RowRule({ workspace, table, fields }: { workspace: Workspace; table: TableSummary; fields: Field[] }) {
  const queryKey = ['table', table.id, 'row-rule'];
  const rule = useQuery({
    queryKey,
    queryFn: () => api.get<{ field_id: number | null; working: boolean }>(`/database/tables/${table.id}/row-rule/`),
  });
  const choices = fields
    .filter((field) => kindOf(field).decidesRowAccess)
    .map(({ id, name }) => ({ value: String(id), label: `Only the rows where “${name}” names them` }));
  const save = (fieldId: string) =>
    applyChange(
      'The row rule was not changed',
      api.put(`/database/tables/${table.id}/row-rule/`, { field_id: Number(fieldId) || null }),
      queryKey,
    );
  return (
    <Section title="Row rule">
      <Loaded query={rule}>
        {({ field_id, working }) => {
          const broken = field_id !== null && !working;
          return (
            <Choice
              label="Editors and viewers get"
              value={String(field_id ?? EVERY_ROW)}
              onChoose={save}
              data={[
                { value: EVERY_ROW, label: 'Every row' },
                ...choices,
                ...(broken ? [{ value: String(field_id), label: 'No rows' }] : []),
              ]}
              description={
                choices.length === 0 &&
                'To limit people to their own rows, add a “Created by” or “Collaborators” field.'
              }
              error={broken && 'The rule’s field was deleted or converted, so it lets no row through.'}
            />
          );
        }}
      </Loaded>
      {rule.data?.field_id && <RuleResult workspace={workspace} table={table} />}
    </Section>
  );
}
