import type { Field } from '@/api/types';

/** Results that are named otherwise than the field type that stores the like. */
const STORED_AS: Record<string, string> = { char: 'text', single_file: 'file' };

/** A computed field as the stored field that its result, or each item of its list, resembles. */
export function itemField(field: Field): Field {
  const result = field.array_formula_type || field.formula_type;
  return result ? { ...field, type: STORED_AS[result] ?? result } : field;
}

export function isList(field: Field): boolean {
  return field.formula_type === 'array';
}

/** The stored field whose filters and summaries fit this one's cells. */
export function storedLike(field: Field): Field {
  return isList(field) ? field : itemField(field);
}

export function itemsOf(cell: unknown): unknown[] {
  return ((cell ?? []) as { value: unknown }[]).map((item) => item.value);
}
