import { Alert, Button, Group, NativeSelect, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { TriangleAlertIcon } from 'lucide-react';
import { fieldTypesQuery } from '@/api/queries/fields';
import { viewsQuery } from '@/api/queries/views';
import type { BrokenFilter } from '@/api/types';
import { freshFilter } from '@/filters/FilterTreeEditor';
import { filterKindsFor } from '@/filters/registry';
import { namedChoices } from '@/ui/text';
import { describeFault, isClosed } from '@/views/brokenFilters';
import { removePart, updatePart } from '@/views/changes';
import { orderedFields, useViewScope } from '@/views/scope';

/** Says which filters keep visitors from the view's rows, and offers to mend or remove each. */
export function BrokenFilterList() {
  const { view } = useViewScope();
  // No message tells a view that a row which one of its filters names has been deleted.
  useQuery({ ...viewsQuery(view.table_id), refetchOnMount: 'always' });
  // Where nobody else is looking, a filter without a value is just one that is being written.
  const broken = view.broken_filters.filter(({ reason }) => view.public || !reason.endsWith('_value'));
  if (broken.length === 0) return null;
  return (
    <Alert color="yellow" icon={<TriangleAlertIcon />} p="sm">
      <Stack gap="xs">
        <Text size="sm" fw={600}>
          {view.public && isClosed(view)
            ? 'Visitors see no rows until you mend or remove these filters'
            : 'Visitors would see no rows because of these filters'}
        </Text>
        {broken.map((filter) => (
          <Remedies key={filter.id} filter={filter} />
        ))}
      </Stack>
    </Alert>
  );
}

function Remedies({ filter }: { filter: BrokenFilter }) {
  const scope = useViewScope();
  const { view } = scope;
  const types = useQuery(fieldTypesQuery).data ?? [];
  const fields = orderedFields(scope).filter((field) => filterKindsFor(field, types).length > 0);
  const listed = view.filters.some(({ id }) => id === filter.id);
  const fault = describeFault(filter, scope.fields);
  const moveTo = (id: number) => {
    const field = fields.find((candidate) => candidate.id === id);
    if (field) void updatePart(view, 'filters', filter.id, freshFilter(field, types));
  };
  return (
    <Stack gap={4} role="group" aria-label={fault}>
      <Text size="sm">{fault}</Text>
      <Group gap="xs">
        {!listed && (
          <NativeSelect
            size="xs"
            maw={200}
            aria-label="Filter by a field instead"
            value=""
            data={[{ value: '', label: 'Filter instead by…' }, ...namedChoices(fields)]}
            onChange={(event) => moveTo(Number(event.target.value))}
          />
        )}
        {listed && filter.reason === 'cells_converted' && (
          <Button size="xs" variant="default" onClick={() => updatePart(view, 'filters', filter.id, {})}>
            Keep it as it is
          </Button>
        )}
        <Button size="xs" variant="default" onClick={() => removePart(view, 'filters', filter.id)}>
          {view.public ? 'Remove it, and show what it hid' : 'Remove it'}
        </Button>
      </Group>
    </Stack>
  );
}
