import { Anchor, Code, Group, SegmentedControl, Stack, Table, Text, Title } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { Link } from 'react-router';
import { workspacePath } from '@/app/paths';
import { usePlace } from '@/app/usePlace';
import { FieldGlyph } from '@/fields/CellView';
import { cellKey, isEditable } from '@/fields/cells';
import { fieldTypesQuery, filterTypesOf } from '@/fields/queries';
import { kindOf } from '@/fields/registry';
import { TableFrame } from '@/table/TableFrame';
import { Snippet } from '@/ui/copying';
import { Listing } from '@/ui/listing';
import { examplesFor, LANGUAGES } from './examples';
import { MethodBadge } from './MethodBadge';

export default function TableApiPage() {
  const { workspace } = usePlace();
  const types = useQuery(fieldTypesQuery).data;
  const [language, setLanguage] = useState('curl');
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
          <Group justify="space-between" mt="sm">
            <Title order={2}>Examples</Title>
            <SegmentedControl
              size="xs"
              aria-label="Language"
              data={Object.keys(LANGUAGES)}
              value={language}
              onChange={setLanguage}
            />
          </Group>
          {examplesFor(table, fields).map((example) => (
            <Stack key={example.title} component="section" aria-label={example.title} gap={6}>
              <Group gap="xs">
                <MethodBadge method={example.method} />
                <Title order={3}>{example.title}</Title>
              </Group>
              <Text size="sm" c="dimmed">
                {example.note}
              </Text>
              <Snippet code={LANGUAGES[language]?.(location.origin + example.path, example) ?? ''} />
            </Stack>
          ))}
        </>
      )}
    </TableFrame>
  );
}
