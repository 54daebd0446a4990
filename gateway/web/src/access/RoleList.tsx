import { Group, Table } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { ShieldIcon, UserIcon, UsersIcon, XIcon } from 'lucide-react';
import { applyChange } from '@/api/cache';
import { useDatabases } from '@/api/queries/workspaces';
import type { Field, TableSummary, Workspace } from '@/api/types';
import { memberLabel } from '@/people/labels';
import { Listing, RowButtons } from '@/ui/listing';
import { IconButton } from '@/ui/parts';
import { EmptyState, Loaded } from '@/ui/states';
import { offerUndo } from '@/undo/undo';
import { Choice, giveRole } from './Choice';
import { type Assignment, assignRole, ROLES, rolesQuery, teamsQuery } from './queries';
import { locate, scopeFieldQuery } from './scopes';

type RoleListProps = { workspace: Workspace; only?: { table: TableSummary; fields: Field[] } };

/** The roles in a workspace, or just those on one table and its fields. */
export function RoleList({ workspace, only }: RoleListProps) {
  const roles = useQuery(rolesQuery(workspace));
  const teams = useQuery(teamsQuery(workspace)).data;
  const concerns = ({ scope_type, scope_id }: Assignment) =>
    !only ||
    (scope_type === 'table'
      ? scope_id === only.table.id
      : scope_type === 'field' && only.fields.some(({ id }) => id === scope_id));
  const nameOf = ({ subject_type, subject_id }: Assignment) => {
    if (subject_type === 'team') return teams?.find(({ id }) => id === subject_id)?.name ?? '';
    const member = workspace.users.find(({ user_id }) => user_id === subject_id);
    return member ? memberLabel(member, workspace.users) : '';
  };
  const change = (assignment: Assignment, role: string) =>
    giveRole(role, nameOf(assignment), 'An admin decides who has access there.', () =>
      applyChange('The role was not changed', assignRole(workspace, { ...assignment, role })),
    );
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
                  <Choice
                    size="xs"
                    aria-label={`Role of ${nameOf(assignment)}`}
                    data={ROLES}
                    value={assignment.role ?? ''}
                    onChoose={(role) => change(assignment, role)}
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

function ScopeName({ assignment, workspace }: { assignment: Assignment; workspace: Workspace }) {
  return locate(assignment, workspace, useDatabases(workspace), useQuery(scopeFieldQuery(assignment)).data).name;
}
