import { Input, Popover, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { Filter } from '@/api/types';
import { type LinkedRow, LinkPicker } from '@/fields/pickers/LinkPicker';
import { type FilterInputProps, holdsAnyId, withNegative } from '@/filters/FilterKind';
import { TextFilterInput } from '@/filters/inputs';
import { includesText } from '@/ui/text';

function RowInput({ field, filter, onChange }: FilterInputProps) {
  const [opened, { toggle, close }] = useDisclosure();
  return (
    <Popover opened={opened} onDismiss={close} withinPortal={false} floatingStrategy="fixed" width={260}>
      <Popover.Target>
        <Input component="button" type="button" size="xs" pointer aria-label="Value" onClick={toggle}>
          <Text span display="block" size="xs" truncate>
            {filter.value ? (filter.preload_values?.display_name ?? `Row ${filter.value}`) : 'Choose…'}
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

const namesRow = (cell: unknown, value: string) => (cell as LinkedRow[]).some((row) => includesText(row.value, value));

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
    { type: 'link_row_contains', label: 'contains', rank: 2, Input: TextFilterInput, matches: namesRow },
    'link_row_not_contains',
    'does not contain',
  ),
];
