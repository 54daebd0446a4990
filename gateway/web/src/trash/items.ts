import { listInWords, plural } from '@/ui/text';

/** Each `trash_item_type`, from the top down. */
const NOUNS: Record<string, string> = {
  workspace: 'workspace',
  application: 'database',
  table: 'table',
  field: 'field',
  view: 'view',
  row: 'row',
  rows: 'set of rows',
};

export function nounOf(type: string): string {
  return NOUNS[type] ?? 'item';
}

/** "1 table, 2 fields and 30 rows", or nothing if there are none. */
export function countItems(counts: Record<string, number>): string {
  const types = [...new Set([...Object.keys(NOUNS), ...Object.keys(counts)])];
  const parts = types.flatMap((type) => {
    const count = counts[type];
    if (!count) return [];
    return type === 'rows' ? `${plural(count, 'set')} of rows` : plural(count, nounOf(type));
  });
  return listInWords(parts);
}
