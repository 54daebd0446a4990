import { queryClient } from '@/api/cache';
import { fieldsQuery } from '@/api/queries/fields';
import { currentUser } from '@/api/session';
import { carriedOver } from '@/api/tabStorage';
import { reasonOf } from '@/errors/ApiError';
import { cellKey } from '@/fields/cells';
import { kindOf } from '@/fields/registry';
import { type Edit, isDraft, keysOf, onlyCells } from './edits';
import { editsBegun, pendingEdits, rowsOf } from './TableRows';
import { type UnsavedEdit, unsavedEdits } from './UnsavedEdits';

/** After longer than this, sending an edit unasked could overwrite what a colleague has done since. */
const FRESH_MILLIS = 60_000;

export async function retry(edit: UnsavedEdit): Promise<void> {
  const { tableId, rows, fields, before } = edit;
  try {
    await queryClient.fetchQuery(fieldsQuery(tableId));
  } catch (cause) {
    return unsavedEdits.change(edit, { reason: reasonOf(cause) });
  }
  if (!unsavedEdits.get().some(({ key }) => key === edit.key)) return;
  unsavedEdits.remove(edit);
  const [first] = rows;
  // The row that it was to go in front of may be why it was refused.
  if (first && isDraft(first.id)) rowsOf(tableId).add(first, edit.unanswered ? before : undefined, fields);
  else await rowsOf(tableId).update(rows, undefined, fields);
}

/** Sends again what got no answer. Not a new row, though, which may have been made. */
export async function retryUnanswered(): Promise<void> {
  for (const { key } of unsavedEdits.get()) {
    const edit = unsavedEdits.get().find((other) => other.key === key);
    if (edit?.unanswered && !edit.rows.some(({ id }) => isDraft(id))) await retry(edit);
  }
}

interface Carried {
  userId?: number;
  leftAt: number;
  unsaved: UnsavedEdit[];
  pending: Edit[];
}

let owner: number | undefined;
let carrier: { taken?: Carried; changed(): void } | undefined;

/** Takes up what the signed-in user had not saved when this tab was reloaded, and drops what was someone else's. */
export function resumeEdits(): void {
  const userId = currentUser.get()?.id;
  if (owner !== userId) unsavedEdits.set([]);
  owner = userId;
  if (carrier) return;
  carrier = carriedOver<Carried>('rowhouse.unsaved', () => ({
    userId: owner,
    leftAt: Date.now(),
    unsaved: unsavedEdits.get().flatMap(withoutPasswords),
    pending: pendingEdits().flatMap(withoutPasswords),
  }));
  // An input that saves as the page goes may do so after the edits were stored.
  for (const store of [editsBegun, unsavedEdits]) store.subscribe(carrier.changed);
  const { taken } = carrier;
  if (!taken || taken.userId !== userId) return;
  unsavedEdits.set(taken.unsaved);
  for (const edit of taken.pending) unsavedEdits.add(edit, 'The page was closed before the server had answered.', true);
  if (Date.now() - taken.leftAt < FRESH_MILLIS) void retryUnanswered();
}

function withoutPasswords<T extends Edit>(edit: T): T[] {
  const fields = edit.fields.filter((field) => kindOf(field).entry !== 'password');
  const keys = new Set<string>(fields.map(cellKey));
  const rows = edit.rows.map((row) => onlyCells(row, (key) => keys.has(key))).filter((row) => keysOf(row).length > 0);
  return rows.length > 0 ? [{ ...edit, fields, rows }] : [];
}
