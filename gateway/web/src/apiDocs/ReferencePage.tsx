import { Accordion, Anchor, Code, Group, Stack, Text, Title } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { SearchXIcon } from 'lucide-react';
import { useState } from 'react';
import { exchange } from '@/api/http';
import { PageFrame } from '@/layout/PageFrame';
import { Snippet } from '@/ui/copying';
import { SearchInput } from '@/ui/forms';
import { EmptyState, Loaded } from '@/ui/states';
import { includesText } from '@/ui/text';
import { MethodBadge } from './MethodBadge';
import { type ApiOperation, bodySketch, type OpenApiDocument, sketchOf } from './openApi';

export default function ReferencePage() {
  const query = useQuery({ queryKey: ['openapi'], queryFn: () => exchange<OpenApiDocument>('GET', '/schema.json') });
  const [search, setSearch] = useState('');
  const intro = (
    <>
      Every route of this installation, from its{' '}
      <Anchor href="/api/schema.json" target="_blank" underline="always">
        OpenAPI document
      </Anchor>
      .
    </>
  );
  const action = <SearchInput label="Find a route" value={search} onSearch={setSearch} />;
  return (
    <PageFrame title="API reference" intro={intro} action={action}>
      <Loaded query={query}>{(document) => <RouteList document={document} search={search} />}</Loaded>
    </PageFrame>
  );
}

function RouteList({ document, search }: { document: OpenApiDocument; search: string }) {
  const [opened, setOpened] = useState<string | null>(null);
  const routes = Object.entries(document.paths)
    .flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, operation]) => ({
        path,
        operation,
        method: method.toUpperCase(),
        tag: operation.tags?.[0] ?? 'Other',
      })),
    )
    .filter(({ path, operation, tag }) => includesText(`${path} ${operation.summary} ${tag}`, search));
  if (routes.length === 0) return <EmptyState icon={SearchXIcon} title="No route matches" />;

  return [...new Set(routes.map(({ tag }) => tag))].sort().map((tag) => (
    <section key={tag}>
      <Title order={2} mb="xs">
        {tag}
      </Title>
      <Accordion variant="contained" value={opened} onChange={setOpened} transitionDuration={0}>
        {routes
          .filter((route) => route.tag === tag)
          .map(({ method, path, operation }) => (
            <Accordion.Item key={method + path} value={method + path}>
              <Accordion.Control styles={{ label: { paddingBlock: 8 } }}>
                <Group component="span" gap="xs" pr="xs">
                  <MethodBadge method={method} />
                  <Text span ff="monospace" size="xs" flex="1 1 200px" className="prose">
                    {path}
                  </Text>
                  <Text span size="xs" c="dimmed" visibleFrom="sm">
                    {operation.summary}
                  </Text>
                </Group>
              </Accordion.Control>
              <Accordion.Panel>
                {opened === method + path && <RouteDetails operation={operation} document={document} />}
              </Accordion.Panel>
            </Accordion.Item>
          ))}
      </Accordion>
    </section>
  ));
}

function RouteDetails({ operation, document }: { operation: ApiOperation; document: OpenApiDocument }) {
  const [status, reply] = Object.entries(operation.responses ?? {})[0] ?? [];
  const [sent, received] = [bodySketch(operation.requestBody, document), bodySketch(reply, document)];
  return (
    <Stack gap="xs">
      {operation.description && <Text size="sm">{operation.description}</Text>}
      {operation.parameters && <Title order={3}>Parameters</Title>}
      {operation.parameters?.map((parameter) => (
        <Text key={parameter.name} size="sm">
          <Code>{parameter.name}</Code> {String(sketchOf(parameter.schema, document))}, in the {parameter.in}.{' '}
          {parameter.description}
        </Text>
      ))}
      {sent && (
        <>
          <Title order={3}>Body</Title>
          <Snippet code={sent} />
        </>
      )}
      <Title order={3}>
        Reply: {status} {reply?.description}
      </Title>
      {received && <Snippet code={received} />}
    </Stack>
  );
}
