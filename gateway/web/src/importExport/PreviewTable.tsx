import { NativeSelect, Paper, Table, Text } from '@mantine/core';
import type { Field } from '@/api/types';
import { FieldGlyph } from '@/fields/CellView';
import { FIELD_KINDS, kindOf } from '@/fields/registry';
import type { ImportPreview } from './importing';
import type { ReadingProps } from './ReadingOptions';

const TYPE_CHOICES = FIELD_KINDS.filter((kind) => kind.importable).map(({ type, label }) => ({ value: type, label }));

/** `fields` are those of the table that the rows go into, if it exists. */
type Props = ReadingProps & { fields?: Field[] };

/** The file's first rows as they will be read. Each column's head chooses its type, or its field. */
export function PreviewTable(props: Props) {
  const { columns, rows } = props.preview;
  return (
    <Paper withBorder mah={300} tabIndex={0} style={{ overflow: 'auto' }}>
      <Table
        stickyHeader
        withColumnBorders
        layout="fixed"
        miw={columns.length * 170}
        borderColor="var(--line)"
        verticalSpacing={5}
      >
        <Table.Thead>
          <Table.Tr>
            {columns.map((column) => (
              <Table.Th key={column.name} bg="var(--panel)">
                <Text size="sm" fw={500} truncate mb={4}>
                  {column.name}
                </Text>
                <ColumnSelect {...props} column={column} />
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map((cells, place) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: a row of a file is known by its place
            <Table.Tr key={place}>
              {columns.map(({ name, type }, index) => (
                <Table.Td key={name} ta={type && kindOf({ type }).entry === 'decimal' ? 'right' : undefined}>
                  <Text size="sm" truncate mih={19} c={type ? undefined : 'dimmed'}>
                    {String(cells[index] ?? '').slice(0, 200)}
                  </Text>
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Paper>
  );
}

function ColumnSelect({ column, fields, chosen, onChange }: Props & { column: ImportPreview['columns'][number] }) {
  const { name } = column;
  const type = chosen.types?.[name] ?? column.type;
  const common = { size: 'xs', fw: 400, leftSection: type && <FieldGlyph field={{ type }} /> };
  if (!fields) {
    return (
      <NativeSelect
        {...common}
        aria-label={`Type of ${name}`}
        data={TYPE_CHOICES}
        value={type ?? ''}
        onChange={(event) => onChange({ types: { ...chosen.types, [name]: event.target.value } })}
      />
    );
  }
  return (
    <NativeSelect
      {...common}
      aria-label={`Field for ${name}`}
      data={[{ value: '', label: 'Leave out' }, ...fields.map((field) => field.name)]}
      value={{ [name]: column.field_name, ...chosen.fields }[name] ?? ''}
      onChange={(event) => onChange({ fields: { ...chosen.fields, [name]: event.target.value || null } })}
    />
  );
}
