import type { Field, TableSummary } from '@/api/types';
import type { SampleRow } from './sampleRow';

/** Stands in a path for the id of the row that an earlier example has created. */
export const CREATED = '{row}';

export interface Example {
  title: string;
  note: string;
  method: string;
  /** Under `/api`. */
  path: string;
  body?: object;
  /** What later examples need of its reply. The one that gives a file also sends one. */
  gives?: 'row' | 'file';
}

const UPLOAD: Example = {
  title: 'Upload a file',
  note: 'A cell takes a file by the name in the reply.',
  method: 'POST',
  path: '/user-files/upload-file/',
  gives: 'file',
};

/** The requests that most scripts need, spelled with the table's own fields. Each may lean on those before it. */
export function examplesFor(table: TableSummary, { cells, key, lacking }: SampleRow, sortable?: Field): Example[] {
  const rows = `/database/rows/table/${table.id}/`;
  const byName = '?user_field_names=true';
  const row = `${rows}${CREATED}/`;
  const bodyOf = (chosen: SampleRow['cells']) =>
    Object.fromEntries(chosen.map(([field, value]) => [field.name, value]));
  const lacks = lacking.map(({ name }) => ` Add a value for “${name}”, which is required and has none to offer.`);
  const examples: (Example | false | undefined)[] = [
    {
      title: 'List rows',
      note: 'Follow “next” in the reply until it is null. Add view_id for a view’s filters and order.',
      method: 'GET',
      path: `${rows}${byName}&size=100&cursor=`,
    },
    sortable && {
      title: 'Filter and sort',
      note: 'The table above lists each field’s filters. A minus before a name sorts downwards.',
      method: 'GET',
      path: `${rows}${byName}&filter__${encodeURIComponent(sortable.name)}__not_empty=&order_by=${encodeURIComponent(quoted(`-${sortable.name}`))}`,
    },
    cells.some(([field]) => field.type === 'file') && UPLOAD,
    {
      title: 'Create a row',
      note: `Fields that are left out take their defaults. The examples below work on this row.${lacks.join('')}`,
      method: 'POST',
      path: rows + byName,
      body: bodyOf(cells),
      gives: 'row',
    },
    {
      title: 'Read a row',
      note: 'The reply’s ETag, sent as If-Match, makes a later write fail if the row has changed.',
      method: 'GET',
      path: row + byName,
    },
    {
      title: 'Update a row',
      note: 'Only the cells that are sent change.',
      method: 'PATCH',
      path: row + byName,
      body: bodyOf(cells.slice(0, 1)),
    },
    key && {
      title: 'Create or update many',
      note: 'Up to 1,000 rows, matched by the fields in “match”. This item matches the row from above.',
      method: 'POST',
      path: `${rows}upsert/${byName}`,
      body: { match: [key.name], items: [bodyOf(cells.filter(([field]) => field === key || field.required))] },
    },
    { title: 'Delete a row', note: 'It goes to the trash.', method: 'DELETE', path: row },
  ];
  return examples.filter((example) => !!example);
}

/** One name in a list of them. */
function quoted(name: string): string {
  return /[,"]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name;
}
