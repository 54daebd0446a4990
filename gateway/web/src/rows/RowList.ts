import type { Row } from '@/api/types';

/** A row that keeps its place on screen, wherever the server lists it and even if it does not. */
export interface Pin {
  row: Row;
  index: number;
  /** Whether it stays for as long as the cursor does, and not just until the server lists it. */
  lasting: boolean;
  /** Whether it is a new row that the server's count lacks. */
  uncounted: boolean;
}

/** The rows that have been read, in the places where they are shown: as the server lists them, around the pinned ones. */
export class RowList {
  readonly rows = new Map<number, Row>();
  readonly places = new Map<number, number>();
  readonly length: number;

  /** @param listed rows by their index in the server's list, which has `total` rows */
  constructor(listed: Map<number, Row>, total: number, pins: Pin[]) {
    const pinned = new Set(pins.map(({ row }) => row.id));
    const ordered = [...listed].sort(([a], [b]) => a - b);
    this.length = total - ordered.filter(([, row]) => pinned.has(row.id)).length + pins.length;

    const taken: number[] = [];
    for (const [rank, { row, index }] of pins.toSorted((a, b) => a.index - b.index).entries()) {
      const place = Math.max((taken.at(-1) ?? -1) + 1, Math.min(index, this.length - pins.length + rank));
      taken.push(place);
      this.put(place, row);
    }
    let skipped = 0;
    for (const [index, row] of ordered) {
      if (pinned.has(row.id)) skipped++;
      else
        this.put(
          taken.reduce((place, pin) => (pin <= place ? place + 1 : place), index - skipped),
          row,
        );
    }
  }

  private put(place: number, row: Row): void {
    this.rows.set(place, row);
    this.places.set(row.id, place);
  }
}
