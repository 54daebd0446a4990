import type { Cells, Field } from '@/api/types';
import { cellKey, isBlank } from './cells';
import { kindOf } from './registry';

/** The cell that a new row gets if its request leaves the field out. */
export function defaultOf(field: Field): unknown {
  const { empty } = kindOf(field);
  const given = field[`${field.type}_default`];
  if (isBlank(given)) return empty;
  if (!field.select_options) return given;
  const options = [given].flat().flatMap((id) => field.select_options?.find((option) => option.id === id) ?? []);
  return Array.isArray(empty) ? options : (options[0] ?? empty);
}

/** The cells of those fields that have a default. */
export function defaultCells(fields: Field[]): Cells {
  const filled = fields.filter((field) => defaultOf(field) !== kindOf(field).empty);
  return Object.fromEntries(filled.map((field) => [cellKey(field), defaultOf(field)]));
}
