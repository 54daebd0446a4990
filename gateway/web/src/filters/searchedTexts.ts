import type { Field } from '@/api/types';
import { isBlank, textOf } from '@/fields/cells';
import { storedLike } from '@/fields/computedResults';
import { kindOf } from '@/fields/registry';

/** The texts of a cell in which the server looks for a part. */
export function searchedTexts(cell: unknown, searched: Field): string[] {
  const field = storedLike(searched);
  if (isBlank(cell)) return [];
  return kindOf(field).searchedTexts?.(cell, field) ?? [textOf(cell, searched)];
}
