import { queryOptions } from '@tanstack/react-query';
import { api } from '@/api/client';
import type { Database, Field, Workspace } from '@/api/types';
import type { RoleScope } from './results';

export function scopeFieldQuery({ scope_type, scope_id }: RoleScope) {
  return queryOptions({
    queryKey: ['field', scope_type === 'field' && scope_id],
    queryFn: async () => (scope_type === 'field' ? api.get<Field>(`/database/fields/${scope_id}/`) : null),
  });
}

/** A scope's name, and its path out to the workspace. `field` is the scope's, if it is one. */
export function locate(
  { scope_type, scope_id }: RoleScope,
  workspace: Workspace,
  databases: Database[],
  field?: Field | null,
): { name: string; path: RoleScope[] } {
  const tableId = scope_type === 'table' ? scope_id : field?.table_id;
  const table = databases.flatMap(({ tables }) => tables).find(({ id }) => id === tableId);
  const database = databases.find(({ id }) => id === (scope_type === 'application' ? scope_id : table?.database_id));
  const steps = [
    ['field', field],
    ['table', table],
    ['application', database],
    ['workspace', workspace],
  ] as const;
  const names = [database, table, field].flatMap((step) => step?.name ?? []);
  return {
    name: scope_type === 'workspace' ? 'The whole workspace' : names.join(' › ') || '…',
    path: steps.flatMap(([type, step]) => (step ? { scope_type: type, scope_id: step.id } : [])),
  };
}
