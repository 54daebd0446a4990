import { api } from '@/api/client';
import type { Field, Page, Row } from '@/api/types';
import { cellKey } from '@/fields/cells';
import { mostCharacters, randomText, TAG_LENGTH } from '@/fields/examples';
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

/** Undefined leaves the field out. */
async function valueFor(field: Field, isKey: boolean): Promise<unknown> {
  // A link also changes the row that it leads to, so it is made only where it must be.
  if (field.type === 'link_row') return field.required ? rowToLink(field).catch(() => undefined) : undefined;
  if (field.type === 'file') return field.required ? [{ name: UPLOADED }] : undefined;
  const isUnique = Boolean(field.field_constraints?.length);
  const { example, randomExample, unusedExample } = kindOf(field);
  // A text's fixed example could be too long for the field.
  if (randomExample && (isUnique || isKey || randomExample === randomText)) return randomExample(field);
  if (!isUnique) return example(field) ?? undefined;
  if (!field.required) return undefined;
  return unusedExample?.(
    field,
    (await readRows(field.table_id)).map((row) => row[cellKey(field)]),
  );
}

export async function sampleRow(writable: Field[]): Promise<SampleRow> {
  const key = writable.find((field) => kindOf(field).matchesRows && mostCharacters(field) >= TAG_LENGTH);
  const cells = await Promise.all(
    writable.map(async (field): Promise<[Field, unknown]> => [field, await valueFor(field, field === key)]),
  );
  return {
    key,
    cells: cells.filter(([, value]) => value !== undefined),
    lacking: cells.filter(([field, value]) => field.required && value === undefined).map(([field]) => field),
  };
}
