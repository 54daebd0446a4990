import type { Field, Member } from '@/api/types';
import { isBlank, textOf } from '@/fields/cells';
import { joinList } from '@/fields/formats/lists';

/** The field's type and options when the entry was written, and what the entry's ids stood for. */
export interface CellMetadata {
  type?: string;
  select_options?: Record<string, { value: string }>;
  linked_rows?: Record<string, { value: string }>;
  collaborators?: Record<string, { name: string }>;
  [option: string]: unknown;
}

/** An entry holds a cell as it was written, so it is read by the field as that was then, whatever it has become. */
export function historyText(value: unknown, field: Field, metadata: CellMetadata, members: Member[]): string {
  if (isBlank(value)) return '';
  const { type = field.type, select_options, linked_rows, collaborators, ...options } = metadata;
  const optionName = (id: number) => select_options?.[id]?.value ?? 'A deleted option';
  const namers: Record<string, (id: number) => string> = {
    single_select: optionName,
    multiple_select: optionName,
    link_row: (id) => linked_rows?.[id]?.value || 'An unnamed row',
    multiple_collaborators: (id) =>
      (collaborators?.[id] ?? members.find((member) => member.user_id === id))?.name ?? 'A former member',
  };
  const nameOf = namers[type];
  if (nameOf) return joinList(([value].flat() as number[]).map(nameOf));
  const { id, table_id, name, primary } = field;
  return textOf(value, { ...(type === field.type && field), ...options, id, table_id, name, primary, type });
}
