import { queryOptions } from '@tanstack/react-query';
import { api } from '@/api/client';
import type { FieldOptions, View } from '@/api/types';

/** A view as the API gives it lacks the lists that its type cannot have. */
export function withAllParts(view: Partial<View>): View {
  return {
    filters: [],
    broken_filters: [],
    filter_groups: [],
    sortings: [],
    group_bys: [],
    decorations: [],
    ...view,
  } as View;
}

export function viewsQuery(tableId: number) {
  return queryOptions({
    queryKey: ['table', tableId, 'views'],
    queryFn: async () =>
      (
        await api.get<View[]>(`/database/views/table/${tableId}/`, {
          include: 'filters,sortings,group_bys,decorations',
        })
      ).map(withAllParts),
  });
}

export function fieldOptionsQuery(view: View) {
  return queryOptions({
    queryKey: ['table', view.table_id, 'field-options', view.id],
    queryFn: async () =>
      (await api.get<{ field_options: FieldOptions }>(`/database/views/${view.id}/field-options/`)).field_options,
  });
}
