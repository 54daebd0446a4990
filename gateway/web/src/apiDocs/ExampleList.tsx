import { Code, Group, SegmentedControl, Stack, Title } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { fieldTypesQuery, filterTypesOf } from '@/api/queries/fields';
import type { Field, TableSummary } from '@/api/types';
import { isEditable } from '@/fields/cells';
import { kindOf } from '@/fields/registry';
import { useCan } from '@/permissions/useCan';
import { Snippet } from '@/ui/copying';
import { Hint } from '@/ui/parts';
import { Loaded } from '@/ui/states';
import { CREATED, examplesFor } from './examples';
import { LANGUAGES } from './languages';
import { MethodBadge } from './MethodBadge';
import { sampleRow } from './sampleRow';

type LanguageName = keyof typeof LANGUAGES;

export function ExampleList({ table, fields }: { table: TableSummary; fields: Field[] }) {
  const can = useCan();
  const types = useQuery(fieldTypesQuery).data ?? [];
  const [name, setName] = useState<LanguageName>('curl');
  const language = LANGUAGES[name];
  const writable = fields.filter(
    (field) => isEditable(field) && can('database.table.field.write_values', { fieldId: field.id }),
  );
  // The values must stay the same while someone copies one example after another.
  const sample = useQuery({
    queryKey: ['sample-row', writable],
    queryFn: () => sampleRow(writable),
    staleTime: 'static',
    gcTime: 0,
    structuralSharing: false,
  });
  const sortable = fields.find(
    (field) =>
      kindOf(field).entry !== 'password' &&
      !field.array_formula_type &&
      filterTypesOf(field, types).includes('not_empty'),
  );
  // Someone who may only read gets the examples that their token can run.
  const readOnly = !can('database.table.create_row');
  return (
    <>
      <Group justify="space-between" mt="sm">
        <Title order={2}>Examples</Title>
        <SegmentedControl
          size="xs"
          aria-label="Language"
          data={Object.keys(LANGUAGES)}
          value={name}
          onChange={(chosen) => setName(chosen as LanguageName)}
        />
      </Group>
      <Step title="Set up" code={language.setUp(`${location.origin}/api`)}>
        Run <Code>export ROWHOUSE_TOKEN=…</Code> with your token’s key. Then paste this and the examples, in their
        order, into {language.place}.
      </Step>
      <Loaded query={sample}>
        {(row) =>
          examplesFor(table, row, sortable)
            .filter(({ method, path }) => !readOnly || (method === 'GET' && !path.includes(CREATED)))
            .map((example) => (
              <Step key={example.title} title={example.title} method={example.method} code={language.write(example)}>
                {example.note}
              </Step>
            ))
        }
      </Loaded>
    </>
  );
}

type StepProps = { title: string; method?: string; code: string; children: ReactNode };

function Step({ title, method, code, children }: StepProps) {
  return (
    <Stack component="section" aria-label={title} gap={6}>
      <Group gap="xs">
        {method && <MethodBadge method={method} />}
        <Title order={3}>{title}</Title>
      </Group>
      <Hint>{children}</Hint>
      <Snippet code={code} />
    </Stack>
  );
}
