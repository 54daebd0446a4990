import type { Query } from '@tanstack/react-query';
import { reload, reloadWhere } from '@/api/cache';
import { delay } from '@/ui/delay';
import { resetAllRows, rowsOf } from './TableRows';

/** Outer things come first, so that nothing is asked about what is no longer there. */
function stageOf({ queryKey: [kind, , part] }: Query): number {
  if (kind === 'workspaces' || kind === 'databases') return 0;
  return kind === 'permissions' || kind === 'shared' || part === 'views' || part === 'fields' ? 1 : 2;
}

/** For when anything may have changed: after an undo, a restore, or a dropped connection. */
export async function reloadEverything(): Promise<void> {
  for (const stage of [0, 1, 2]) {
    await reloadWhere({ predicate: (query) => stageOf(query) === stage && query.queryKey[0] !== 'field-types' });
    // Lets React take away what is gone.
    await delay();
  }
  resetAllRows();
}

/** Reads the fields on screen again, a member's or a visitor's. */
export function reloadFields(): Promise<void> {
  return reloadWhere({ predicate: ({ queryKey: [kind, , part] }) => part === 'fields' || kind === 'shared' });
}

/** Reads a table's fields, views and rows again, after a change to its shape. */
export async function reloadTable(tableId: number): Promise<void> {
  await reload(['table', tableId]);
  rowsOf(tableId).feed.reset();
}
