import type { DataEditorRef, GridSelection } from '@glideapps/glide-data-grid';
import { useForceUpdate } from '@mantine/hooks';
import { type RefObject, useState } from 'react';
import { flushSync } from 'react-dom';
import type { RowWindow } from '@/rows/RowWindow';
import { useLatest } from '@/ui/useLatest';
import type { FieldColumn } from './columns';
import { NOTHING, oneCell, Selection } from './Selection';

export type GridCursor = ReturnType<typeof useSelection>;

export function useSelection(rows: RowWindow, columns: FieldColumn[], grid: RefObject<DataEditorRef>) {
  const [selection] = useState(() => new Selection(rows));
  const render = useForceUpdate();
  const columnIds = useLatest(columns.map(({ id = '' }) => id));
  selection.follow(columns.map(({ id = '' }) => id));

  const change = (next: GridSelection) => {
    // Rows can have come or gone since the last render.
    selection.follow(columnIds.current);
    selection.set(next);
    render();
  };
  /** Scrolls to the cursor, or to another row of its column. */
  const reveal = (index?: number) =>
    requestAnimationFrame(() => {
      const cell = selection.shown.current?.cell;
      if (cell) grid.current?.scrollTo(cell[0], index ?? cell[1]);
    });
  /** The place after the last row is the line for a new one. */
  const goTo = (col: number, index: number) => {
    const x = Math.max(0, Math.min(col, columnIds.current.length - 1));
    change(oneCell(x, Math.max(0, Math.min(index, rows.count ?? 0))));
    reveal();
  };
  const focus = () => {
    // A grid that has not yet heard of the cursor would put it on its first cell.
    flushSync(render);
    grid.current?.focus();
  };

  return { selection, change, goTo, focus, reveal, clear: () => change(NOTHING) };
}
