import type { Field, Row, SelectOption } from '@/api/types';
import { cellOf } from '@/fields/cells';
import type { DropTarget } from '@/views/dropTargets';
import type { ViewScope } from '@/views/scope';

/** A card that has been dropped. It is shown there until the stacks have been read again. */
export interface Landing {
  row: Row;
  target: DropTarget;
}

export function stackOf(option: SelectOption | null): string {
  return String(option?.id ?? 'none');
}

export function stackOfRow(row: Row, field: Field): string {
  return stackOf(cellOf(row, field) as SelectOption | null);
}

/** A card's place is its row's place in the table, which a sort overrides. */
export function canOrder({ view, rights }: ViewScope): boolean {
  return rights.moveRow && view.sortings.length === 0;
}

export function withLandings(cards: Row[], stack: string, landings: Landing[]): Row[] {
  return landings.reduce((before, { row, target }) => {
    const others = before.filter(({ id }) => id !== row.id);
    if (target.area !== stack) return others;
    if (target.before === undefined) return others.length < before.length ? before : [row, ...others];
    const place = others.findIndex(({ id }) => id === target.before);
    return others.toSpliced(place < 0 ? others.length : place, 0, row);
  }, cards);
}
