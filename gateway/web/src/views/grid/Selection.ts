import { CompactSelection, type GridSelection, type Rectangle } from '@glideapps/glide-data-grid';
import type { Row } from '@/api/types';
import type { RowWindow } from '@/rows/RowWindow';

export const NOTHING: GridSelection = { columns: CompactSelection.empty(), rows: CompactSelection.empty() };

export function oneCell(x: number, y: number): GridSelection {
  return { ...NOTHING, current: { cell: [x, y], range: { x, y, width: 1, height: 1 }, rangeStack: [] } };
}

function compact(places: (number | undefined)[]): CompactSelection {
  return places.reduce((all, place) => (place === undefined ? all : all.add(place)), CompactSelection.empty());
}

/**
 * The cursor, the range and the ticks. The grid counts in places; this knows the rows and columns by their ids, and
 * follows them. What it cannot follow it drops, so that nothing is ever done to a row that the user did not choose.
 */
export class Selection {
  shown = NOTHING;
  /** The selected rows that have been read, by the places at which they were last seen. */
  private rowIds = new Map<number, number>();
  private columnIds: string[] = [];
  private arrangement = 0;
  private onNewRow = false;

  constructor(private readonly rows: RowWindow) {}

  /** Undefined while that row is being read, and on the line for a new row. */
  get cursorRow(): number | undefined {
    return this.shown.current && this.rowIds.get(this.shown.current.cell[1]);
  }

  set(next: GridSelection): void {
    const known = [...this.rowIds];
    this.shown = next;
    this.onNewRow = next.current !== undefined && next.current.cell[1] === this.rows.count;
    this.arrangement = this.rows.arrangement;
    this.rowIds = new Map(known.filter(([place]) => this.includes(place)));
    this.learnRows();
  }

  /** Moves with the rows and columns to where they are now. */
  follow(columnIds: string[]): void {
    const moved =
      this.arrangement !== this.rows.arrangement ||
      columnIds.join() !== this.columnIds.join() ||
      (this.onNewRow && this.shown.current?.cell[1] !== this.rows.count) ||
      [...this.rowIds].some(([place]) => this.rowPlace(place) !== place);
    if (moved) this.move(columnIds);
    else this.learnRows();
  }

  /** The selection as blocks: one for cells or columns, and one for each run of ticked rows. */
  blocks(): Rectangle[] {
    const { current, rows, columns } = this.shown;
    if (current) return [current.range];
    const [left, right] = [columns.first(), columns.last()];
    if (left !== undefined && right !== undefined)
      return [{ x: left, y: 0, width: right - left + 1, height: this.rows.count ?? 0 }];
    const blocks: Rectangle[] = [];
    for (const y of rows) {
      const last = blocks.at(-1);
      if (last && last.y + last.height === y) last.height++;
      else blocks.push({ x: 0, y, width: this.columnIds.length, height: 1 });
    }
    return blocks;
  }

  /** @throws Error if the server now has other rows in the places that were selected */
  async rowsIn(blocks: Rectangle[]): Promise<Row[]> {
    const known = new Map(this.rowIds);
    const read = async ({ y, height }: Rectangle) => {
      if (this.rows.loaded(y, y + height).length === height) return this.rows.loaded(y, y + height);
      const rows = await this.rows.read(y, y + height);
      if (rows.some((row, offset) => (known.get(y + offset) ?? row.id) !== row.id))
        throw new Error('The rows have changed since you selected them. Select them again.');
      return rows;
    };
    return (await Promise.all(blocks.map(read))).flat();
  }

  /** The same by id, for which rows that have left the screen need not be found again. */
  async idsIn(blocks: Rectangle[]): Promise<number[]> {
    const ids = blocks.flatMap(({ y, height }) =>
      Array.from({ length: height }, (_, step) => this.rowIds.get(y + step)),
    );
    return ids.every((id) => id !== undefined) ? ids : (await this.rowsIn(blocks)).map(({ id }) => id);
  }

  private includes(place: number): boolean {
    const { current, rows } = this.shown;
    return current ? place >= current.range.y && place < current.range.y + current.range.height : rows.hasIndex(place);
  }

  private learnRows(): void {
    for (const [id, place] of this.rows.places()) if (this.includes(place)) this.rowIds.set(place, id);
  }

  /** Where the row that was at this place is now. One that is off the screen is taken to have stayed. */
  private rowPlace(place: number): number | undefined {
    const id = this.rowIds.get(place);
    const isUnread = !this.rows.at(place) && place < (this.rows.count ?? 0);
    if (id === undefined) return undefined;
    return this.rows.indexOf(id) ?? (isUnread ? place : undefined);
  }

  private move(columnIds: string[]): void {
    const columnPlace = (place: number) => {
      const now = columnIds.indexOf(this.columnIds[place] ?? '');
      return now < 0 ? undefined : now;
    };
    const places = [...this.rowIds].map(([place, id]) => [this.rowPlace(place), id] as const);
    const columns = this.shown.columns.toArray().map(columnPlace);
    const next = this.shown.current
      ? this.movedRange(this.shown.current, columnPlace)
      : {
          rows: compact(places.map(([place]) => place)),
          // Selected columns are one block, which must not take in a stranger.
          columns: compact(columns.every((place, step) => place === Number(columns[0]) + step) ? columns : []),
        };
    this.rowIds = new Map(places.flatMap(([place, id]) => (place === undefined ? [] : [[place, id]])));
    this.columnIds = columnIds;
    this.set(next);
  }

  /** A range stays only if it moves as a whole. Otherwise the cursor remains. */
  private movedRange(
    { cell: [col, row], range }: NonNullable<GridSelection['current']>,
    columnPlace: (place: number) => number | undefined,
  ): GridSelection {
    const x = columnPlace(col);
    // The user has not yet seen a row that is being read, so any in its place will do.
    const y = this.onNewRow ? this.rows.count : this.rowIds.has(row) ? this.rowPlace(row) : row;
    if (x === undefined || y === undefined || y > (this.rows.count ?? 0)) return NOTHING;
    const shifts = (start: number, length: number, by: number, placeOf: (place: number) => number | undefined) => {
      for (let place = start; place < start + length; place++) if (placeOf(place) !== place + by) return false;
      return true;
    };
    const isWhole =
      shifts(range.x, range.width, x - col, columnPlace) &&
      shifts(range.y, range.height, y - row, (place) => this.rowPlace(place));
    if (!isWhole) return oneCell(x, y);
    const moved = { ...range, x: range.x + x - col, y: range.y + y - row };
    return { ...NOTHING, current: { cell: [x, y], range: moved, rangeStack: [] } };
  }
}
