import type { CellKey, Cells, Field, Row } from '@/api/types';
import { cellKey, shapeOf } from '@/fields/cells';
import { Store } from '@/ui/Store';
import { keysOf, onlyCells } from './edits';
import type { RowListener } from './RowFeed';
import { type Pin, RowList } from './RowList';
import { groupKey } from './RowPages';
import { patched, RowReader, type RowSource } from './RowReader';
import { BATCH_ROWS, type TableRows } from './TableRows';

const REFRESH_DELAY = 120;

/** The part of a long list of rows that is on screen, kept current. The row that the user works on stays in its place. */
export class RowWindow implements RowListener {
  readonly revision = new Store(0);
  /** Rises whenever rows may have changed places. */
  arrangement = 0;
  error?: unknown;

  private shown?: RowReader;
  /** Takes the place of the one shown once it has the whole screen, so that no row is seen twice or missed. */
  private next?: RowReader;
  private list = new RowList(new Map(), 0, []);
  private pins: Pin[] = [];
  private cursor?: { rowId: number; editing: boolean };
  /** Rows that the cursor does not keep on screen at the next reading, unless they are being edited. */
  private readonly letGo = new Set<number>();
  private shapes = new Map<CellKey, string>();
  private range = { start: 0, end: 0 };
  private dragging?: Promise<void>;
  private refreshTimer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly table: TableRows,
    public source: RowSource,
  ) {}

  /** The number of places. Undefined until the first page is there. */
  get count(): number | undefined {
    return this.shown && this.list.length;
  }

  /** The number of rows that the view has, without one that only stays for the cursor's sake. */
  get total(): number | undefined {
    return this.shown && this.shown.pages.total + this.pins.filter((pin) => pin.uncounted).length;
  }

  /** Whether the cursor's row would be elsewhere, or gone, if the cursor were not on it. */
  get isHolding(): boolean {
    const pin = this.pins.find(({ row }) => row.id === this.cursorRow());
    return Boolean(pin?.lasting && !pin.uncounted && this.shown?.pages.rows.get(pin.index)?.id !== pin.row.id);
  }

  at(index: number): Row | undefined {
    const row = this.list.rows.get(index);
    return row && this.table.pending.over(row);
  }

  indexOf(rowId: number): number | undefined {
    return this.list.places.get(this.table.pending.idOf(rowId));
  }

  find(rowId: number): Row | undefined {
    return this.at(this.indexOf(rowId) ?? -1);
  }

  /** The places of the rows that have been read, by their ids. */
  places(): ReadonlyMap<number, number> {
    return this.list.places;
  }

  /** The rows from `start` to before `end` that have been read. */
  loaded(start: number, end: number): Row[] {
    return this.between(this.list, start, end);
  }

  /** Every row from `start` to before `end`, from the server if some are not here. */
  async read(start: number, end: number): Promise<Row[]> {
    const last = Math.min(end, this.list.length);
    const here = this.loaded(start, last);
    if (here.length >= last - start) return here;
    const [listed, total, pins] = [new Map(this.shown?.pages.rows), this.shown?.pages.total ?? 0, this.pins];
    for (let offset = Math.max(0, start - pins.length); offset < last + pins.length; offset += BATCH_ROWS) {
      const { results } = await this.source.page(offset, Math.min(BATCH_ROWS, last + pins.length - offset));
      for (const [index, row] of results.entries()) listed.set(offset + index, row);
    }
    return this.between(new RowList(listed, total, pins), start, last);
  }

  groupSize(cells: Cells, keys: CellKey[]): number | undefined {
    return this.shown?.pages.groupSizes.get(groupKey(cells, keys));
  }

  /** Says which rows are on screen, and reads those that are missing. */
  async show(start: number, end: number): Promise<void> {
    this.range = { start, end };
    if (!this.next) await this.shown?.show(start, end);
  }

  /** Forgets the cells that were read for a field as it no longer is. The caller then refreshes. */
  fit(fields: Field[]): void {
    const shapes = new Map(fields.map((field) => [cellKey(field), shapeOf(field)]));
    const outdated = [...this.shapes].filter(([key, shape]) => shapes.get(key) !== shape).map(([key]) => key as string);
    this.shapes = shapes;
    if (outdated.length === 0) return;
    const fitted = (row: Row) => onlyCells(row, (key) => !outdated.includes(key));
    this.stop();
    this.shown?.pages.change(fitted);
    this.changePins(fitted);
  }

  /** Puts a new row where the user made it, wherever the view's filters and sorts will have it. */
  insert(index: number, row: Row, lasting: boolean): void {
    const others = this.pins.map((pin) => (pin.index >= index ? { ...pin, index: pin.index + 1 } : pin));
    this.setPins([...others, { row, index, lasting, uncounted: true }]);
  }

  /** Keeps a row in its place until the cursor has left it. */
  pin(rowId: number): void {
    this.letGo.delete(this.table.pending.idOf(rowId));
    const pin = this.pinOf(rowId);
    if (pin) this.setPins([...this.pins.filter(({ row }) => row.id !== pin.row.id), pin]);
  }

  /** Says which row the cursor is on. A colleague's change does not take that row off the screen. */
  hold(rowId: number | undefined, editing = false): void {
    const left = this.heldRow();
    this.cursor = rowId === undefined ? undefined : { rowId, editing };
    if (left !== this.heldRow() && this.pins.some(({ row }) => row.id === left)) this.refreshSoon();
  }

  /** Keeps every row in its place during a drag, which goes by places. */
  holdStill(until: Promise<void>): void {
    this.dragging = until;
  }

  repaint(): void {
    this.revision.set(this.revision.get() + 1);
  }

  patch(patches: Row[]): void {
    for (const reader of [this.shown, this.next]) reader?.patch(patches);
    this.changePins(patched(patches));
    if (this.pins.length > 0 || patches.some((patch) => keysOf(patch).some((key) => this.source.arrangedBy(key))))
      this.refreshSoon();
    this.repaint();
  }

  created(draftId: number, row: Row): void {
    this.changePins((pinned) => (pinned.id === draftId ? row : pinned));
    this.repaint();
  }

  removed(ids: number[]): void {
    if (ids.includes(this.cursorRow() ?? 0)) this.letGo.add(this.cursorRow() ?? 0);
    const kept = this.pins.filter(({ row }) => !ids.includes(row.id) || row.id === this.heldRow());
    if (kept.length < this.pins.length) this.setPins(kept);
  }

  /** Waits for a reading that is under way: under a stream of changes, dropping it would show nothing new. */
  refreshSoon(): void {
    this.refreshTimer ??= setTimeout(() => {
      this.refreshTimer = undefined;
      if (this.next) this.refreshSoon();
      else void this.readAgain();
    }, REFRESH_DELAY);
  }

  /** Reads the screen's rows again, and lets go of the cursor's row unless it is being edited. */
  refresh(): Promise<void> {
    if (this.cursor && !this.cursor.editing) this.letGo.add(this.cursorRow() ?? 0);
    return this.readAgain();
  }

  stop(): void {
    for (const reader of [this.shown, this.next]) reader?.stop();
    this.next = undefined;
    clearTimeout(this.refreshTimer);
    this.refreshTimer = undefined;
  }

  /** The old rows stay until the new ones are there, so nothing flickers. */
  private async readAgain(): Promise<void> {
    this.stop();
    const saved = new Set(this.pins.filter(({ row }) => !this.table.pending.includes(row.id)).map(({ row }) => row.id));
    const released = [...this.letGo];
    const reader = new RowReader(this.source, this.shown?.pages.total ?? 0, () => this.onRead(reader));
    this.next = reader;
    await reader.show(this.range.start, this.range.end);
    await this.dragging;
    if (this.next !== reader) return;
    this.next = undefined;
    if (!reader.error) {
      this.take(reader, saved);
      for (const id of released) if (this.indexOf(id) === undefined || id !== this.heldRow()) this.letGo.delete(id);
    }
    this.error = reader.error;
    this.repaint();
    await this.show(this.range.start, this.range.end);
  }

  /** @param saved the pinned rows that the server had in their final state when the reading began */
  private take(reader: RowReader, saved: Set<number>): void {
    const held = this.heldRow();
    const listed = new Map([...reader.pages.rows.values()].map((row) => [row.id, row]));
    const pins = this.pins
      .filter(({ row, lasting }) => !saved.has(row.id) || (row.id === held && lasting))
      .map((pin) =>
        saved.has(pin.row.id) ? { ...pin, row: listed.get(pin.row.id) ?? pin.row, uncounted: false } : pin,
      );
    const vanishing = held !== undefined && !listed.has(held) && !pins.some(({ row }) => row.id === held);
    const rescue = vanishing ? this.pinOf(held) : undefined;
    // A row beyond the pages that were read has not vanished.
    if (rescue && reader.pages.hasPlace(rescue.index)) pins.push({ ...rescue, uncounted: false });
    const left = this.pins.filter(({ row }) => !listed.has(row.id) && !pins.some((pin) => pin.row.id === row.id));
    this.shown = reader;
    this.setPins(
      pins.map((pin) => ({ ...pin, index: pin.index - left.filter(({ index }) => index < pin.index).length })),
    );
  }

  private onRead(reader: RowReader): void {
    if (reader !== this.shown) return;
    this.error = reader.error;
    this.arrange();
    this.repaint();
    if (!reader.error) void this.show(this.range.start, this.range.end);
  }

  private cursorRow(): number | undefined {
    return this.cursor && this.table.pending.idOf(this.cursor.rowId);
  }

  private heldRow(): number | undefined {
    const id = this.cursorRow();
    return this.cursor?.editing || !this.letGo.has(id ?? 0) ? id : undefined;
  }

  private pinOf(rowId: number): Pin | undefined {
    const index = this.indexOf(rowId);
    const row = this.list.rows.get(index ?? -1);
    const uncounted = this.pins.some((pin) => pin.row.id === row?.id && pin.uncounted);
    return row && index !== undefined ? { row, index, lasting: true, uncounted } : undefined;
  }

  private setPins(pins: Pin[]): void {
    this.pins = pins;
    this.arrangement++;
    this.arrange();
    this.repaint();
  }

  private changePins(changed: (row: Row) => Row): void {
    this.pins = this.pins.map((pin) => ({ ...pin, row: changed(pin.row) }));
    this.arrange();
  }

  private arrange(): void {
    if (this.shown) this.list = new RowList(this.shown.pages.rows, this.shown.pages.total, this.pins);
  }

  private between(list: RowList, start: number, end: number): Row[] {
    const length = Math.max(0, Math.min(end, list.length) - start);
    return Array.from({ length }, (_, offset) => list.rows.get(start + offset))
      .filter((row) => row !== undefined)
      .map((row) => this.table.pending.over(row));
  }
}
