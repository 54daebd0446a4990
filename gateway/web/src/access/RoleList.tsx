import { Group, NativeSelect, Table } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { ShieldIcon, UserIcon, UsersIcon, XIcon } from 'lucide-react';
import { applyChange } from '@/api/cache';
import { api } from '@/api/client';
import type { Field, TableSummary, Workspace } from '@/api/types';
import { Listing, RowButtons } from '@/ui/listing';
import { IconButton } from '@/ui/parts';
import { EmptyState, Loaded } from '@/ui/states';
import { humanize } from '@/ui/text';
import { offerUndo } from '@/undo/undo';
import { useDatabases } from '@/workspace/queries';
import { type Assignment, assignRole, ROLES, rolesQuery, teamsQuery } from './queries';

/** The roles in a workspace, or just those on one table and its fields. */
export function RoleList({
  workspace,
  only,
}: {
  workspace: Workspace;
  only?: { table: TableSummary; fields: Field[] };
}) {
  const roles = useQuery(rolesQuery(workspace));
  const teams = useQuery(teamsQuery(workspace)).data;
  const concerns = ({ scope_type, scope_id }: Assignment) =>
    !only ||
    (scope_type === 'table'
      ? scope_id === only.table.id
      : scope_type === 'field' && only.fields.some(({ id }) => id === scope_id));
  const nameOf = ({ subject_type, subject_id }: Assignment) =>
    (subject_type === 'team'
      ? teams?.find(({ id }) => id === subject_id)
      : workspace.users.find(({ user_id }) => user_id === subject_id)
    )?.name;
  const remove = async (assignment: Assignment) => {
    const removed = await applyChange(
      'The role was not removed',
      assignRole(workspace, { ...assignment, role: null }).then(() => true),
    );
    if (removed) offerUndo('Removed a role', { workspace: workspace.id });
  };

  return (
    <Loaded query={roles}>
      {(all) =>
        !all.some(concerns) ? (
          <EmptyState icon={ShieldIcon} title="No roles here">
            {only
              ? 'People have the role that they have in the database.'
              : 'Every member can build and edit everything.'}
          </EmptyState>
        ) : (
          <Listing head={['Who', 'Where', 'Role', '']}>
            {all.filter(concerns).map((assignment) => (
              <Table.Tr
                key={[
                  assignment.subject_type,
                  assignment.subject_id,
                  assignment.scope_type,
                  assignment.scope_id,
                ].join()}
              >
                <Table.Td fw={500}>
                  <Group gap={6} wrap="nowrap">
                    {assignment.subject_type === 'team' ? <UsersIcon /> : <UserIcon />}
                    {nameOf(assignment)}
                  </Group>
                </Table.Td>
                <Table.Td>
                  <ScopeName assignment={assignment} workspace={workspace} />
                </Table.Td>
                <Table.Td w={240}>
                  <NativeSelect
                    size="xs"
                    aria-label={`Role of ${nameOf(assignment)}`}
                    data={ROLES}
                    value={assignment.role ?? ''}
                    onChange={(event) =>
                      applyChange(
                        'The role was not changed',
                        assignRole(workspace, { ...assignment, role: event.target.value }),
                      )
                    }
                  />
                </Table.Td>
                <RowButtons>
                  <IconButton icon={XIcon} label="Remove the role" onClick={() => remove(assignment)} />
                </RowButtons>
              </Table.Tr>
            ))}
          </Listing>
        )
      }
    </Loaded>
  );
}

function ScopeName({
  assignment: { scope_type, scope_id },
  workspace,
}: {
  assignment: Assignment;
  workspace: Workspace;
}) {
  const databases = useDatabases(workspace);
  const field = useQuery({
    queryKey: ['field', scope_id],
    queryFn: () => api.get<Field>(`/database/fields/${scope_id}/`),
    enabled: scope_type === 'field',
  }).data;
  if (scope_type === 'workspace') return 'The whole workspace';
  const tableId = { application: undefined, table: scope_id, field: field?.table_id }[scope_type];
  const table = databases.flatMap(({ tables }) => tables).find(({ id }) => id === tableId);
  const database = databases.find(({ id }) => id === (scope_type === 'application' ? scope_id : table?.database_id));
  const names = [database?.name, table?.name, scope_type === 'field' && field?.name].filter(Boolean);
  return names.join(' › ') || `${humanize(scope_type.replace('application', 'database'))} ${scope_id}`;
}
