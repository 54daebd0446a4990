import { queryOptions, useQuery } from '@tanstack/react-query';
import { useCallback } from 'react';
import { api } from '@/api/client';
import { usePlace } from '@/navigation/usePlace';
import { hasPermission } from './hasPermission';
import type { PermissionContext, PermissionsObject } from './PermissionManager';

export type Can = (operation: string, context?: PermissionContext) => boolean;

export function permissionsQuery(workspaceId: number | undefined) {
  return queryOptions({
    queryKey: ['permissions', workspaceId],
    queryFn: () => (workspaceId ? api.get<PermissionsObject>(`/workspaces/${workspaceId}/permissions/`) : []),
    staleTime: 60_000,
  });
}

/** Asks whether the user may do something where they are, or in another database, table or field of the workspace. */
export function useCan(): Can {
  const { workspace, database, table } = usePlace();
  const [workspaceId, applicationId, tableId] = [workspace?.id, database?.id, table?.id];
  const { data } = useQuery(permissionsQuery(workspaceId));
  return useCallback(
    (operation, context) => hasPermission(data ?? [], operation, { workspaceId, applicationId, tableId, ...context }),
    [data, workspaceId, applicationId, tableId],
  );
}
