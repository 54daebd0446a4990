import { Anchor, Button, Group, Paper, Stack, Text, Textarea, Title } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { Link } from 'react-router';
import { databasesQuery } from '@/api/queries/workspaces';
import type { Field, Row } from '@/api/types';
import { cellKey, editTextOf, textOf } from '@/fields/cells';
import { isListChange } from '@/fields/listChanges';
import { kindOf } from '@/fields/registry';
import { tablePath } from '@/navigation/paths';
import { useStore } from '@/ui/Store';
import { plural } from '@/ui/text';
import { useLeaveWarning } from '@/ui/useLeaveWarning';
import { asTyped, isDraft, keysOf } from './edits';
import { resumeEdits, retry, retryUnanswered } from './retrying';
import { pendingEdits, rowsOf } from './TableRows';
import { type UnsavedEdit, unsavedEdits } from './UnsavedEdits';
import './rows.css';

/** Keeps on screen what was entered and not saved, wherever the user goes meanwhile. */
export function UnsavedPanel() {
  const edits = useStore(unsavedEdits);
  useEffect(resumeEdits, []);
  useWindowEvent('online', retryUnanswered);
  useLeaveWarning(() => unsavedEdits.get().length + pendingEdits().length > 0);
  if (edits.length === 0) return null;
  return (
    <Paper component="section" aria-label="Not saved" className="unsaved" withBorder shadow="lg">
      <Group justify="space-between" px="sm" pt="xs">
        <Title order={2} size="sm" c="var(--mantine-color-error)">
          {plural(edits.length, 'change')} not saved
        </Title>
        {edits.length > 1 && (
          <Button size="compact-xs" variant="light" onClick={() => edits.forEach(retry)}>
            Try all again
          </Button>
        )}
      </Group>
      {edits.map((edit) => (
        <Entry key={edit.key} edit={edit} />
      ))}
    </Paper>
  );
}

function Entry({ edit }: { edit: UnsavedEdit }) {
  const table = useQuery(databasesQuery)
    .data?.flatMap(({ tables }) => tables)
    .find(({ id }) => id === edit.tableId);
  const [row, another] = edit.rows as [Row, ...Row[]];
  const where = table ? ` in ${table.name}` : '';
  const discard = () => {
    unsavedEdits.remove(edit);
    // A request that got no answer may have taken effect.
    rowsOf(edit.tableId).feed.rearranged();
  };
  return (
    <Stack gap={6} p="sm" className="unsaved-entry">
      <Text size="sm" fw={600} className="prose">
        {another && `${plural(edit.rows.flatMap(keysOf).length, 'cell')}${where}`}
        {!another && isDraft(row.id) && `A new row${where}`}
        {!another && !isDraft(row.id) && (
          <Anchor component={Link} inherit to={table ? `${tablePath(table)}/row/${row.id}` : '/trash'}>
            {edit.title ? `“${edit.title}”` : 'A row'}
            {where}
          </Anchor>
        )}
      </Text>
      {!another &&
        edit.fields
          .filter((field) => cellKey(field) in row)
          .map((field) => <UnsavedCell key={field.id} edit={edit} row={row} field={field} />)}
      <Text size="xs" role="alert" c="var(--mantine-color-error)" className="prose">
        {edit.reason}
        {edit.unanswered && isDraft(row.id) && ' Look whether the row is there before you try again.'}
      </Text>
      <Group gap="xs">
        <Button size="compact-sm" onClick={() => retry(edit)}>
          Try again
        </Button>
        <Button size="compact-sm" variant="default" onClick={discard}>
          Discard
        </Button>
      </Group>
    </Stack>
  );
}

function UnsavedCell({ edit, row, field }: { edit: UnsavedEdit; row: Row; field: Field }) {
  const value = row[cellKey(field)];
  const { entry, Control } = kindOf(field);
  if (isListChange(value)) {
    const told = (verb: string, items: unknown[]) => (items.length > 0 ? `${verb} ${textOf(items, field)}` : []);
    return <Described field={field} text={[told('add', value.add), told('remove', value.remove)].flat().join('; ')} />;
  }
  if (Control || entry === 'password') return <Described field={field} text={textOf(value, field)} />;
  const retype = (text: string) =>
    unsavedEdits.change(edit, {
      rows: [{ ...row, [cellKey(field)]: text }],
      fields: edit.fields.map((other) => (other === field ? asTyped(field) : other)),
    });
  return (
    <Textarea
      size="xs"
      autosize
      maxRows={4}
      label={field.name}
      value={editTextOf(value, field)}
      onChange={(event) => retype(event.target.value)}
    />
  );
}

function Described({ field, text }: { field: Field; text: string }) {
  return (
    <Text size="xs" className="prose">
      {field.name}: {text}
    </Text>
  );
}
