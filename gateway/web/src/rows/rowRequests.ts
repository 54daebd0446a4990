import { queryClient, reload } from '@/api/cache';
import { api } from '@/api/client';
import { fieldsQuery } from '@/api/queries/fields';
import { workspacesQuery } from '@/api/queries/workspaces';
import type { Cells, Field, Member, Row } from '@/api/types';
import { requestCells } from '@/fields/cells';

/** What `TableRows` needs of the server and of the cache. */
export interface RowRequests {
  fields(): Field[];
  members(): Member[];
  update(rows: Row[], group: string): Promise<Row[]>;
  create(items: Cells[], before: number | undefined, group: string): Promise<Row[]>;
  delete(ids: number[], group: string): Promise<unknown>;
  move(id: number, before: number | undefined, group?: string): Promise<unknown>;
  /** Reads summaries and histories again. */
  reloadDerived(): void;
}

export function rowRequests(tableId: number): RowRequests {
  const fields = () => queryClient.getQueryData(fieldsQuery(tableId).queryKey) ?? [];
  const batch = `/database/rows/table/${tableId}/batch/` as const;
  return {
    fields,
    members: () =>
      queryClient.getQueryData(workspacesQuery.queryKey)?.find(({ id }) => id === fields()[0]?.workspace_id)?.users ??
      [],
    async update(rows, group) {
      const items = rows.map((row) => ({ id: row.id, ...requestCells(row, fields()) }));
      return (await api.patch<{ items: Row[] }>(batch, { items }, { group })).items;
    },
    async create(rows, before, group) {
      const items = rows.map((row) => requestCells(row, fields()));
      return (await api.post<{ items: Row[] }>(batch, { items }, { group, query: { before } })).items;
    },
    delete: (items, group) =>
      items.length === 1
        ? api.delete(`/database/rows/table/${tableId}/${items[0] as number}/`, { group })
        : api.post(`/database/rows/table/${tableId}/batch-delete/`, { items }, { group }),
    move: (id, before_id, group) =>
      api.patch(`/database/rows/table/${tableId}/${id}/move/`, undefined, { group, query: { before_id } }),
    reloadDerived: () => void reload(['derived', tableId]),
  };
}
