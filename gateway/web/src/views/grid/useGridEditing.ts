import type { CellClickedEventArgs, DataEditorRef, GridKeyEventArgs, Item } from '@glideapps/glide-data-grid';
import { type RefObject, useState } from 'react';
import { flushSync } from 'react-dom';
import { applyChange } from '@/api/cache';
import type { Cells, Field, Row } from '@/api/types';
import { cellKey, cellOf, faceOf } from '@/fields/cells';
import { kindOf } from '@/fields/registry';
import type { RowWindow } from '@/rows/RowWindow';
import { rowsOf } from '@/rows/TableRows';
import { useViewScope } from '@/views/scope';
import type { Move } from './CellEditor';
import { type FieldColumn, fieldAt } from './columns';
import { EXPAND_WIDTH } from './paint';
import type { GridCursor } from './useSelection';

interface Editing {
  row: Row;
  field: Field;
  col: number;
  typed?: string;
}

/** Turns clicks and keys into edits of single cells and new rows. */
export function useGridEditing(
  rows: RowWindow,
  columns: FieldColumn[],
  cursor: GridCursor,
  grid: RefObject<DataEditorRef>,
) {
  const scope = useViewScope();
  const { tableId, rights, fields, openRow } = scope;
  const [editing, setEditing] = useState<Editing>();
  const firstField = columns.findIndex((column) => !column.groupKeys);

  const save = (row: Row, field: Field, value: unknown) => {
    if (rows.source.arrangedBy(cellKey(field))) rows.hold(row.id);
    void rowsOf(tableId).update([{ id: row.id, [cellKey(field)]: value }]);
  };

  const edit = ([col, index]: Item, typed?: string) => {
    const [row, field] = [rows.at(index), fieldAt(columns, col)];
    if (!row || !field) return;
    const kind = kindOf(field);
    if (!rights.write(field)) {
      if (typed === undefined) openRow(row);
    } else if (!kind.press || (typed !== undefined && kind.entry)) {
      setEditing({ row, field, col, typed });
    } else if (typed === undefined) {
      save(row, field, kind.press(cellOf(row, field), field));
    }
  };

  const close = (move?: Move) => {
    // An editor that is still there would take the focus back from the grid.
    flushSync(() => setEditing(undefined));
    if (!move || !editing) return;
    const index = rows.indexOf(editing.row.id);
    if (index !== undefined) cursor.goTo(editing.col + move[0], index + move[1]);
    grid.current?.focus();
  };

  /** Adds a row at this place. In a grouped view it joins the group of its neighbour. */
  const addRow = async (index: number, given: Cells = {}) => {
    const neighbour = rows.at(index - 1) ?? rows.at(index);
    const grouped = columns
      .filter((column) => column.groupKeys && rights.write(column.field))
      .map(({ field }) => field);
    const cells = {
      ...(neighbour && Object.fromEntries(grouped.map((field) => [cellKey(field), cellOf(neighbour, field)]))),
      ...given,
    };
    if (fields.some((field) => field.required && !(cellKey(field) in cells))) return scope.draftRow(cells);
    const [row] =
      (await applyChange('The row was not added', rowsOf(tableId).create([cells], { before: rows.at(index)?.id }))) ??
      [];
    if (!row) return;
    rows.insert(index, row);
    cursor.goTo(firstField, rows.indexOf(row.id) ?? index);
    if (fields.some((field) => rows.source.arrangedBy(cellKey(field)))) rows.hold(row.id);
    grid.current?.focus();
  };

  const onCellClicked = ([col, index]: Item, event: CellClickedEventArgs) => {
    const [row, field] = [rows.at(index), fieldAt(columns, col)];
    if (!row || !field || event.shiftKey || event.button !== 0) return;
    const value = cellOf(row, field);
    const face = faceOf(value, field);
    const { press } = kindOf(field);
    if (col === firstField && event.localEventX > event.bounds.width - EXPAND_WIDTH) {
      event.preventDefault();
      openRow(row);
    } else if (face.kind === 'text' && face.href && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      window.open(face.href, '_blank', 'noopener');
    } else if (press && rights.write(field)) {
      // On touch, the grid selects the cell only if the tap is left to it.
      if (!event.isTouch) event.preventDefault();
      const pressed = event.isTouch ? undefined : press(value, field, event.localEventX);
      if (pressed !== undefined) save(row, field, pressed);
    }
  };

  const onKeyDown = (event: GridKeyEventArgs) => {
    const cell = cursor.selection.current?.cell;
    const row = cell && rows.at(cell[1]);
    // AltGr, which types characters on many keyboards, is reported as Ctrl and Alt.
    if (!cell || !row || event.metaKey || (event.ctrlKey && !event.altKey)) return;
    if (event.key === ' ' && !event.shiftKey) openRow(row);
    else if (event.key === 'Enter' && event.shiftKey && rights.createRow) void addRow(cell[1] + 1);
    else if (event.key === 'F2') edit(cell);
    else if ([...event.key].length === 1 && event.key !== ' ') edit(cell, event.key);
    else return;
    event.preventDefault();
    event.cancel();
  };

  return {
    editing,
    save,
    close,
    addRow,
    handlers: { onCellClicked, onKeyDown, onCellActivated: (cell: Item) => edit(cell) },
  };
}
