import type { CellKey, Cells, Row } from '@/api/types';
import { isBlank } from '@/fields/cells';

export const PAGE_ROWS = 100;

export interface RowPage {
  results: Row[];
  count?: number;
  group_by_metadata?: Record<string, (Cells & { count: number })[]>;
}

/** The pages of the server's list that have been read since its rows last came, went or moved. */
export class RowPages {
  readonly rows = new Map<number, Row>();
  readonly groupSizes = new Map<string, number>();
  private readonly read = new Set<number>();
  /** Whether `total` is the server's word, and not just what is known so far. */
  counted = false;

  constructor(public total: number) {}

  has(page: number): boolean {
    return this.read.has(page);
  }

  /** Whether it is known which row, if any, is at this index. */
  hasPlace(index: number): boolean {
    return this.has(Math.floor(index / PAGE_ROWS)) || index >= this.total;
  }

  accept(page: number, { results, count, group_by_metadata = {} }: RowPage): void {
    const offset = page * PAGE_ROWS;
    for (const [index, row] of results.entries()) this.rows.set(offset + index, row);
    for (const { count: size, ...cells } of Object.values(group_by_metadata).flat())
      this.groupSizes.set(groupKey(cells, Object.keys(cells) as CellKey[]), size);
    this.read.add(page);

    const isLast = results.length < PAGE_ROWS && (results.length > 0 || page === 0);
    if (count !== undefined || isLast) this.count(count ?? offset + results.length);
    else if (results.length > 0) this.total = Math.max(this.total, offset + results.length);
  }

  count(total: number): void {
    this.total = total;
    this.counted = true;
  }

  change(changed: (row: Row) => Row): void {
    for (const [index, row] of this.rows) this.rows.set(index, changed(row));
  }

  forgetAllBut(pages: number[]): void {
    for (const page of this.read) {
      if (pages.includes(page)) continue;
      this.read.delete(page);
      for (let index = 0; index < PAGE_ROWS; index++) this.rows.delete(page * PAGE_ROWS + index);
    }
  }
}

/** The pages that hold the rows from `start` to before `end`; at least one. */
export function pagesBetween(start: number, end: number): number[] {
  const last = Math.floor(Math.max(0, end - 1) / PAGE_ROWS);
  const first = Math.min(last, Math.floor(Math.max(0, start) / PAGE_ROWS));
  return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
}

/** Names a group. A row spells options, people and linked rows in full, and a group's count names them by id. */
export function groupKey(cells: Cells, keys: CellKey[]): string {
  const plain = (value: unknown): unknown => {
    if (isBlank(value)) return null;
    return Array.isArray(value) ? value.map(plain).sort() : ((value as { id?: number }).id ?? value);
  };
  return JSON.stringify(keys.toSorted().map((key) => [key, plain(cells[key])]));
}
