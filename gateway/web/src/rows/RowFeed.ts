import type { Row } from '@/api/types';
import { cellKey, isEditable } from '@/fields/cells';
import { onlyCells } from './edits';
import type { RowRequests } from './rowRequests';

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

/** Tells whatever shows a table's rows about every change to them, this tab's or another's. */
export class RowFeed {
  readonly listeners = new Set<RowListener>();
  /** Replies and messages come by different ways, so for these rows only a fresh read tells which was the later. */
  readonly ownRows = new Set<number>();
  rearrangements = 0;
  private derivedTimer?: ReturnType<typeof setTimeout>;

  constructor(private readonly requests: RowRequests) {}

  /** Takes a colleague's edit. */
  heard(rows: Row[], keys: Set<string>): void {
    this.patch(rows, keys);
    if (rows.some(({ id }) => this.ownRows.has(id))) this.rearranged();
  }

  removed(ids: number[]): void {
    this.tell((listener) => listener.removed(ids));
    this.rearranged();
  }

  rearranged(): void {
    this.rearrangements++;
    this.tell((listener) => listener.refreshSoon());
    this.reloadDerived();
  }

  async reset(): Promise<void> {
    this.rearrangements++;
    this.reloadDerived();
    await Promise.all([...this.listeners].map((listener) => listener.refresh()));
  }

  /**
   * Takes the cells that a write set, and those that follow from it. The row's other cells may be older than a
   * colleague's edit that has arrived meanwhile.
   */
  patch(rows: Row[], written: Set<string>): void {
    const derived = this.requests.fields().filter((field) => !isEditable(field));
    const keys = new Set([...written, ...derived.map(cellKey)]);
    const patches = rows.map((row) => onlyCells(row, (key) => keys.has(key)));
    this.tell((listener) => listener.patch(patches));
    this.reloadDerived();
  }

  tell(news: (listener: RowListener) => void): void {
    this.listeners.forEach(news);
  }

  /** At most a few times a second, however fast rows change. */
  private reloadDerived(): void {
    this.derivedTimer ??= setTimeout(() => {
      this.derivedTimer = undefined;
      this.requests.reloadDerived();
    }, 300);
  }
}
