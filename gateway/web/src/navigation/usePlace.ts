import { useQuery } from '@tanstack/react-query';
import { useParams } from 'react-router';
import { databasesQuery, workspacesQuery } from '@/api/queries/workspaces';

const LAST_WORKSPACE = 'rowhouse.workspace';

/** What the address names. A page that belongs to no workspace keeps the last one in the sidebar. */
export function usePlace() {
  const params = useParams();
  const workspaces = useQuery(workspacesQuery).data;
  const databases = useQuery(databasesQuery).data;
  const database = databases?.find(({ id }) => id === Number(params.databaseId));
  const table = database?.tables.find(({ id }) => id === Number(params.tableId));
  const wanted = Number(params.workspaceId ?? database?.workspace.id ?? localStorage.getItem(LAST_WORKSPACE));
  const workspace = workspaces?.find(({ id }) => id === wanted) ?? workspaces?.[0];
  return { workspace, database, table, viewId: Number(params.viewId) || undefined };
}

export function rememberWorkspace(id: number): void {
  localStorage.setItem(LAST_WORKSPACE, String(id));
}
