import type { Rectangle } from '@glideapps/glide-data-grid';
import { useLayoutEffect, useRef } from 'react';
import type { Field } from '@/api/types';
import { kindOf } from '@/fields/registry';
import { useLatest } from '@/ui/useLatest';
import { PickedCell } from './PickedCell';
import { TypedCell } from './TypedCell';

export type Move = [columns: number, rows: number];

export interface CellEditorProps {
  field: Field;
  /** The cell as it is now, with what colleagues have done since the editor opened. */
  value: unknown;
  /** The key that opened the editor, which replaces the cell's text. */
  typed?: string;
  bounds: () => Rectangle | undefined;
  onSave: (value: unknown) => void;
  /** Given the text of an editor that had to go though the field cannot hold it. */
  onUnreadable: (text: string, cause?: unknown) => void;
  /** With no move, the user clicked elsewhere and the focus is theirs. */
  onClose: (move?: Move) => void;
}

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
