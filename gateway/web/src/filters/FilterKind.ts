import type { ComponentType } from 'react';
import type { Field, Filter, Member } from '@/api/types';

export interface FilterInputProps {
  field: Field;
  filter: Filter;
  onChange: (value: string) => void;
}

/** All that the client knows about a filter. Each is one file in `kinds/`, which registers it with its variants. */
export interface FilterKind {
  type: string;
  label: string;
  /** Its place among a field's filters; the first is the default. */
  rank: number;
  /** Left out if the filter takes no value. */
  Input?: ComponentType<FilterInputProps>;
  /** Whether its value is typed, and so stays when another such filter is chosen. */
  typed?: true;
  /** Shown where it is in use, but not offered. */
  unlisted?: true;
  initial?: string;
  /** Whether a value switches the filter off; by default a blank one does. */
  isOff?(value: string, field: Field): boolean;
  /** The server filters rows. This serves row colours and a form's conditions, which the client applies. */
  matches(cell: unknown, value: string, field: Field): boolean;
  /** The cell that a new row takes to pass, if the filter points to one. It may throw if the field cannot hold it. */
  implies?(filter: Filter, field: Field, members: Member[]): unknown;
}

/** A filter and its negative, which matches exactly the rows that it leaves out. */
export function withNegative(kind: FilterKind, type: string, label: string): FilterKind[] {
  const matches: FilterKind['matches'] = (...given) => !kind.matches(...given);
  return [kind, { ...kind, type, label, rank: kind.rank + 0.5, matches, implies: undefined }];
}

export function idsIn(value: string): number[] {
  return value
    .split(',')
    .filter((id) => /^\s*\d+\s*$/.test(id))
    .map(Number);
}

/** The one of the items that a filter's ids name. Where they name several, none is implied. */
export function onlyNamed<T extends { id: number }>(items: T[], value: string): T | undefined {
  const named = items.filter(({ id }) => idsIn(value).includes(id));
  return named.length === 1 ? named[0] : undefined;
}

/** Whether a cell of options, people or linked rows holds any of the ids, which are given with commas. */
export function holdsAnyId(cell: unknown, ids: string): boolean {
  const wanted = idsIn(ids);
  return ([cell ?? []].flat() as { id: number }[]).some(({ id }) => wanted.includes(id));
}
