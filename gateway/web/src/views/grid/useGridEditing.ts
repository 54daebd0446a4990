import type { DataEditorRef, Item } from '@glideapps/glide-data-grid';
import { type RefObject, useLayoutEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import type { Field, Row } from '@/api/types';
import { reasonOf } from '@/errors/ApiError';
import { cellKey, cellOf, editTextOf, shapeOf } from '@/fields/cells';
import { kindOf } from '@/fields/registry';
import { asTyped, draftId } from '@/rows/edits';
import type { RowWindow } from '@/rows/RowWindow';
import { rowsOf } from '@/rows/TableRows';
import { unsavedEdits } from '@/rows/UnsavedEdits';
import { showNotice } from '@/ui/notices';
import { useLatest } from '@/ui/useLatest';
import { useViewScope } from '@/views/scope';
import type { CellEditorProps, Move } from './CellEditorProps';
import { type FieldColumn, fieldAt } from './columns';
import type { NewRows } from './useNewRows';
import type { GridCursor } from './useSelection';

/** The cell that an editor is open on. */
interface Editing {
  key: number;
  field: Field;
  typed?: string;
  /** Missing on the line for a new row until something is saved, and while the row is being read. */
  rowId?: number;
  /** For a row that the cursor reached before the server had sent it. */
  unread?: { index: number; rowId: Promise<number | undefined> };
}

export type GridEditing = ReturnType<typeof useGridEditing>;

/** Edits single cells, which it knows by the ids of their row and field. */
export function useGridEditing(
  rows: RowWindow,
  columns: FieldColumn[],
  cursor: GridCursor,
  newRows: NewRows,
  grid: RefObject<DataEditorRef>,
) {
  const { tableId, rights, openRow } = useViewScope();
  const [editing, setEditing] = useState<Editing>();
  const opened = useRef(0);
  const latest = useLatest(columns);
  const columnOf = (field: Field) => latest.current.findIndex((column) => column.id === String(field.id));
  const indexOf = ({ rowId, unread }: Editing) => (rowId ? rows.indexOf(rowId) : (unread?.index ?? rows.count));

  const save = (rowId: number, field: Field, shown: unknown, value: unknown) => {
    if (rows.source.arrangedBy(cellKey(field))) rows.pin(rowId);
    rowsOf(tableId).edit(rowId, field, shown, value);
  };
  const keep = (rowId: number | undefined, field: Field, text: string, reason?: string) =>
    unsavedEdits.addText(tableId, rowId ? rowsOf(tableId).pending.idOf(rowId) : draftId(), field, text, reason);
  const saveAt = (cell: Editing, field: Field, shown: unknown, value: unknown) => {
    const lost = 'Its row could not be read. Trying again adds a new row.';
    if (cell.rowId) save(cell.rowId, field, shown, value);
    else if (cell.unread)
      void cell.unread.rowId.then((id) =>
        id ? save(id, field, shown, value) : keep(id, field, editTextOf(value, field), lost),
      );
    else cell.rowId = newRows.insert({}, { [cellKey(field)]: value }, { field, col: columnOf(field) })?.id;
  };

  const open = (field: Field, index: number, typed?: string) => {
    const cell: Editing = {
      key: ++opened.current,
      field,
      typed,
      rowId: rows.at(index)?.id ?? cursor.selection.cursorRow,
    };
    if (!cell.rowId && index !== rows.count) {
      const found = ([row]: Row[]) => {
        cell.rowId = row?.id;
        return row?.id;
      };
      cell.unread = { index, rowId: rows.read(index, index + 1).then(found, () => undefined) };
    }
    setEditing(cell);
    cursor.reveal();
  };

  /** @param typed the text that opens the editor, and replaces the cell's */
  const edit = ([col, index]: Item, typed?: string) => {
    const [row, field] = [rows.at(index), fieldAt(columns, col)];
    if (!field) return;
    const { press, entry } = kindOf(field);
    if (!rights.write(field)) {
      if (typed !== undefined) showNotice(`You cannot edit ${field.name}.`, 'typing');
      else if (row) openRow(row);
    } else if (typed !== undefined) {
      if (press && !entry) showNotice(`Press Enter to change ${field.name}.`, 'typing');
      else open(field, index, typed);
    } else if (press) {
      if (row) save(row.id, field, undefined, press(cellOf(row, field), field));
    } else if (row || index === rows.count) {
      open(field, index);
    }
  };

  const close = (cell: Editing, move?: Move) => {
    // An editor that is still there would take the focus back from the grid.
    flushSync(() => setEditing((now) => (now === cell ? undefined : now)));
    if (!move || cell.key !== opened.current) return;
    const index = indexOf(cell);
    const last = (rows.count ?? 0) - (rights.createRow ? 0 : 1);
    if (index !== undefined) cursor.goTo(columnOf(cell.field) + move[0], Math.min(index + move[1], last));
    if (cursor.selection.shown.current) cursor.focus();
  };

  const editorFor = (cell: Editing): (CellEditorProps & { key: number }) | undefined => {
    const now = fieldAt(columns, columnOf(cell.field));
    const converted = now && shapeOf(now) !== shapeOf(cell.field);
    if (!now || (converted && kindOf(cell.field).Picker)) return undefined;
    // Text that was begun for one type is finished as such, and then read for the new one.
    const field = converted ? asTyped(now) : now;
    const row = cell.rowId ? rows.at(indexOf(cell) ?? -1) : undefined;
    const value = row && !converted ? cellOf(row, field) : kindOf(field).empty;
    return {
      key: cell.key,
      field,
      value,
      typed: cell.typed,
      bounds: () => (indexOf(cell) === undefined ? undefined : grid.current?.getBounds(columnOf(now), indexOf(cell))),
      onSave: (next) => saveAt(cell, field, value, next),
      onUnreadable: (text, cause) => keep(cell.rowId, field, text, cause ? reasonOf(cause) : undefined),
      onClose: (move) => close(cell, move),
    };
  };
  const editor = editing && editorFor(editing);

  useLayoutEffect(() => {
    if (editing && !editor) setEditing(undefined);
    rows.hold(editing?.rowId ?? cursor.selection.cursorRow, editor !== undefined);
  });

  return { editor, edit, save };
}
