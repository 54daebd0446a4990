import { queryOptions, useQuery } from '@tanstack/react-query';
import { api } from '@/api/client';
import type { Database, Workspace } from '@/api/types';

// Realtime messages keep these two current, so mounting a component need not read them again.

export const workspacesQuery = queryOptions({
  queryKey: ['workspaces'],
  queryFn: () => api.get<Workspace[]>('/workspaces/'),
  staleTime: 60_000,
});

export const databasesQuery = queryOptions({
  queryKey: ['databases'],
  queryFn: () => api.get<Database[]>('/applications/'),
  staleTime: 60_000,
});

export function useDatabases(workspace: { id: number } | undefined): Database[] {
  return useQuery(databasesQuery).data?.filter((database) => database.workspace.id === workspace?.id) ?? [];
}
