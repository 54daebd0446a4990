import { queryOptions } from '@tanstack/react-query';
import { reload } from '@/api/cache';
import { api } from '@/api/client';
import type { Reply, Workspace } from '@/api/types';

export type Team = Reply<'Team'>;

export interface Assignment {
  subject_type: 'user' | 'team';
  subject_id: number;
  scope_type: 'workspace' | 'application' | 'table' | 'field';
  scope_id: number;
  role: string | null;
}

export const MEMBERSHIPS = [
  { value: 'MEMBER', label: 'Member' },
  { value: 'ADMIN', label: 'Admin' },
];

export const ROLES = [
  { value: 'ADMIN', label: 'Admin: manages access too' },
  { value: 'BUILDER', label: 'Builder: changes the structure' },
  { value: 'EDITOR', label: 'Editor: changes rows' },
  { value: 'VIEWER', label: 'Viewer: reads' },
  { value: 'NO_ACCESS', label: 'No access' },
];

export function teamsQuery(workspace: Workspace) {
  return queryOptions({
    queryKey: ['teams', workspace.id],
    queryFn: () => api.get<Team[]>(`/workspaces/${workspace.id}/teams/`),
  });
}

export function rolesQuery(workspace: Workspace) {
  return queryOptions({
    queryKey: ['roles', workspace.id],
    queryFn: () => api.get<Assignment[]>(`/workspaces/${workspace.id}/roles/`),
  });
}

export async function assignRole(workspace: Workspace, assignment: Assignment): Promise<void> {
  await api.put(`/workspaces/${workspace.id}/roles/`, assignment);
  await reload(['roles'], ['permissions'], ['databases']);
}
