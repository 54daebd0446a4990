import {
  Box,
  Button,
  CloseButton,
  Container,
  Group,
  NativeSelect,
  Paper,
  SimpleGrid,
  Stack,
  Switch,
  Text,
} from '@mantine/core';
import { ClipboardListIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Field, FieldOption, View } from '@/api/types';
import { FieldGlyph } from '@/fields/CellView';
import { isEditable } from '@/fields/cells';
import { FilterTreeEditor } from '@/filters/FilterTreeEditor';
import { wholeTreeEdits } from '@/filters/tree';
import { LazyText } from '@/ui/forms';
import { AddButton } from '@/ui/parts';
import { SortableList } from '@/ui/SortableList';
import { EmptyState } from '@/ui/states';
import { reorderFields, updateFieldOptions, updateView } from '@/views/changes';
import { orderedFields, useViewScope } from '@/views/scope';
import { FormImage } from './FormImage';
import { PreviewLink } from './PreviewLink';
import { treeOfQuestion } from './questions';

export default function FormBuilder() {
  const scope = useViewScope();
  const { view, options, rights } = scope;
  const askable = orderedFields(scope).filter((field) => isEditable(field) && field.type !== 'multiple_collaborators');
  const asked = askable.filter((field) => options[field.id]?.enabled);
  const unasked = askable.filter((field) => !asked.includes(field));
  const ask = (added: Field[]) =>
    updateFieldOptions(
      view,
      Object.fromEntries([...asked, ...added].map(({ id }, order) => [id, { enabled: true, order }])),
    );

  if (!rights.editView) {
    return (
      <EmptyState icon={ClipboardListIcon} title={view.title || view.name} action={rights.createRow && <PreviewLink />}>
        Answers to this form become rows of the table.
      </EmptyState>
    );
  }
  return (
    <Box className="scroll" bg="var(--panel)" py="lg">
      <Container size={680}>
        <Stack gap="sm">
          <Paper withBorder p="md">
            <Stack gap="xs">
              <LazyText
                label="Title"
                size="md"
                placeholder={view.name}
                value={view.title ?? ''}
                onSave={(title) => updateView(view, { title })}
              />
              <LazyText
                label="Introduction"
                multiline
                value={view.description ?? ''}
                onSave={(description) => updateView(view, { description })}
              />
              <SimpleGrid cols={2} spacing="xs">
                <FormImage option="logo_image" label="Logo" />
                <FormImage option="cover_image" label="Cover" />
              </SimpleGrid>
            </Stack>
          </Paper>
          <SortableList items={asked} onReorder={(ordered) => reorderFields(view, ordered)}>
            {(field, grip) => <Question field={field} grip={grip} earlier={asked.slice(0, asked.indexOf(field))} />}
          </SortableList>
          <Paper withBorder p="md" bg="none" style={{ borderStyle: 'dashed' }}>
            <Text size="sm" fw={500} mb="xs">
              {asked.length ? 'Add a question' : 'Choose the fields that the form asks for'}
            </Text>
            <Group gap={6}>
              {unasked.map((field) => (
                <Button
                  key={field.id}
                  size="xs"
                  variant="default"
                  leftSection={<FieldGlyph field={field} />}
                  onClick={() => ask([field])}
                >
                  {field.name}
                </Button>
              ))}
              {unasked.length > 1 && <AddButton onClick={() => ask(unasked)}>Add all</AddButton>}
              {rights.createField && <AddButton onClick={() => scope.editField()}>New field</AddButton>}
            </Group>
          </Paper>
          <Ending />
        </Stack>
      </Container>
    </Box>
  );
}

function Question({ field, grip, earlier }: { field: Field; grip: ReactNode; earlier: Field[] }) {
  const { view, options } = useViewScope();
  const option = options[field.id] ?? {};
  const change = (changes: FieldOption) => updateFieldOptions(view, { [field.id]: changes });
  const tree = treeOfQuestion(option);
  const edits = wholeTreeEdits(tree, ({ conjunction, filters, groups }) =>
    change({ condition_type: conjunction, conditions: filters, condition_groups: groups }),
  );
  return (
    <Paper component="section" aria-label={field.name} withBorder p="md" pt="xs">
      <Group gap={6} mb={6} wrap="nowrap">
        <FieldGlyph field={field} />
        <Text size="xs" c="dimmed" flex={1} truncate>
          {field.name}
        </Text>
        {grip}
        <CloseButton size="sm" aria-label={`Do not ask for ${field.name}`} onClick={() => change({ enabled: false })} />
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
            label="Required"
            checked={option.required ?? false}
            onChange={(event) => change({ required: event.target.checked })}
          />
          {earlier.length > 0 && (
            <Switch
              size="xs"
              label="Depends on earlier answers"
              checked={option.show_when_matching_conditions ?? false}
              onChange={(event) => change({ show_when_matching_conditions: event.target.checked })}
            />
          )}
        </Group>
        {option.show_when_matching_conditions && <FilterTreeEditor tree={tree} edits={edits} fields={earlier} />}
      </Stack>
    </Paper>
  );
}

function Ending() {
  const { view } = useViewScope();
  return (
    <Paper withBorder p="md">
      <Stack gap="xs">
        <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xs">
          <LazyText
            label="Button"
            value={view.submit_text ?? ''}
            onSave={(submit_text) => updateView(view, { submit_text })}
          />
          <NativeSelect
            label="Afterwards"
            value={view.submit_action}
            data={[
              { value: 'MESSAGE', label: 'Show a message' },
              { value: 'REDIRECT', label: 'Go to a web page' },
            ]}
            onChange={(event) => updateView(view, { submit_action: event.target.value as View['submit_action'] })}
          />
        </SimpleGrid>
        {view.submit_action === 'REDIRECT' ? (
          <LazyText
            label="Web page"
            placeholder="https://"
            value={view.submit_action_redirect_url ?? ''}
            onSave={(url) => updateView(view, { submit_action_redirect_url: url })}
          />
        ) : (
          <LazyText
            label="Message"
            multiline
            placeholder="Thank you. Your answers were saved."
            value={view.submit_action_message ?? ''}
            onSave={(message) => updateView(view, { submit_action_message: message })}
          />
        )}
      </Stack>
    </Paper>
  );
}
