import type { DataEditorProps } from '@glideapps/glide-data-grid';
import { useMemo, useState } from 'react';
import { useIsPhone } from '@/ui/useIsPhone';
import { reorderFields, updateFieldOptions } from '@/views/changes';
import { orderedFields, useViewScope } from '@/views/scope';
import { columnsOf, fieldAt } from './columns';

/** The grid's columns, and the props by which they are resized and reordered. */
export function useColumnLayout() {
  const scope = useViewScope();
  const { view, rights } = scope;
  const [resizing, setResizing] = useState<{ id: string; width: number }>();
  const columns = useMemo(() => columnsOf(scope, resizing), [scope, resizing]);
  const isMovable = (index: number) => fieldAt(columns, index)?.primary === false;
  // On a phone, frozen columns would leave no room for the others.
  const frozen = useIsPhone() ? 0 : columns.filter((_, index) => !isMovable(index)).length;

  const moveColumn = (from: number, to: number) => {
    const [moved, target] = [fieldAt(columns, from), fieldAt(columns, to)];
    if (!moved || !target || !isMovable(from) || !isMovable(to)) return;
    const others = orderedFields(scope).filter((field) => field !== moved);
    void reorderFields(view, others.toSpliced(others.indexOf(target) + (to > from ? 1 : 0), 0, moved));
  };

  const layout: Partial<DataEditorProps> = {
    minColumnWidth: 80,
    maxColumnWidth: 1000,
    onColumnMoved: rights.editView ? moveColumn : undefined,
    onColumnResize: (column, width) => setResizing({ id: column.id ?? '', width }),
    async onColumnResizeEnd(_column, width, index) {
      const field = fieldAt(columns, index);
      if (!field || !rights.editView || !resizing) return;
      await updateFieldOptions(view, { [field.id]: { width: Math.round(width) } });
      setResizing((latest) => (latest === resizing ? undefined : latest));
    },
  };
  return { columns, frozen, layout };
}
