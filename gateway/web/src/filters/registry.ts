import { type FieldTypeInfo, filterTypesOf } from '@/api/queries/fields';
import type { Field } from '@/api/types';
import type { FilterKind } from './FilterKind';

const files = import.meta.glob<FilterKind | FilterKind[]>('./kinds/*.{ts,tsx}', { eager: true, import: 'default' });

const kinds = Object.values(files)
  .flat()
  .sort((a, b) => a.rank - b.rank);
const byType = new Map(kinds.map((kind) => [kind.type, kind]));

export function filterKindOf(type: string): FilterKind | undefined {
  return byType.get(type);
}

/** The filters that fit a field: the server says which, so that the two never differ. */
export function filterKindsFor(field: Field, types: FieldTypeInfo[]): FilterKind[] {
  const fitting = filterTypesOf(field, types);
  const offered = kinds.filter((kind) => !kind.unlisted && fitting.includes(kind.type));
  // A checkbox takes both `boolean` and `equal`, which say the same.
  return offered.filter((kind) => offered.find(({ label }) => label === kind.label) === kind);
}
