import { Alert, Box, Button, Container, Group, NativeSelect, Paper, SimpleGrid, Stack, Text } from '@mantine/core';
import { ClipboardListIcon, TriangleAlertIcon } from 'lucide-react';
import type { Field, View } from '@/api/types';
import { FieldGlyph } from '@/fields/CellView';
import { LazyText } from '@/ui/forms';
import { showProblem } from '@/ui/notices';
import { AddButton } from '@/ui/parts';
import { SortableList } from '@/ui/SortableList';
import { EmptyState } from '@/ui/states';
import { reorderFields, updateFieldOptions, updateView } from '@/views/changes';
import { orderedFields, useViewScope } from '@/views/scope';
import { FormImage } from './FormImage';
import { PreviewLink } from './PreviewLink';
import { QuestionEditor } from './QuestionEditor';
import { isAskable, mustBeAsked, objectionToOrder } from './rules';

export default function FormBuilder() {
  const scope = useViewScope();
  const { view, options, rights } = scope;
  const askable = orderedFields(scope).filter(isAskable);
  const asked = askable.filter((field) => options[field.id]?.enabled);
  const unasked = askable.filter((field) => !asked.includes(field));
  const ask = (added: Field[]) =>
    updateFieldOptions(
      view,
      Object.fromEntries(
        [...new Set([...asked, ...added, ...unasked.filter(mustBeAsked)])].map(({ id }, order) => [
          id,
          { enabled: true, order },
        ]),
      ),
    );
  const reorder = (ordered: Field[]) => {
    const objection = objectionToOrder(asked, ordered, options);
    if (objection) showProblem('The question was not moved', objection);
    else void reorderFields(view, ordered);
  };
  const missing = scope.fields.filter((field) => mustBeAsked(field) && !asked.includes(field));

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
          {missing.map((field) => (
            <MissingQuestion key={field.id} field={field} onAsk={() => ask([field])} />
          ))}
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
          <SortableList items={asked} onReorder={reorder}>
            {(field, grip) => <QuestionEditor field={field} grip={grip} asked={asked} />}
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

function MissingQuestion({ field, onAsk }: { field: Field; onAsk: () => void }) {
  return (
    <Alert color="red" p="xs" icon={<TriangleAlertIcon />}>
      Nobody can send this form, because the table requires “{field.name}” and{' '}
      {isAskable(field) ? 'the form does not ask for it.' : 'a form cannot ask for it. Make the field optional.'}
      {isAskable(field) && (
        <Button display="block" mt={6} size="compact-sm" variant="default" maw="100%" onClick={onAsk}>
          Ask for {field.name}
        </Button>
      )}
    </Alert>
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
