import type { Field, SelectOption } from '@/api/types';

/** Joins texts with commas, quoting those that hold one. */
export function joinList(items: string[]): string {
  return items.map((item) => (/[",]/.test(item) ? `"${item.replaceAll('"', '""')}"` : item)).join(', ');
}

export function splitList(text: string): string[] {
  const items = [...text.matchAll(/\s*(?:"((?:[^"]|"")*)"\s*(?=,|$)|([^,]+))/g)];
  return [...new Set(items.map(([, quoted, bare]) => quoted?.replaceAll('""', '"') ?? bare?.trim() ?? ''))].filter(
    Boolean,
  );
}

export function optionNamed(text: string, field: Field): SelectOption {
  const options = field.select_options ?? [];
  const option =
    options.find(({ value }) => value === text) ??
    options.find(({ value }) => value.toLowerCase() === text.toLowerCase());
  if (!option) throw new Error(`“${text}” is not an option of ${field.name}.`);
  return option;
}

/** A cell's option as the field now has it, since the row may have been read before a rename. */
export function optionChip(option: SelectOption, field: Field) {
  const { value, color } = field.select_options?.find(({ id }) => id === option.id) ?? option;
  return { id: option.id, text: value, color };
}
