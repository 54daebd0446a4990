import type { Field } from '@/api/types';
import { isBlank, textOf } from '@/fields/cells';
import { storedLike } from '@/fields/computedResults';
import { editableDate } from '@/fields/formats/dates';

/** What the server looks in: each option by itself, a number's plain digits, and a time in its field's zone or UTC. */
export function searchedTexts(cell: unknown, searched: Field): string[] {
  const field = storedLike(searched);
  if (isBlank(cell)) return [];
  if (field.type === 'number') return [String(cell)];
  if (['date', 'created_on', 'last_modified'].includes(field.type))
    return [editableDate(String(cell), { ...field, date_force_timezone: field.date_force_timezone ?? 'UTC' })];
  if (field.type === 'multiple_select')
    return (cell as unknown[]).map((option) => textOf(option, { ...field, type: 'single_select' }));
  return [textOf(cell, searched)];
}
