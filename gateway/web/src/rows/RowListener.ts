import type { Row } from '@/api/types';

/** Whatever shows a table's rows. */
export interface RowListener {
  /** The row, if it is on screen. */
  find(rowId: number): Row | undefined;
  /** Edits that are under way have changed what rows look like. */
  repaint(): void;
  /** These cells now hold these values. */
  patch(rows: Row[]): void;
  /** A new row has got its id and its cells. */
  created(draftId: number, row: Row): void;
  /** These rows are gone. */
  removed(ids: number[]): void;
  /** Rows came, went or moved. */
  refreshSoon(): void;
  /** Nothing that was read can be trusted. */
  refresh(): Promise<unknown>;
}
