import type { CellKey, Field, Member, Row } from '@/api/types';
import { cellKey, editTextOf, isEditable, parseCell, shapeOf } from '@/fields/cells';
import { afterWrite, isListChange } from '@/fields/listChanges';
import { kindOf } from '@/fields/registry';

/** Cells that the user has entered and the server does not have yet. */
export interface Edit {
  tableId: number;
  /** Each holds just the cells that are written. */
  rows: Row[];
  /** The fields as they were when the cells were entered. */
  fields: Field[];
  /** What the first row was called. */
  title?: string;
  /** For a new row, the one that it goes in front of. */
  before?: number;
}

/** Counts down from the clock, so that ids stay distinct over a reload. */
let lastDraftId = -Date.now();

/** The id of a new row until the server has given it one. */
export function draftId(): number {
  return --lastDraftId;
}

export function isDraft(rowId: number): boolean {
  return rowId < 0;
}

export function keysOf(row: Row): CellKey[] {
  return Object.keys(row).filter((key) => key !== 'id') as CellKey[];
}

export function onlyCells(row: Row, isKept: (key: string) => boolean): Row {
  return Object.fromEntries(Object.entries(row).filter(([key]) => key === 'id' || isKept(key))) as Row;
}

export function withWritten(row: Row, written: Row): Row {
  return { ...row, ...Object.fromEntries(keysOf(written).map((key) => [key, afterWrite(row[key], written[key])])) };
}

/** The field of a cell that holds text as it was typed. The text is read when it is sent. */
export function asTyped(field: Field): Field {
  return { ...field, type: 'text', typed: true };
}

/**
 * The edit's rows for the fields as they are now. A cell whose field has been converted goes by way of its text, so
 * that an option's id, say, never lands in a number.
 *
 * @throws Error with the reason, if a field is gone or cannot hold its cell
 */
export function rowsFor({ rows, fields }: Edit, now: Field[], members: Member[]): Row[] {
  const changed = fields.flatMap((then) => {
    const field = now.find(({ id }) => id === then.id);
    if (!field) throw new Error(`The field ${then.name} is no longer there.`);
    if (!isEditable(field)) throw new Error(`${field.name} can no longer be edited.`);
    return then.typed || shapeOf(then) !== shapeOf(field) ? [{ then, field, key: cellKey(field) }] : [];
  });
  const reread = (value: unknown, then: Field, field: Field) => {
    if (isListChange(value) || kindOf(then).entry === 'password')
      throw new Error(`${field.name} has another type now.`);
    return parseCell(editTextOf(value, then), field, members);
  };
  return rows.map((row) => ({
    ...row,
    ...Object.fromEntries(
      changed.filter(({ key }) => key in row).map(({ then, field, key }) => [key, reread(row[key], then, field)]),
    ),
  }));
}
