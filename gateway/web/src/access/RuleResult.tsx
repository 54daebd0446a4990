import { Alert, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { TriangleAlertIcon } from 'lucide-react';
import { useDatabases } from '@/api/queries/workspaces';
import type { TableSummary, Workspace } from '@/api/types';
import { memberLabel } from '@/people/labels';
import { useCan } from '@/permissions/useCan';
import { listInWords } from '@/ui/text';
import { rolesQuery, teamsQuery } from './queries';
import { roleAt } from './results';
import { locate } from './scopes';

const MOST_NAMED = 10;

/** Says whom a table's row rule limits, and whom it does not. */
export function RuleResult({ workspace, table }: { workspace: Workspace; table: TableSummary }) {
  const assignments = useQuery(rolesQuery(workspace)).data;
  const teams = useQuery(teamsQuery(workspace)).data;
  const { path } = locate({ scope_type: 'table', scope_id: table.id }, workspace, useDatabases(workspace));
  // The admin of one table is not shown the roles around it, which count too.
  if (!useCan()('workspace.update'))
    return <Text size="sm">Builders and admins still get every row, and a member without a role is a builder.</Text>;
  if (!assignments || !teams) return null;

  const holding = (...roles: string[]) => {
    const names = workspace.users
      .filter((member) => roles.includes(roleAt(path, member, { assignments, teams })))
      .map((member) => memberLabel(member, workspace.users));
    return listInWords(names, MOST_NAMED);
  };
  const limited = holding('EDITOR', 'VIEWER');
  const free = `Builders and admins still get every row: ${holding('BUILDER', 'ADMIN')}.`;
  return limited ? (
    <Text size="sm" role="status">
      This rule limits {limited}. {free}
    </Text>
  ) : (
    <Alert color="gray" p="xs" icon={<TriangleAlertIcon />}>
      This rule limits nobody yet. {free} To limit someone, assign them the role Editor or Viewer.
    </Alert>
  );
}
