import type { CellKey, Cells, Field, Member, Row } from '@/api/types';
import { storedLike } from './computedResults';
import type { Face } from './FieldKind';
import { isListChange } from './listChanges';
import { kindOf } from './registry';

export function cellKey(field: { id: number }): CellKey {
  return `field_${field.id}`;
}

/** Always a value of the field's type. Fields and rows arrive apart, so a row may hold a cell of another. */
export function cellOf(cells: Cells, field: Field): unknown {
  const value = cells[cellKey(field)];
  return isBlank(value) || isStrange(value, field) ? kindOf(field).empty : value;
}

/** Whether the value cannot be a cell of the field as it is known here. */
export function isStrange(value: unknown, field: Field): boolean {
  return !isBlank(value) && !kindOf(field).holds(value, field);
}

/** Differs whenever a field's cells come to be spelled another way, or to mean something else. */
export function shapeOf(field: Field): string {
  return [field.id, field.type, field.formula_type, field.array_formula_type, field.link_row_table_id].join();
}

export function isBlank(value: unknown): boolean {
  return value === null || value === undefined || value === '' || (Array.isArray(value) && value.length === 0);
}

/** Empty as filters mean it: also unticked, and no stars. */
export function isEmptyCell(value: unknown, field: Field): boolean {
  return isBlank(value) || value === kindOf(storedLike(field)).empty;
}

export function isCheckbox(field: Field): boolean {
  return kindOf(field).empty === false;
}

export function isSortable(field: Field): boolean {
  return kindOf(field).sortable?.(field) ?? true;
}

export function isEditable(field: Field): boolean {
  return !field.read_only && kindOf(field).parse !== undefined;
}

export function textOf(value: unknown, field: Field): string {
  return isBlank(value) ? '' : kindOf(field).text(value, field);
}

export function editTextOf(value: unknown, field: Field): string {
  return isBlank(value) ? '' : (kindOf(field).editText?.(value, field) ?? textOf(value, field));
}

export function faceOf(value: unknown, field: Field): Face {
  const kind = kindOf(field);
  const shown = value ?? kind.empty;
  return (!isBlank(shown) && kind.face?.(shown, field)) || { kind: 'text', text: textOf(shown, field) };
}

/** @throws Error with the reason, if the field cannot hold the text */
export function parseCell(text: string, field: Field, members: Member[]): unknown {
  const kind = kindOf(field);
  return text.trim() === '' ? kind.empty : kind.parse?.(text.trim(), field, members);
}

export function requestCells(cells: Cells, fields: Field[]): Cells {
  const written = fields
    .filter((field) => cellKey(field) in cells)
    .map((field) => {
      const value = cells[cellKey(field)];
      const spell = (cell: unknown) => (cell === null ? null : (kindOf(field).toRequest?.(cell) ?? cell));
      const sent = isListChange(value) ? { add: spell(value.add), remove: spell(value.remove) } : spell(value);
      return [cellKey(field), sent];
    });
  return Object.fromEntries(written);
}

export function titleOf(row: Row, fields: Field[]): string {
  const primary = fields.find((field) => field.primary);
  return (primary && textOf(cellOf(row, primary), primary)) || `Row ${row.id}`;
}
