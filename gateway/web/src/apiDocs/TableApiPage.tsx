import { Anchor, Code, Group, Table } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { fieldTypesQuery, filterTypesOf } from '@/api/queries/fields';
import { FieldGlyph } from '@/fields/CellView';
import { cellKey, isEditable } from '@/fields/cells';
import { kindOf } from '@/fields/registry';
import { TableFrame } from '@/layout/TableFrame';
import { workspacePath } from '@/navigation/paths';
import { usePlace } from '@/navigation/usePlace';
import { Listing } from '@/ui/listing';
import { ExampleList } from './ExampleList';

export default function TableApiPage() {
  const { workspace } = usePlace();
  const types = useQuery(fieldTypesQuery).data;
  const intro = workspace && (
    <>
      Read and write this table from your own code, with an{' '}
      <Anchor component={Link} underline="always" to={workspacePath(workspace, 'tokens')}>
        API token
      </Anchor>
      . The{' '}
      <Anchor component={Link} underline="always" to="/api-reference">
        reference
      </Anchor>{' '}
      has every route.
    </>
  );
  return (
    <TableFrame title="API" needs="database.table.list_rows" intro={intro}>
      {(table, fields) => (
        <>
          <Listing head={['Field', 'Key', 'Type', 'Example', 'Filters']}>
            {fields.map((field) => (
              <Table.Tr key={field.id}>
                <Table.Td fw={500}>
                  <Group gap={6} wrap="nowrap">
                    <FieldGlyph field={field} />
                    {field.name}
                  </Group>
                </Table.Td>
                <Table.Td>
                  <Code>{cellKey(field)}</Code>
                </Table.Td>
                <Table.Td>
                  {field.type}
                  {!isEditable(field) && ', read-only'}
                  {field.required && ', required'}
                </Table.Td>
                <Table.Td>
                  <Code>{JSON.stringify(kindOf(field).example(field))}</Code>
                </Table.Td>
                <Table.Td fz="xs" c="dimmed" maw={280}>
                  <details>
                    <summary>Show</summary>
                    {filterTypesOf(field, types ?? []).join(', ')}
                  </details>
                </Table.Td>
              </Table.Tr>
            ))}
          </Listing>
          <ExampleList table={table} fields={fields} />
        </>
      )}
    </TableFrame>
  );
}
