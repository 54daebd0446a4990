import { CloseButton, Group, Paper, SimpleGrid, Stack, Switch, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Field, FieldOption } from '@/api/types';
import { FieldGlyph } from '@/fields/CellView';
import { FilterTreeEditor } from '@/filters/FilterTreeEditor';
import { wholeTreeEdits } from '@/filters/tree';
import { LazyText } from '@/ui/forms';
import { showProblem } from '@/ui/notices';
import { updateFieldOptions } from '@/views/changes';
import { useViewScope } from '@/views/scope';
import { isNeeded, treeOfQuestion } from './questions';
import { dependsOn, mustBeAsked, objectionToRemoving } from './rules';

export function QuestionEditor({ field, grip, asked }: { field: Field; grip: ReactNode; asked: Field[] }) {
  const { view, options } = useViewScope();
  const option = options[field.id] ?? {};
  const conditional = option.show_when_matching_conditions ?? false;
  const change = (changes: FieldOption) => updateFieldOptions(view, { [field.id]: changes });
  const tree = treeOfQuestion(option);
  const edits = wholeTreeEdits(tree, ({ conjunction, filters, groups }) =>
    change({ condition_type: conjunction, conditions: filters, condition_groups: groups }),
  );
  const earlier = asked.slice(0, asked.indexOf(field));
  // The API takes a condition on a later question too, and it must be possible to see and remove that.
  const sources = asked.filter((other) => earlier.includes(other) || dependsOn(field, other, options));
  const setConditional = (on: boolean) => {
    // Questions can have moved or gone while the conditions were off.
    const conditions = tree.filters.filter((filter) => earlier.some(({ id }) => id === filter.field));
    void change({
      show_when_matching_conditions: on,
      ...(on && conditions.length < tree.filters.length && { conditions }),
    });
  };
  const remove = () => {
    const objection = objectionToRemoving(field, asked, options);
    if (objection) showProblem('The question was not removed', objection);
    else void change({ enabled: false });
  };

  return (
    <Paper component="section" aria-label={field.name} withBorder p="md" pt="xs">
      <Group gap={6} mb={6} wrap="nowrap">
        <FieldGlyph field={field} />
        <Text size="xs" c="dimmed" flex={1} truncate>
          {field.name}
        </Text>
        {grip}
        <CloseButton size="sm" aria-label={`Do not ask for ${field.name}`} onClick={remove} />
      </Group>
      <Stack gap="xs">
        <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xs" verticalSpacing="xs">
          <LazyText
            aria-label="Question"
            placeholder={field.name}
            value={option.name ?? ''}
            onSave={(name) => change({ name })}
          />
          <LazyText
            aria-label="Help text"
            placeholder="Help text"
            value={option.description ?? ''}
            onSave={(description) => change({ description })}
          />
        </SimpleGrid>
        <Group>
          <Switch
            size="xs"
            label={field.required ? 'Required by the table' : 'Required'}
            disabled={field.required}
            checked={isNeeded({ ...option, field })}
            onChange={(event) => change({ required: event.target.checked })}
          />
          {(conditional || (earlier.length > 0 && !mustBeAsked(field))) && (
            <Switch
              size="xs"
              label="Depends on earlier answers"
              checked={conditional}
              onChange={(event) => setConditional(event.target.checked)}
            />
          )}
        </Group>
        {conditional && mustBeAsked(field) && (
          <Text role="alert" size="xs" c="var(--mantine-color-error)">
            The table requires this field, so the form asks for it whatever these conditions say.
          </Text>
        )}
        {conditional && <FilterTreeEditor tree={tree} edits={edits} fields={sources} />}
      </Stack>
    </Paper>
  );
}
