import { Input, Popover, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { api } from '@/api/client';
import type { Field, Filter } from '@/api/types';
import { holdsText } from '@/fields/filterValues';
import { type LinkedRow, LinkPicker } from '@/fields/pickers/LinkPicker';
import { type FilterInputProps, holdsAnyId, idsIn, withNegative } from '@/filters/FilterKind';
import { PartInput } from '@/filters/inputs';

const GONE = '(deleted or hidden row)';

/** A colour rule or a form's condition comes without the name of its row, and a view's filter with an earlier one. */
function useRowNames(field: Field, { value, preload_values }: Filter): string {
  const [tableId, ids] = [Number(field.link_row_table_id), idsIn(value)];
  const { data, isError } = useQuery({
    queryKey: ['table', tableId, 'row-names', ids],
    queryFn: () =>
      api.get<Record<number, Record<number, string>>>('/database/rows/names/', {
        [`table__${tableId}`]: ids.join(','),
      }),
    enabled: ids.length > 0,
    gcTime: 0,
  });
  if (isError) return preload_values?.display_name || '(a row that cannot be shown)';
  if (!data && ids.length > 0) return '…';
  const names = ids.map((id) => data?.[tableId]?.[id]).map((name) => (name === '' ? '(unnamed row)' : (name ?? GONE)));
  return names.join(' or ') || GONE;
}

function RowInput({ field, filter, onChange }: FilterInputProps) {
  const [opened, { toggle, close }] = useDisclosure();
  const names = useRowNames(field, filter);
  return (
    <Popover opened={opened} onDismiss={close} withinPortal={false} floatingStrategy="fixed" width={260}>
      <Popover.Target>
        <Input component="button" type="button" size="xs" pointer aria-label="Value" onClick={toggle}>
          <Text span display="block" size="xs" truncate>
            {filter.value ? names : 'Choose…'}
          </Text>
        </Input>
      </Popover.Target>
      <Popover.Dropdown p={0}>
        <LinkPicker
          field={{ ...field, link_row_multiple_relationships: false }}
          value={[]}
          onChange={([row]) => onChange(String(row?.id ?? ''))}
          onDone={close}
        />
      </Popover.Dropdown>
    </Popover>
  );
}

const namesRow = (cell: unknown, value: string) => (cell as LinkedRow[]).some((row) => holdsText(row.value, value));

/** The server names the row only while it exists. */
function namedRow({ value, preload_values }: Filter): LinkedRow[] {
  const name = preload_values?.display_name;
  return typeof name === 'string' ? [{ id: Number(value), value: name }] : [];
}

export default [
  ...withNegative(
    { type: 'link_row_has', label: 'has', rank: 1, Input: RowInput, matches: holdsAnyId, implies: namedRow },
    'link_row_has_not',
    'does not have',
  ),
  ...withNegative(
    { type: 'link_row_contains', label: 'contains', rank: 2, Input: PartInput, matches: namesRow },
    'link_row_not_contains',
    'does not contain',
  ),
];
