import type { Member } from '@/api/types';
import type { Assignment, Team } from './queries';

export type RoleScope = Pick<Assignment, 'scope_type' | 'scope_id'>;

export interface Access {
  assignments: Assignment[];
  teams: Team[];
}

const RANKED = ['NO_ACCESS', 'VIEWER', 'EDITOR', 'BUILDER', 'ADMIN'];

export function rankOf(role: string | null): number {
  return RANKED.indexOf(role ?? '');
}

function isSameScope(one: RoleScope, other: RoleScope): boolean {
  return one.scope_type === other.scope_type && one.scope_id === other.scope_id;
}

/** The role that counts for a member. `path` runs from the nearest scope out to the workspace. */
export function roleAt(path: RoleScope[], member: Member, { assignments, teams }: Access): string {
  const ownTeams = teams.filter(({ members }) => members.some(({ user_id }) => user_id === member.user_id));
  const held = path.map((scope) => {
    const here = assignments.filter((assignment) => isSameScope(assignment, scope));
    const own = here.find(({ subject_type, subject_id }) => subject_type === 'user' && subject_id === member.user_id);
    const byTeams = here
      .filter(({ subject_type, subject_id }) => subject_type === 'team' && ownTeams.some(({ id }) => id === subject_id))
      .sort((one, other) => rankOf(other.role) - rankOf(one.role));
    return (own ?? byTeams[0])?.role;
  });
  if (member.permissions === 'ADMIN' || held.at(-1) === 'ADMIN') return 'ADMIN';
  // No role on a field shows a table that is hidden.
  if (path[0]?.scope_type === 'field' && held.slice(1).find(Boolean) === 'NO_ACCESS') return 'NO_ACCESS';
  return held.find(Boolean) ?? 'BUILDER';
}
