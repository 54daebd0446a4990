import type { Row } from '@/api/types';
import { PAGE_ROWS, pagesBetween, type RowPage, RowPages } from './RowPages';

/** Rows further than this from the screen are forgotten, so memory does not grow with scrolling. */
const KEPT_ROWS = 1000;

export interface RowSource {
  page(offset: number, limit: number, signal?: AbortSignal): Promise<RowPage>;
  /** For a source whose pages come without a count, so that the first rows need not wait for it. */
  count?(signal: AbortSignal): Promise<number>;
  /** Whether a change to this cell can move its row, or take it in or out. */
  arrangedBy(key: string): boolean;
}

/** One reading of a list. It fetches the pages that are asked for, until it is stopped. */
export class RowReader {
  readonly pages: RowPages;
  error?: unknown;

  private readonly loading = new Map<number, { request: AbortController; done: Promise<void> }>();
  private readonly counting = new AbortController();
  private askedForCount = false;
  /** Cells that changed while pages were on their way, which those pages may not show yet. */
  private latePatches: Row[] = [];

  /** @param expected the count to go by until the server gives one */
  constructor(
    private readonly source: RowSource,
    expected: number,
    private readonly onRead: () => void,
  ) {
    this.pages = new RowPages(expected);
  }

  /** Reads what is missing of these rows, and gives up on others. */
  async show(start: number, end: number): Promise<void> {
    if (this.counting.signal.aborted) return;
    const wanted = pagesBetween(start, Math.min(end, this.pages.total));
    this.pages.forgetAllBut(pagesBetween(Math.min(start, this.pages.total) - KEPT_ROWS, end + KEPT_ROWS));
    for (const page of this.loading.keys()) if (!wanted.includes(page)) this.cancel(page);
    await Promise.all(wanted.map((page) => this.pages.has(page) || (this.loading.get(page)?.done ?? this.load(page))));
  }

  patch(patches: Row[]): void {
    if (this.loading.size > 0) this.latePatches.push(...patches);
    this.apply(patches);
  }

  stop(): void {
    for (const page of this.loading.keys()) this.cancel(page);
    this.counting.abort();
  }

  private cancel(page: number): void {
    this.loading.get(page)?.request.abort();
    this.loading.delete(page);
  }

  private load(page: number): Promise<void> {
    const request = new AbortController();
    if (this.loading.size === 0) this.latePatches = [];
    const done = this.attempt(request.signal, async () => {
      const reply = await this.source
        .page(page * PAGE_ROWS, PAGE_ROWS, request.signal)
        .finally(() => request.signal.aborted || this.loading.delete(page));
      request.signal.throwIfAborted();
      this.error = undefined;
      this.pages.accept(page, reply);
      this.apply(this.latePatches);
      if (!this.pages.counted) this.count();
    });
    this.loading.set(page, { request, done });
    return done;
  }

  private count(): void {
    if (this.askedForCount) return;
    this.askedForCount = true;
    const { signal } = this.counting;
    void this.attempt(signal, async () => this.pages.count((await this.source.count?.(signal)) ?? this.pages.total));
  }

  private async attempt(signal: AbortSignal, read: () => Promise<void>): Promise<void> {
    try {
      await read();
    } catch (cause) {
      if (!signal.aborted) this.error = cause;
    }
    if (!signal.aborted) this.onRead();
  }

  private apply(patches: Row[]): void {
    if (patches.length > 0) this.pages.change(patched(patches));
  }
}

/** Gives a row with those of the patches applied that are its own, in their order. */
export function patched(patches: Row[]): (row: Row) => Row {
  const byId = new Map<number, Row>();
  for (const patch of patches) byId.set(patch.id, { ...byId.get(patch.id), ...patch });
  return (row) => (byId.has(row.id) ? { ...row, ...byId.get(row.id) } : row);
}
