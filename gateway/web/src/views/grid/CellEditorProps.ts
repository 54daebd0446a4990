import type { Rectangle } from '@glideapps/glide-data-grid';
import type { Field } from '@/api/types';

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
