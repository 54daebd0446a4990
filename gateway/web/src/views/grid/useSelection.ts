import { CompactSelection, type DataEditorRef, type GridSelection } from '@glideapps/glide-data-grid';
import { type RefObject, useEffect, useRef, useState } from 'react';
import type { RowWindow } from '@/rows/RowWindow';

const NOTHING: GridSelection = { columns: CompactSelection.empty(), rows: CompactSelection.empty() };

function oneCell(x: number, y: number): GridSelection {
  return { ...NOTHING, current: { cell: [x, y], range: { x, y, width: 1, height: 1 }, rangeStack: [] } };
}

export type GridCursor = ReturnType<typeof useSelection>;

/** The grid's selection. The grid counts in places; this keeps the cursor on its row when rows come and go above it. */
export function useSelection(rows: RowWindow, columnCount: number, grid: RefObject<DataEditorRef>) {
  const [selection, setSelection] = useState(NOTHING);
  const cursorRow = useRef<number>();

  const change = (next: GridSelection) => {
    cursorRow.current = next.current && rows.at(next.current.cell[1])?.id;
    if (cursorRow.current !== rows.heldRow) rows.hold(undefined);
    setSelection(next);
  };
  const goTo = (col: number, index: number) => {
    const x = Math.max(0, Math.min(col, columnCount - 1));
    const y = Math.max(0, Math.min(index, (rows.count ?? 1) - 1));
    change(oneCell(x, y));
    requestAnimationFrame(() => grid.current?.scrollTo(x, y));
  };

  const place = cursorRow.current === undefined ? undefined : rows.indexOf(cursorRow.current);
  useEffect(() => {
    setSelection((before) => {
      const { current } = before;
      if (place === undefined || !current || current.cell[1] === place) return before;
      return oneCell(current.cell[0], place);
    });
  }, [place]);

  // Ticks are on places, which other rows have taken once the count changes.
  const count = rows.count ?? 0;
  useEffect(() => {
    setSelection((before) => (before.rows.length > 0 || (before.current?.cell[1] ?? -1) > count ? NOTHING : before));
  }, [count]);

  return { selection, change, goTo, clear: () => change(NOTHING) };
}
