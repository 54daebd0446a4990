import { queryClient } from '@/api/cache';
import { fieldsQuery } from '@/api/queries/fields';
import type { Cells, Field, Member, Row } from '@/api/types';
import { cellKey, cellOf, isBlank } from '@/fields/cells';
import { defaultCells } from '@/fields/defaults';
import { kindOf } from '@/fields/registry';
import { cellsMatching } from '@/filters/cellsMatching';
import type { ViewScope } from './scope';

/** What a new row starts with: the fields' defaults, and what it takes to pass the view's filters. */
export function startingCells({ view, fields, rights }: ViewScope, members: Member[]): Cells {
  const writable = fields.filter(rights.write);
  return { ...defaultCells(writable), ...cellsMatching(view, writable, members) };
}

export function lacksRequired(cells: Cells, { fields, rights }: ViewScope): boolean {
  return fields.some((field) => field.required && rights.write(field) && isBlank(cells[cellKey(field)]));
}

/** The cells of a row's copy, and the fields whose cells no second row may hold. */
export async function copyOf(row: Row, { fields, rights }: ViewScope): Promise<{ cells: Cells; leftOut: Field[] }> {
  const writable = fields.filter(rights.write);
  const exclusive = await Promise.all(writable.map((field) => !isBlank(cellOf(row, field)) && isExclusive(field)));
  const copied = writable.filter((_, index) => !exclusive[index]);
  return {
    cells: Object.fromEntries(copied.map((field) => [cellKey(field), cellOf(row, field)])),
    leftOut: writable.filter((_, index) => exclusive[index]),
  };
}

async function isExclusive(field: Field): Promise<boolean> {
  if (kindOf(field).entry === 'password' || field.field_constraints?.length) return true;
  if (!field.link_row_related_field_id) return false;
  const others = await queryClient.fetchQuery(fieldsQuery(Number(field.link_row_table_id)));
  return others.find(({ id }) => id === field.link_row_related_field_id)?.link_row_multiple_relationships === false;
}
