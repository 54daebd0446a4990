import { useEffect, useState } from 'react';
import { cellKey, isStrange, shapeOf } from '@/fields/cells';
import type { RowSource } from '@/rows/RowReader';
import { RowWindow } from '@/rows/RowWindow';
import { reloadFields } from '@/rows/reload';
import { rowsOf } from '@/rows/TableRows';
import { useStore } from '@/ui/Store';
import { useViewScope } from './scope';

/** A window that lives as long as the component. It is read again whenever `sourceKey` or a field's type changes. */
export function useRowWindow(tableId: number, source: RowSource, sourceKey: string, enabled = true): RowWindow {
  const { fields } = useViewScope();
  const [rows] = useState(() => new RowWindow(rowsOf(tableId), source));
  rows.source = {
    ...source,
    async page(...request) {
      const page = await source.page(...request);
      // The rows have heard of a conversion first.
      if (page.results.some((row) => fields.some((field) => isStrange(row[cellKey(field)], field))))
        void reloadFields();
      return page;
    },
  };
  rows.fit(fields);
  useStore(rows.revision);
  const shapes = fields.map(shapeOf).sort().join();
  // biome-ignore lint/correctness/useExhaustiveDependencies: the keys stand for the source and the fields
  useEffect(() => {
    if (!enabled) return;
    rowsOf(tableId).feed.listeners.add(rows);
    void rows.refresh();
    return () => {
      rowsOf(tableId).feed.listeners.delete(rows);
      rows.stop();
    };
  }, [rows, tableId, sourceKey, shapes, enabled]);
  return rows;
}
