import { renewAccessToken } from '@/account/session';
import { queryClient, reload, reloadWhere } from '@/api/cache';
import type { Row } from '@/api/types';
import { reloadEverything } from '@/app/reloadEverything';
import { cellKey } from '@/fields/cells';
import { rowsOf } from '@/rows/TableRows';

export interface RealtimeMessage {
  type: string;
  success?: boolean;
  web_socket_id?: string;
  table_id?: number;
  rows?: Row[];
  updated_field_ids?: number[];
  force_table_refresh?: boolean;
  parameters?: { table_id?: number };
}

const BURST_MILLIS = 100;
const scheduled = new Set<() => unknown>();

/** Runs once for a burst of messages. */
function soon(work: () => unknown): void {
  if (scheduled.has(work)) return;
  scheduled.add(work);
  window.setTimeout(() => {
    scheduled.delete(work);
    work();
  }, BURST_MILLIS);
}

const reloadStructure = () => reload(['workspaces'], ['databases'], ['invitations-received']);
const reloadFields = () =>
  queryClient.invalidateQueries({ predicate: ({ queryKey }) => queryKey[2] === 'fields' }, { cancelRefetch: false });
/** A view's field options say which summaries it has. */
const reloadOptions = () =>
  reloadWhere({ predicate: ({ queryKey: [, , part] }) => part === 'field-options' || part === 'summaries' });

/** Edited rows are patched in place. Anything else is read again, so the server alone decides what a view holds. */
export function handleMessage(message: RealtimeMessage): void {
  const { type, table_id = 0, rows = [], updated_field_ids = [] } = message;
  if (type === 'rows_updated' && updated_field_ids.length > 0) {
    rowsOf(table_id).written(rows, new Set(updated_field_ids.map((id) => cellKey({ id }))));
  } else if (type.startsWith('rows_') || type === 'force_view_rows_refresh') {
    rowsOf(table_id).rearranged();
  } else if (type === 'table_updated' && message.force_table_refresh) {
    // An import, or a change to a table that this one looks into. An import can add select options.
    rowsOf(table_id).rearranged();
    soon(reloadFields);
  } else if (type === 'page_add') {
    // Whatever changed between reading the table and subscribing to it.
    const tableId = message.parameters?.table_id ?? 0;
    void reload(['table', tableId]);
    rowsOf(tableId).rearranged();
  } else if (type === 'force_disconnect') {
    void renewAccessToken().catch(() => undefined);
  } else if (type === 'view_field_options_updated') {
    soon(reloadOptions);
  } else if (/^(application|table|workspace_invitation|user)/.test(type)) {
    soon(reloadStructure);
  } else if (type !== 'page_discard' && type !== 'trash_updated' && !type.startsWith('job_')) {
    soon(reloadEverything);
  }
}
