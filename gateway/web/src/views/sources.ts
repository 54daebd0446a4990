import { api } from '@/api/client';
import type { QueryParameters } from '@/api/http';
import type { Field } from '@/api/types';
import { cellKey } from '@/fields/cells';
import { BROWSER_ZONE } from '@/fields/formats/dates';
import type { RowSource } from '@/rows/RowReader';
import type { ViewScope } from './scope';

/** Whether the view's filters, sorts, groups or search read a cell. */
function arranges({ view, search }: ViewScope, key: string): boolean {
  const parts = [...(view.filters_disabled ? [] : view.filters), ...view.sortings, ...view.group_bys];
  return search !== '' || parts.some((part) => `field_${part.field}` === key);
}

/** The rows of a grid or a gallery. */
export function viewRowSource(scope: ViewScope): RowSource {
  const { view, search, shared } = scope;
  const read = <T>(query: QueryParameters, signal?: AbortSignal) => {
    const type = view.type === 'gallery' ? 'gallery' : 'grid';
    return shared
      ? api.get<T>(
          `/database/views/${type}/${view.slug}/public/rows/`,
          { ...query, search, timezone: BROWSER_ZONE },
          signal,
        )
      : api.get<T>(`/database/views/${type}/${view.id}/`, { ...query, search, timezone: BROWSER_ZONE }, signal);
  };
  return {
    page: (offset, limit, signal) => read({ offset, limit, exclude_count: true }, signal),
    count: async (signal) => (await read<{ count: number }>({ count: true }, signal)).count,
    // A visitor is not told the view's filters, nor its sorts on hidden fields.
    arrangedBy: (key) => shared || arranges(scope, key),
  };
}

/** Those of a view's rows that also pass filters on one field: a kanban's column, a calendar's month. */
export function narrowedRowSource(scope: ViewScope, field: Field, filters: Record<string, string>): RowSource {
  const tree = {
    filter_type: 'AND',
    filters: Object.entries(filters).map(([type, value]) => ({ field: field.id, type, value })),
  };
  const query = { view_id: scope.view.id, search: scope.search, filters: JSON.stringify(tree), timezone: BROWSER_ZONE };
  return {
    page: (offset, size, signal) =>
      api.get(`/database/rows/table/${scope.tableId}/`, { ...query, size, page: offset / size + 1 }, signal),
    arrangedBy: (key) => key === cellKey(field) || arranges(scope, key),
  };
}
