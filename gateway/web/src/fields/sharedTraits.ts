import type { Person } from '@/api/types';
import { nthColor } from '@/ui/colors';
import { safeHref } from '@/ui/text';
import type { Face } from './FieldKind';
import { formatDate } from './formats/dates';
import { having, isDate, isText } from './valueChecks';

// What several field types have in common.

export const NUMBER_SUMMARIES = ['sum', 'average', 'median', 'min', 'max', 'std_dev', 'variance', 'unique_count'];

export const plainText = {
  empty: '',
  holds: isText,
  text: (value: string) => value,
  parse: (text: string) => text,
  summaries: ['unique_count'],
  unique: true as const,
};

export function linkedText(scheme: string) {
  return {
    ...plainText,
    face: (value: string): Face => ({ kind: 'text', text: value, href: safeHref(scheme + value) }),
  };
}

export const timeStamp = {
  empty: '',
  holds: isDate,
  text: formatDate,
  summaries: ['min', 'max', 'unique_count'],
  example: () => '2025-03-01T09:30:00Z',
};

export function personChip({ id, name }: Person) {
  return { id, text: name ?? `User ${id}`, color: `light-${nthColor(id)}` };
}

export const rowAuthor = {
  empty: null,
  holds: having('id', 'name'),
  text: (person: Person | null) => person?.name ?? '',
  face: (person: Person | null): Face => ({ kind: 'chips', chips: person ? [personChip(person)] : [] }),
  summaries: ['unique_count'],
  example: () => ({ id: 1, name: 'Ada' }),
};
