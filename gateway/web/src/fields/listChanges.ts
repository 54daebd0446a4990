import type { Field } from '@/api/types';
import { kindOf } from './registry';

/** An option, a person or a linked row has an id, and a file a stored name. */
type Item = { id?: number; name?: string };

/** Additions to a list cell and removals from it. They leave alone what a colleague has put there meanwhile. */
interface ListChange {
  add: Item[];
  remove: Item[];
}

export function isListChange(value: unknown): value is ListChange {
  return typeof value === 'object' && value !== null && 'add' in value;
}

function without(items: Item[], others: Item[]): Item[] {
  const keys = new Set(others.map((other) => other.id ?? other.name));
  return items.filter((item) => !keys.has(item.id ?? item.name));
}

/** The cell after a write, which is a whole value or a change to its list. */
export function afterWrite(cell: unknown, written: unknown): unknown {
  if (!isListChange(written)) return written;
  const kept = without(Array.isArray(cell) ? cell : [], written.remove);
  return [...kept, ...without(written.add, kept)];
}

/** What to write so that a cell shown as `before` becomes `after`: a change to its list, wherever one can say it. */
export function writeBetween(before: unknown, after: unknown, field: Field): unknown {
  if (!Array.isArray(before) || !Array.isArray(after) || field.link_row_multiple_relationships === false) return after;
  const change = { add: without(after, before), remove: without(before, after) };
  const spelled = (list: unknown) => JSON.stringify(kindOf(field).toRequest?.(list));
  return spelled(afterWrite(before, change)) === spelled(after) ? change : after;
}
