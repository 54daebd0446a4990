import type { CellClickedEventArgs, DataEditorProps, GridKeyEventArgs, Item } from '@glideapps/glide-data-grid';
import { cellOf, faceOf } from '@/fields/cells';
import { kindOf } from '@/fields/registry';
import type { RowWindow } from '@/rows/RowWindow';
import { showNotice } from '@/ui/notices';
import type { ViewScope } from '@/views/scope';
import { type FieldColumn, fieldAt } from './columns';
import { EXPAND_WIDTH } from './paint';
import { COMPOSES_ON_CANVAS } from './useComposition';
import type { GridEditing } from './useGridEditing';
import type { NewRows } from './useNewRows';
import type { GridCursor } from './useSelection';

interface Grid {
  scope: ViewScope;
  rows: RowWindow;
  columns: FieldColumn[];
  cursor: GridCursor;
  editing: GridEditing;
  newRows: NewRows;
}

/** The key code of any key that an input method has taken. */
const COMPOSING = 229;

/** Turns clicks and keys into edits and new rows. */
export function gridHandlers({ scope, rows, columns, cursor, editing, newRows }: Grid): Partial<DataEditorProps> {
  const { rights, openRow } = scope;

  const onCellClicked = ([col, index]: Item, event: CellClickedEventArgs) => {
    const [row, field] = [rows.at(index), fieldAt(columns, col)];
    if (!row || !field || event.shiftKey || event.button !== 0) return;
    const value = cellOf(row, field);
    const face = faceOf(value, field);
    const { press } = kindOf(field);
    const leads = col === columns.findIndex((column) => !column.groupKeys);
    if (leads && event.localEventX > event.bounds.width - EXPAND_WIDTH) {
      event.preventDefault();
      openRow(row);
    } else if (face.kind === 'text' && face.href && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      window.open(face.href, '_blank', 'noopener');
    } else if (press && rights.write(field)) {
      // On touch, the grid selects the cell only if the tap is left to it.
      if (!event.isTouch) event.preventDefault();
      const pressed = event.isTouch ? undefined : press(value, field, event.localEventX);
      if (pressed !== undefined) editing.save(row.id, field, value, pressed);
    }
  };

  /** Whether the key was one that edits. */
  const takeKey = (event: GridKeyEventArgs, cell: Item): boolean => {
    const row = rows.at(cell[1]);
    const onNewRow = cell[1] === rows.count;
    if (event.key === 'Enter' && rights.createRow && (event.shiftKey || onNewRow)) newRows.insert({ below: row?.id });
    else if (event.key === 'Enter' || event.key === 'F2') editing.edit(cell);
    else if (event.key === ' ' && !event.shiftKey && row) openRow(row);
    else if (isCharacter(event)) editing.edit(cell, event.key);
    else return false;
    return true;
  };

  const onKeyDown = (event: GridKeyEventArgs) => {
    const cell = cursor.selection.shown.current?.cell;
    if (cell && !event.shiftKey && /^(Arrow|Page|Home|End)/.test(event.key) && !event.altKey) {
      // The grid does neither of these if the cursor is at the edge already.
      cursor.goTo(...cell);
    }
    // The grid would scroll to the line for a new row, which is always in sight.
    if (event.key === 'ArrowDown' && event.shiftKey && (event.ctrlKey || event.metaKey))
      cursor.reveal((rows.count ?? 1) - 1);
    // AltGr, which types characters on many keyboards, is reported as Ctrl and Alt.
    if (event.metaKey || (event.ctrlKey && !event.altKey)) return;
    if (!cell) {
      if (isCharacter(event) && rights.createRow) showNotice('Choose a cell to type into.', 'typing');
    } else if (event.keyCode === COMPOSING || event.key === 'Process' || event.key === 'Dead') {
      // The key is left to the browser, which composes in whatever has the focus by then.
      if (!COMPOSES_ON_CANVAS) editing.edit(cell, '');
      event.cancel();
    } else if (takeKey(event, cell)) {
      event.preventDefault();
      event.cancel();
    }
  };

  const onRowAppended = () => {
    newRows.insert({});
    // Once this resolved, the grid would move the cursor to the last place, whichever row is there by then.
    return new Promise<undefined>(() => {});
  };

  return {
    onCellClicked,
    onKeyDown,
    onCellActivated: (cell) => editing.edit(cell),
    onRowAppended: rights.createRow ? onRowAppended : undefined,
  };
}

function isCharacter({ key }: GridKeyEventArgs): boolean {
  return [...key].length === 1 && key !== ' ';
}
