import { useEffect, useState } from 'react';
import type { CellKey, Cells, Row } from '@/api/types';
import { isBlank } from '@/fields/cells';
import { Store, useStore } from '@/ui/Store';
import { BATCH_ROWS, type RowListener, rowsOf, type TableRows } from './TableRows';

export const PAGE_ROWS = 100;
/** Rows further than this from the screen are forgotten, so memory does not grow with scrolling. */
const KEPT_ROWS = 1000;
const REFRESH_DELAY = 120;

export interface RowPage {
  results: Row[];
  count?: number;
  group_by_metadata?: Record<string, (Cells & { count: number })[]>;
}

export interface RowSource {
  page(offset: number, limit: number, signal?: AbortSignal): Promise<RowPage>;
  /** For a source whose pages come without a count, so that the first rows need not wait for it. */
  count?(signal: AbortSignal): Promise<number>;
  /** Whether a change to this cell can move its row, or take it in or out. */
  arrangedBy(key: string): boolean;
}

/** The part of a long list of rows that is on screen, read a page at a time and kept current. */
export class RowWindow implements RowListener {
  readonly revision = new Store(0);
  /** Undefined until the first page is there. */
  count?: number;
  error?: unknown;
  /** A row that the user is working on. The list keeps its order until they leave it. */
  heldRow?: number;

  private rows = new Map<number, Row>();
  private readonly groupSizes = new Map<string, number>();
  private readonly freshPages = new Set<number>();
  private readonly loading = new Map<number, AbortController>();
  /** Cells that changed while pages were on their way, which those pages may not show yet. */
  private latePatches: Row[] = [];
  private counting?: AbortController;
  private range = { start: 0, end: 0 };
  private stale = false;
  private refreshTimer?: number;

  constructor(
    private readonly table: TableRows,
    public source: RowSource,
  ) {}

  at(index: number): Row | undefined {
    const row = this.rows.get(index);
    return row && this.table.withPending(row);
  }

  indexOf(rowId: number): number | undefined {
    for (const [index, row] of this.rows) if (row.id === rowId) return index;
    return undefined;
  }

  /** The rows from `start` to before `end` that have been read. */
  loaded(start: number, end: number): Row[] {
    const length = Math.max(0, Math.min(end, this.count ?? 0) - start);
    return Array.from({ length }, (_, offset) => this.at(start + offset)).filter((row) => row !== undefined);
  }

  /** Every row from `start` to before `end`, from the server if some are not here. */
  async read(start: number, end: number): Promise<Row[]> {
    const last = Math.min(end, this.count ?? 0);
    const here = this.loaded(start, last);
    if (here.length >= last - start) return here;
    const rows: Row[] = [];
    for (let offset = start; offset < last; offset += BATCH_ROWS) {
      rows.push(...(await this.source.page(offset, Math.min(BATCH_ROWS, last - offset))).results);
    }
    return rows.map((row) => this.table.withPending(row));
  }

  groupSize(cells: Cells, keys: CellKey[]): number | undefined {
    return this.groupSizes.get(groupKey(cells, keys));
  }

  /** Says which rows are on screen, and reads those that are missing. */
  show(start: number, end: number): Promise<unknown> {
    this.range = { start, end };
    const first = Math.floor(Math.max(0, start) / PAGE_ROWS);
    const last = Math.floor(Math.max(0, Math.min(end, this.count ?? 0) - 1) / PAGE_ROWS);
    for (const [page, request] of this.loading) {
      if (page < first || page > Math.max(first, last)) {
        request.abort();
        this.loading.delete(page);
      }
    }
    const pages = Array.from({ length: Math.max(first, last) - first + 1 }, (_, offset) => first + offset);
    return Promise.all(
      pages.filter((page) => !this.freshPages.has(page) && !this.loading.has(page)).map((page) => this.load(page)),
    );
  }

  /** Puts a new row where the user made it, wherever the view's filters and sorts will have it. */
  insert(index: number, row: Row): void {
    if (this.indexOf(row.id) !== undefined) return;
    this.stop();
    this.rows = new Map([...this.rows].map(([place, other]) => [place >= index ? place + 1 : place, other]));
    this.rows.set(index, row);
    this.count = (this.count ?? 0) + 1;
    this.refreshSoon();
    this.repaint();
  }

  hold(rowId: number | undefined): void {
    if (rowId === this.heldRow) return;
    this.heldRow = rowId;
    if (this.stale) this.refreshSoon();
    this.repaint();
  }

  repaint(): void {
    this.revision.set(this.revision.get() + 1);
  }

  patch(patches: Row[]): void {
    if (this.loading.size > 0) this.latePatches.push(...patches);
    this.apply(patches);
    if (patches.some((patch) => Object.keys(patch).some((key) => key !== 'id' && this.source.arrangedBy(key))))
      this.refreshSoon();
    this.repaint();
  }

  /** Waits for pages that are on their way: under a stream of changes, dropping them would show nothing new. */
  refreshSoon(): void {
    this.stale = true;
    this.refreshTimer ??= window.setTimeout(() => {
      this.refreshTimer = undefined;
      if (!this.stale || this.heldRow !== undefined) return;
      if (this.loading.size > 0) this.refreshSoon();
      else this.refresh();
    }, REFRESH_DELAY);
  }

  /** Reads the screen's rows again. The old ones stay until then, so nothing flickers. */
  refresh(): Promise<unknown> {
    this.stop();
    this.stale = false;
    this.heldRow = undefined;
    this.error = undefined;
    this.freshPages.clear();
    this.forgetBeyond(0);
    return this.show(this.range.start, this.range.end);
  }

  stop(): void {
    for (const request of [...this.loading.values(), this.counting]) request?.abort();
    this.loading.clear();
    this.counting = undefined;
    window.clearTimeout(this.refreshTimer);
    this.refreshTimer = undefined;
  }

  private async load(page: number): Promise<void> {
    const request = new AbortController();
    if (this.loading.size === 0) this.latePatches = [];
    this.loading.set(page, request);
    try {
      const reply = await this.source.page(page * PAGE_ROWS, PAGE_ROWS, request.signal);
      if (request.signal.aborted) return;
      this.loading.delete(page);
      this.accept(page, reply);
      this.show(this.range.start, this.range.end);
    } catch (cause) {
      if (request.signal.aborted) return;
      this.loading.delete(page);
      this.error = cause;
    }
    this.repaint();
  }

  private accept(page: number, { results, count, group_by_metadata = {} }: RowPage): void {
    const offset = page * PAGE_ROWS;
    for (let index = 0; index < PAGE_ROWS; index++) {
      const row = results[index];
      if (row) this.rows.set(offset + index, row);
      else this.rows.delete(offset + index);
    }
    for (const { count: size, ...cells } of Object.values(group_by_metadata).flat()) {
      this.groupSizes.set(groupKey(cells, Object.keys(cells) as CellKey[]), size);
    }
    this.apply(this.latePatches);
    this.freshPages.add(page);
    this.forgetBeyond(KEPT_ROWS);
    this.error = undefined;

    const isLast = results.length < PAGE_ROWS && (results.length > 0 || page === 0);
    if (count !== undefined || isLast) {
      this.count = count ?? offset + results.length;
    } else {
      this.count = Math.max(this.count ?? 0, offset + results.length);
      void this.recount();
    }
  }

  private async recount(): Promise<void> {
    if (this.counting) return;
    const request = new AbortController();
    this.counting = request;
    try {
      const count = await this.source.count?.(request.signal);
      if (request.signal.aborted) return;
      this.count = count;
      this.show(this.range.start, this.range.end);
    } catch (cause) {
      if (!request.signal.aborted) this.error = cause;
    }
    this.repaint();
  }

  private apply(patches: Row[]): void {
    const places = new Map([...this.rows].map(([index, row]) => [row.id, index]));
    for (const patch of patches) {
      const index = places.get(patch.id);
      if (index !== undefined) this.rows.set(index, { ...this.rows.get(index), ...patch });
    }
  }

  private forgetBeyond(margin: number): void {
    const first = Math.floor((this.range.start - margin) / PAGE_ROWS);
    const last = Math.floor((this.range.end + margin) / PAGE_ROWS);
    for (const index of this.rows.keys()) {
      const page = Math.floor(index / PAGE_ROWS);
      if (page < first || page > last) {
        this.rows.delete(index);
        this.freshPages.delete(page);
      }
    }
  }
}

/** Names a group. A row spells options, people and linked rows in full, and a group's count names them by id. */
export function groupKey(cells: Cells, keys: CellKey[]): string {
  const plain = (value: unknown): unknown => {
    if (isBlank(value)) return null;
    return Array.isArray(value) ? value.map(plain).sort() : ((value as { id?: number }).id ?? value);
  };
  return JSON.stringify(keys.toSorted().map((key) => [key, plain(cells[key])]));
}

/** A window that lives as long as the component. It is read again whenever `sourceKey` changes. */
export function useRowWindow(tableId: number, source: RowSource, sourceKey: string, enabled = true): RowWindow {
  const [rows] = useState(() => new RowWindow(rowsOf(tableId), source));
  rows.source = source;
  useStore(rows.revision);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the key stands for the source
  useEffect(() => {
    if (!enabled) return;
    rowsOf(tableId).listeners.add(rows);
    rows.refresh();
    return () => {
      rowsOf(tableId).listeners.delete(rows);
      rows.stop();
    };
  }, [rows, tableId, sourceKey, enabled]);
  return rows;
}
