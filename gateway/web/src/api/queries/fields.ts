import { queryOptions } from '@tanstack/react-query';
import { api } from '@/api/client';
import type { Field, Reply } from '@/api/types';

export interface OptionSchema {
  type: string | string[];
  default?: unknown;
  enum?: (string | null)[];
  readOnly?: boolean;
  minimum?: number;
  maximum?: number;
  maxLength?: number;
}

export type FieldTypeInfo = Reply<
  'FieldTypeDescription',
  { options_schema: { properties?: Record<string, OptionSchema> } }
>;

export function fieldsQuery(tableId: number) {
  return queryOptions({
    queryKey: ['table', tableId, 'fields'],
    queryFn: () => api.get<Field[]>(`/database/fields/table/${tableId}/`),
  });
}

export const fieldTypesQuery = queryOptions({
  queryKey: ['field-types'],
  queryFn: () => api.get<FieldTypeInfo[]>('/database/field-types/'),
  staleTime: Number.POSITIVE_INFINITY,
});

/** A computed field's filters depend on its result, so it names them itself. */
export function filterTypesOf(field: Field, types: FieldTypeInfo[]): string[] {
  return field.filter_types ?? types.find(({ type }) => type === field.type)?.filters ?? [];
}
