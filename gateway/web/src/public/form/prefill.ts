import type { Field } from '@/api/types';
import { reasonOf } from '@/errors/ApiError';
import { cellKey, parseCell } from '@/fields/cells';
import { defaultOf } from '@/fields/defaults';
import { splitList } from '@/fields/formats/lists';
import { findRowsNamed, type LinkedRow } from '@/fields/pickers/LinkPicker';
import { type FormQuestion, labelOf } from '@/views/form/questions';

/** Each costs a request. */
const MOST_LINKED_ROWS = 20;

/** How a question starts out, by the form's address or else by its field's default. */
export interface Prefill {
  hidden: boolean;
  value: unknown;
  /** Why its text could not be used. */
  problem?: string;
}

/** The last parameter that names the question: by its label, else by its field's name, else by its field's key. */
function parameterFor(question: FormQuestion, prefix: string, parameters: URLSearchParams): string | undefined {
  const given = new Map([...parameters].map(([key, text]) => [key.toLowerCase(), text]));
  return [labelOf(question), question.field.name, cellKey(question.field)]
    .map((name) => given.get(prefix + name.toLowerCase()))
    .find((text) => text !== undefined);
}

async function linkedRows(text: string, field: Field, slug: string): Promise<LinkedRow[]> {
  const single = field.link_row_multiple_relationships === false;
  const names = single ? [text.trim()] : splitList(text);
  if (names.length > MOST_LINKED_ROWS) throw new Error(`It names more than ${MOST_LINKED_ROWS} rows.`);
  const rows = names.map(async (name) => {
    const [row, another] = await findRowsNamed(field, slug, name);
    if (!row || another) throw new Error(`“${name}” does not name one of the choices.`);
    return row;
  });
  return Promise.all(rows);
}

/** Reads `prefill_NAME=` and `hide_NAME`. A question whose text cannot be used is never hidden. */
export async function prefillOf(question: FormQuestion, parameters: URLSearchParams, slug: string): Promise<Prefill> {
  const { field } = question;
  const hidden = parameterFor(question, 'hide_', parameters) !== undefined;
  const text = parameterFor(question, 'prefill_', parameters);
  if (text === undefined) return { hidden, value: defaultOf(field) };
  try {
    const linking = field.type === 'link_row' && text.trim();
    return { hidden, value: linking ? await linkedRows(text, field, slug) : parseCell(text, field, []) };
  } catch (cause) {
    return {
      hidden: false,
      value: defaultOf(field),
      problem: `The answer that came with the link could not be used. ${reasonOf(cause)}`,
    };
  }
}
