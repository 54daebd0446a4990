import { api } from '@/api/client';
import type { Field, Page, Row } from '@/api/types';
import { cellKey } from '@/fields/cells';
import { kindOf } from '@/fields/registry';

/** Stands in a body for the name of the file that an earlier example has uploaded. */
export const UPLOADED = Symbol('uploaded file');

/** The row that the examples create: valid for the table's rules, and unlike every row that is there. */
export interface SampleRow {
  cells: [Field, unknown][];
  /** A field whose value no other row has, so that matching by it finds only this one. */
  key?: Field;
  /** The required fields that no value could be found for. */
  lacking: Field[];
}

const ROWS_READ = 200;
/** A random text that is shorter might be in the table already. */
const SHORTEST_KEY = 8;

const random = (below: number) => (crypto.getRandomValues(new Uint32Array(1))[0] ?? 0) % below;
const tag = () => Array.from({ length: SHORTEST_KEY }, () => random(36).toString(36)).join('');
const mostCharacters = (field: Field) => Number(field.text_max_length ?? Number.POSITIVE_INFINITY);
const randomText = (field: Field) => `Example ${tag()}`.slice(-mostCharacters(field)).trim();

/** By type, a value that is different each time. */
const VARIED: Record<string, (field: Field) => unknown> = {
  text: randomText,
  long_text: randomText,
  email: () => `${tag()}@example.com`,
  url: () => `https://example.com/${tag()}`,
  number: () => String(1e9 + random(1e9)),
  phone_number: () => `+1 555 ${1e6 + random(9e6)}`,
  duration: () => 60 * (1 + random(1e6)),
  date: (field) =>
    new Date(Date.UTC(2100, 0, random(1e5))).toISOString().slice(0, field.date_include_time ? undefined : 10),
  ip_address: (field) =>
    field.ip_protocol === 'ipv6' ? `2001:db8::${random(65536).toString(16)}` : `198.18.${random(256)}.${random(256)}`,
};
const KEY_TYPES = ['text', 'email', 'url', 'long_text', 'number'];

function readRows(tableId: unknown, query = {}): Promise<Row[]> {
  return api
    .get<Page<Row>>(`/database/rows/table/${Number(tableId)}/`, { size: ROWS_READ, ...query })
    .then(({ results }) => results);
}

/** A row to link to; if there is one, a row that nothing links to yet, since it may take only one link. */
async function rowToLink(field: Field): Promise<number[] | undefined> {
  const related = field.link_row_related_field_id;
  const free = related
    ? await readRows(field.link_row_table_id, { size: 1, [`filter__field_${related}__empty`]: 1 })
    : [];
  const [row] = free.length > 0 ? free : await readRows(field.link_row_table_id, { size: 1 });
  return row && [row.id];
}

function unusedChoice(field: Field, rows: Row[]): unknown {
  const cells = rows.map((row) => row[cellKey(field)]);
  if (field.type === 'rating')
    return Array.from({ length: Number(field.max_value) }, (_, place) => place + 1).find(
      (stars) => !cells.includes(stars),
    );
  return field.select_options?.find(({ id }) => !cells.some((cell) => (cell as Row | null)?.id === id))?.value;
}

/** Undefined leaves the field out. */
async function valueFor(field: Field, isKey: boolean): Promise<unknown> {
  // A link also changes the row that it leads to, so it is made only where it must be.
  if (field.type === 'link_row') return field.required ? rowToLink(field).catch(() => undefined) : undefined;
  if (field.type === 'file') return field.required ? [{ name: UPLOADED }] : undefined;
  const isUnique = Boolean(field.field_constraints?.length);
  const varied = VARIED[field.type];
  if (varied && (isUnique || isKey || varied === randomText)) return varied(field);
  if (isUnique) return field.required ? unusedChoice(field, await readRows(field.table_id)) : undefined;
  return kindOf(field).example(field) ?? undefined;
}

export async function sampleRow(writable: Field[]): Promise<SampleRow> {
  const key = writable.find((field) => KEY_TYPES.includes(field.type) && mostCharacters(field) >= SHORTEST_KEY);
  const cells = await Promise.all(
    writable.map(async (field): Promise<[Field, unknown]> => [field, await valueFor(field, field === key)]),
  );
  return {
    key,
    cells: cells.filter(([, value]) => value !== undefined),
    lacking: cells.filter(([field, value]) => field.required && value === undefined).map(([field]) => field),
  };
}
