import { reload, reloadWhere } from '@/api/cache';
import { renewAccessToken } from '@/api/session';
import type { Row } from '@/api/types';
import { cellKey } from '@/fields/cells';
import { reloadEverything, reloadFields } from '@/rows/reload';
import { rereadAllRows, rowsOf } from '@/rows/TableRows';
import { delay } from '@/ui/delay';

export interface RealtimeMessage {
  type: string;
  success?: boolean;
  web_socket_id?: string;
  table_id?: number;
  rows?: Row[];
  row_ids?: number[];
  updated_field_ids?: number[];
  force_table_refresh?: boolean;
  page?: string;
  parameters?: { table_id?: number };
}

const BURST_MILLIS = 100;
const scheduled = new Set<() => unknown>();

/** Runs once for a burst of messages. */
function soon(work: () => unknown): void {
  if (scheduled.has(work)) return;
  scheduled.add(work);
  setTimeout(() => {
    scheduled.delete(work);
    work();
  }, BURST_MILLIS);
}

const reloadStructure = () => reload(['workspaces'], ['databases'], ['invitations-received']);
/** A view's field options say which summaries it has. */
const reloadOptions = () =>
  reloadWhere({ predicate: ({ queryKey: [, , part] }) => part === 'field-options' || part === 'summaries' });

/** The views come first, so that nothing is asked about one that is gone. */
async function reloadOpenTable(): Promise<void> {
  await reloadWhere({
    predicate: ({ queryKey: [kind, , part] }) => kind === 'shared' || part === 'views' || part === 'fields',
  });
  await delay();
  rereadAllRows();
  await reloadOptions();
}

function rowsUpdated({ table_id = 0, rows = [], updated_field_ids = [] }: RealtimeMessage): void {
  // A move is an update of no field.
  if (updated_field_ids.length === 0) rowsOf(table_id).feed.rearranged();
  else rowsOf(table_id).feed.heard(rows, new Set(updated_field_ids.map((id) => cellKey({ id }))));
}

function tableUpdated({ table_id = 0, force_table_refresh }: RealtimeMessage): void {
  if (force_table_refresh) rowsOf(table_id).feed.rearranged();
  // A refresh follows an import, which can add select options.
  soon(force_table_refresh ? reloadFields : reloadStructure);
}

/** Cells show people's names. */
function userUpdated(): void {
  soon(reloadStructure);
  soon(rereadAllRows);
}

/** The first entry whose pattern fits a message's type handles it. */
const HANDLERS: [RegExp, (message: RealtimeMessage) => unknown][] = [
  [/^rows_updated$/, rowsUpdated],
  [/^rows_deleted$/, ({ table_id = 0, row_ids = [] }) => rowsOf(table_id).feed.removed(row_ids)],
  [/^(rows_created|force_view_rows_refresh)$/, ({ table_id = 0 }) => rowsOf(table_id).feed.rearranged()],
  [/^table_updated$/, tableUpdated],
  [/^view_field_options_updated$/, () => soon(reloadOptions)],
  [/^(field|views?)_|^force_view_refresh$/, () => soon(reloadOpenTable)],
  // Whatever changed between reading the table and subscribing to it.
  [/^page_add$/, ({ page }) => (page === 'table' || page === 'view') && reloadOpenTable()],
  [/^page_discard$/, ({ page }) => page === 'view' && reload(['shared'])],
  [/^user_updated$/, userUpdated],
  [/^(applications?|tables?|workspace_invitation)_|^groups_reordered$/, () => soon(reloadStructure)],
  [/^group_|^permissions_updated$/, () => soon(reloadEverything)],
  [/^force_disconnect$/, () => renewAccessToken().catch(() => undefined)],
];

/**
 * Edited rows are patched in place. Anything else is read again, so the server alone decides what a view holds. A
 * message of a type that is not listed, such as a later server may send, changes nothing.
 */
export function handleMessage(message: RealtimeMessage): void {
  HANDLERS.find(([types]) => types.test(message.type))?.[1](message);
}
