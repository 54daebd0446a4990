import { useLayoutEffect, useRef } from 'react';
import { kindOf } from '@/fields/registry';
import { useLatest } from '@/ui/useLatest';
import type { CellEditorProps } from './CellEditorProps';
import { PickedCell } from './PickedCell';
import { TypedCell } from './TypedCell';

/** Edits one cell, on top of it. */
export function CellEditor(props: CellEditorProps) {
  const anchor = useRef<HTMLDivElement>(null);
  const bounds = useLatest(props.bounds);

  useLayoutEffect(() => {
    let frame = 0;
    const follow = () => {
      const cell = bounds.current();
      if (cell && anchor.current) {
        Object.assign(anchor.current.style, {
          left: `${cell.x}px`,
          top: `${cell.y}px`,
          width: `${cell.width}px`,
          height: `${cell.height}px`,
        });
      }
      frame = requestAnimationFrame(follow);
    };
    // The grid takes the focus a frame after a click, which can be after a quick double click opened the editor.
    const keepFocus = ({ target }: FocusEvent) => {
      if ((target as HTMLElement).closest('canvas'))
        anchor.current?.querySelector<HTMLElement>('input, textarea')?.focus({ preventScroll: true });
    };
    follow();
    document.addEventListener('focusin', keepFocus);
    return () => {
      cancelAnimationFrame(frame);
      document.removeEventListener('focusin', keepFocus);
    };
  }, [bounds]);

  return (
    <div ref={anchor} className="cell-editor">
      {kindOf(props.field).Picker ? <PickedCell {...props} /> : <TypedCell {...props} />}
    </div>
  );
}
