import { List } from '@mantine/core';
import { queryClient } from '@/api/cache';
import { databasesQuery } from '@/api/queries/workspaces';
import type { Workspace } from '@/api/types';
import { memberLabel } from '@/people/labels';
import { humanize } from '@/ui/text';
import { rolesQuery, type Team, teamsQuery } from './queries';
import { rankOf, roleAt } from './results';
import { locate, scopeFieldQuery } from './scopes';

interface RoleChange {
  sentence: string;
  widens: boolean;
}

/** Whose role changes where, if the team's members become those that `edit` gives. */
export async function resultsOf(
  workspace: Workspace,
  teamId: number,
  edit: (members: Team['members']) => Team['members'],
): Promise<RoleChange[]> {
  const [assignments, teams, databases] = await Promise.all([
    queryClient.fetchQuery(rolesQuery(workspace)),
    queryClient.fetchQuery(teamsQuery(workspace)),
    queryClient.fetchQuery(databasesQuery),
  ]);
  const edited = teams.map((team) => (team.id === teamId ? { ...team, members: edit(team.members) } : team));
  const places = await Promise.all(
    assignments
      .filter(({ subject_type, subject_id }) => subject_type === 'team' && subject_id === teamId)
      .map(async (scope) => locate(scope, workspace, databases, await queryClient.fetchQuery(scopeFieldQuery(scope)))),
  );
  return workspace.users.flatMap((member) =>
    places.flatMap(({ name, path }) => {
      const before = roleAt(path, member, { assignments, teams });
      const after = roleAt(path, member, { assignments, teams: edited });
      if (before === after) return [];
      const where = path.length === 1 ? 'the workspace' : name;
      return {
        sentence: `${memberLabel(member, workspace.users)} goes from ${humanize(before)} to ${humanize(after)} in ${where}.`,
        widens: rankOf(after) > rankOf(before),
      };
    }),
  );
}

/** Gains come first, since they are the surprise. */
export function RoleChanges({ changes }: { changes: RoleChange[] }) {
  if (changes.length === 0) return <p>Nobody’s access changes.</p>;
  return (
    <List size="sm" mt="xs" mah={240} tabIndex={0} className="prose" style={{ overflowY: 'auto' }}>
      {changes
        .toSorted((one, other) => Number(other.widens) - Number(one.widens))
        .map(({ sentence, widens }) => (
          <List.Item key={sentence} fw={widens ? 600 : undefined}>
            {sentence}
          </List.Item>
        ))}
    </List>
  );
}
