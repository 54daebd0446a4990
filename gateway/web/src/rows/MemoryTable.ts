import type { Cells, Field, Row } from '@/api/types';
import { delay } from '@/ui/delay';
import { withWritten } from './edits';
import type { RowSource } from './RowReader';
import { RowWindow } from './RowWindow';
import type { RowRequests } from './rowRequests';
import { TableRows } from './TableRows';
import { UnsavedEdits } from './UnsavedEdits';

export const NAME: Field = { id: 1, table_id: 1, name: 'Name', type: 'text', primary: true };

/** For unit tests: a list in memory that answers after `latency` on their fake clock, with a window on it. */
export class MemoryTable {
  stored: Row[];
  fieldList = [NAME];
  latency = 10;
  sorted = false;
  /** Thrown by every write while it is set. */
  refusal?: Error;
  readonly unsaved = new UnsavedEdits();
  readonly rows = new TableRows(1, this.requests(), this.unsaved);
  readonly window = new RowWindow(this.rows, this.source());
  private lastId: number;

  constructor(names: string[]) {
    this.stored = names.map((name, index) => ({ id: index + 1, field_1: name }));
    this.lastId = names.length;
    this.rows.feed.listeners.add(this.window);
    this.window.fit(this.fieldList);
    void this.window.refresh();
  }

  shown(): unknown[] {
    return this.window.loaded(0, 1000).map((row) => row.field_1);
  }

  saved(): unknown[] {
    return this.stored.map((row) => row.field_1);
  }

  /** Changes the list as a colleague would, and tells of it. */
  rearrange(change: (rows: Row[]) => Row[]): void {
    this.stored = change(this.stored);
    this.rows.feed.rearranged();
  }

  write(written: Row): Row {
    this.stored = this.stored.map((row) => (row.id === written.id ? withWritten(row, written) : row));
    return this.stored.find(({ id }) => id === written.id) as Row;
  }

  private insert(cells: Cells, before?: number): Row {
    const row = { field_1: '', ...cells, id: ++this.lastId };
    this.stored = this.stored.toSpliced(before ? this.stored.findIndex(({ id }) => id === before) : Infinity, 0, row);
    return row;
  }

  /** The work is done at once, and its answer is slow. */
  private async answer<T>(work: () => T): Promise<T> {
    const reply = work();
    await delay(this.latency);
    return reply;
  }

  private async change<T>(work: () => T): Promise<T> {
    const { refusal } = this;
    return refusal ? this.answer(() => null).then(() => Promise.reject(refusal)) : this.answer(work);
  }

  private source(): RowSource {
    const byName = (a: Row, b: Row) => String(a.field_1).localeCompare(String(b.field_1));
    const listed = () => (this.sorted ? this.stored.toSorted(byName) : this.stored);
    return {
      page: (offset, limit) => this.answer(() => ({ results: listed().slice(offset, offset + limit) })),
      count: () => this.answer(() => this.stored.length),
      arrangedBy: () => this.sorted,
    };
  }

  private requests(): RowRequests {
    const unused = () => Promise.reject(new Error('No unit test needs this.'));
    return {
      fields: () => this.fieldList,
      members: () => [],
      update: (rows) => this.change(() => rows.map((row) => this.write(row))),
      create: (items, before) => this.change(() => items.map((cells) => this.insert(cells, before))),
      delete: unused,
      move: unused,
      reloadDerived() {},
    };
  }
}
