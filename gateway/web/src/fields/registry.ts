import { CircleHelpIcon } from 'lucide-react';
import type { FieldKind } from './FieldKind';

const files = import.meta.glob<FieldKind>('./kinds/*.{ts,tsx}', { eager: true, import: 'default' });

export const FIELD_KINDS = Object.values(files).sort((a, b) => a.rank - b.rank);

const byType = new Map(FIELD_KINDS.map((kind) => [kind.type, kind]));

/** A type that the server has and this client lacks is shown as it comes, and is not edited. */
const unknownKind: FieldKind = {
  type: 'unknown',
  label: 'Other',
  icon: CircleHelpIcon,
  rank: 0,
  empty: null,
  holds: () => true,
  text: (value) => (typeof value === 'string' ? value : JSON.stringify(value)),
  example: () => null,
};

export function kindOf(field: { type: string }): FieldKind {
  return byType.get(field.type) ?? unknownKind;
}
