import type { Field, TableSummary } from '@/api/types';
import { isEditable } from '@/fields/cells';
import { kindOf } from '@/fields/registry';
import { humanize } from '@/ui/text';

export interface Example {
  title: string;
  note: string;
  method: string;
  path: string;
  body?: object;
}

/** The requests that most scripts need, spelled with the table's own fields. */
export function examplesFor(table: TableSummary, fields: Field[]): Example[] {
  const rows = `/api/database/rows/table/${table.id}/`;
  const byName = '?user_field_names=true';
  const writable = fields.filter(isEditable);
  const cellsOf = (chosen: Field[]) =>
    Object.fromEntries(chosen.map((field) => [field.name, kindOf(field).example(field)]));
  const first = fields[0]?.name ?? '';
  const key = writable.find((field) => kindOf(field).unique);
  return [
    {
      title: 'List rows',
      note: 'Follow “next” in the reply until it is null. Add view_id for a view’s filters and order.',
      method: 'GET',
      path: `${rows}${byName}&size=100&cursor=`,
    },
    {
      title: 'Filter and sort',
      note: 'The table above lists each field’s filters. A minus before a name sorts downwards.',
      method: 'GET',
      path: `${rows}${byName}&filter__${encodeURIComponent(first)}__not_empty=&order_by=${encodeURIComponent(first)}`,
    },
    {
      title: 'Read a row',
      note: 'The reply’s ETag, sent as If-Match, makes a later write fail if the row has changed.',
      method: 'GET',
      path: `${rows}1/${byName}`,
    },
    {
      title: 'Create a row',
      note: 'Fields that are left out take their defaults.',
      method: 'POST',
      path: rows + byName,
      body: cellsOf(writable),
    },
    {
      title: 'Update a row',
      note: 'Only the cells that are sent change.',
      method: 'PATCH',
      path: `${rows}1/${byName}`,
      body: cellsOf(writable.slice(0, 1)),
    },
    ...(key
      ? [
          {
            title: 'Create or update many',
            note: 'Up to 1,000 rows, matched by the fields in “match”.',
            method: 'POST',
            path: `${rows}upsert/${byName}`,
            body: { match: [key.name], items: [cellsOf([key, ...writable.slice(0, 2)])] },
          },
        ]
      : []),
    { title: 'Delete a row', note: 'It goes to the trash.', method: 'DELETE', path: `${rows}1/` },
  ];
}

const shellWord = (text: string) => `'${text.replaceAll("'", "'\\''")}'`;
const indented = (value: object, indent: string) => JSON.stringify(value, null, 2).replaceAll('\n', `\n${indent}`);

export const LANGUAGES: Record<string, (url: string, example: Example) => string> = {
  curl: (url, { method, body }) =>
    [
      `curl${method === 'GET' ? '' : ` -X ${method}`} ${shellWord(url)}`,
      '-H "Authorization: Token $ROWHOUSE_TOKEN"',
      ...(body ? ["-H 'Content-Type: application/json'", `-d ${shellWord(indented(body, '  '))}`] : []),
    ].join(' \\\n  '),

  JavaScript: (url, { method, body }) =>
    [
      `const response = await fetch(${JSON.stringify(url)}, {`,
      `  method: "${method}",`,
      `  headers: { Authorization: "Token " + token${body ? ', "Content-Type": "application/json"' : ''} },`,
      ...(body ? [`  body: JSON.stringify(${indented(body, '  ')}),`] : []),
      '});',
    ].join('\n'),

  Python: (url, { method, body }) =>
    [
      `response = requests.${method.toLowerCase()}(`,
      `    ${JSON.stringify(url)},`,
      '    headers={"Authorization": f"Token {token}"},',
      ...(body
        ? [
            `    json=${indented(body, '    ').replace(/(true|false|null)(?=,?$)/gm, (word) => (word === 'null' ? 'None' : humanize(word)))},`,
          ]
        : []),
      ')',
    ].join('\n'),
};
