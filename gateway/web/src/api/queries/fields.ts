import { queryOptions } from '@tanstack/react-query';
import { applyChange, reload, reloadWhere } from '@/api/cache';
import { api } from '@/api/client';
import type { Field, Reply, SelectOption } from '@/api/types';
import { describeImpact, type Impact } from '@/fields/impact';
import { rowsOf } from '@/rows/TableRows';
import { nthColor } from '@/ui/colors';
import { offerUndo } from '@/undo/undo';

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

/** Reads the fields on screen again, a member's or a visitor's. */
export function reloadFields(): Promise<void> {
  return reloadWhere({ predicate: ({ queryKey: [kind, , part] }) => part === 'fields' || kind === 'shared' });
}

/** Reads a table's fields, views and rows again, after a change to its shape. */
export async function reloadTable(tableId: number): Promise<void> {
  await reload(['table', tableId]);
  rowsOf(tableId).reset();
}

export async function addSelectOption(field: Field, value: string): Promise<SelectOption | undefined> {
  // The list that is sent replaces the stored one, so it must not lack an option that a colleague has just added.
  const add = async () => {
    const options = (await api.get<Field>(`/database/fields/${field.id}/`)).select_options ?? [];
    return api.patch<Field>(`/database/fields/${field.id}/`, {
      select_options: [...options, { value, color: nthColor(options.length) }],
    });
  };
  const saved = await applyChange('The option was not added', add(), fieldsQuery(field.table_id).queryKey);
  return saved?.select_options?.at(-1);
}

export function widenField(field: Field, places: number): Promise<Field | undefined> {
  // A colleague may have allowed more places meanwhile, and fewer would round cells.
  const widen = async () => {
    const now = await api.get<Field>(`/database/fields/${field.id}/`);
    if (now.type !== field.type || Number(now.number_decimal_places) >= places) return now;
    return api.patch<Field>(`/database/fields/${field.id}/`, { number_decimal_places: places });
  };
  return applyChange('The field was not changed', widen(), fieldsQuery(field.table_id).queryKey);
}

export async function deleteField(field: Field): Promise<void> {
  const deleted = await applyChange('The field was not deleted', api.delete<Impact>(`/database/fields/${field.id}/`));
  await reloadTable(field.table_id);
  if (deleted === undefined) return;
  const news = [`Deleted the field “${field.name}”`, describeImpact(deleted).join(' ')].filter(Boolean).join('. ');
  offerUndo(news, { table: field.table_id });
}

export async function makePrimary(field: Field): Promise<void> {
  await applyChange(
    'The primary field was not changed',
    api.post(`/database/fields/table/${field.table_id}/change-primary-field/`, { new_primary_field_id: field.id }),
  );
  await reloadTable(field.table_id);
}
