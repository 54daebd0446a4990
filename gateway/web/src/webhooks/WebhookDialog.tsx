import { Button, Checkbox, Group, Modal, MultiSelect, NativeSelect, Textarea, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { SendIcon } from 'lucide-react';
import { useState } from 'react';
import { reload } from '@/api/cache';
import { api } from '@/api/client';
import { changesBetween } from '@/api/merge';
import type { Field, Reply, TableSummary } from '@/api/types';
import { CopyField } from '@/ui/copying';
import { DialogForm, NEEDED, useDraft, useSubmit } from '@/ui/forms';
import { namedChoices } from '@/ui/text';
import { useReturnFocus } from '@/ui/useReturnFocus';
import { CallDetails, CallStatus } from './calls';
import { UPDATED, WEBHOOK_EVENTS, type Webhook, watchedFields } from './webhook';

type TestResult = Reply<'WebhookTestResult'>;

interface Props {
  table: TableSummary;
  fields: Field[];
  webhook?: Webhook;
  onClose: () => void;
}

/** Made here, so that a test call is signed as the saved webhook’s calls will be. */
function newSecret(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(32)), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

function draftOf(webhook: Webhook | undefined) {
  return {
    name: webhook?.name ?? '',
    url: webhook?.url ?? '',
    request_method: webhook?.request_method ?? 'POST',
    signing_secret: webhook ? webhook.signing_secret : newSecret(),
    use_user_field_names: webhook?.use_user_field_names ?? true,
    events: webhook?.events ?? [],
    watched: watchedFields(webhook).map(String),
    headerLines: Object.entries(webhook?.headers ?? {})
      .map((header) => header.join(': '))
      .join('\n'),
  };
}

type Draft = ReturnType<typeof draftOf>;

function requestOf({ watched, headerLines, ...draft }: Draft) {
  const headers = headerLines
    .split('\n')
    .filter((line) => line.trim())
    .map((line) => {
      const [name = '', ...value] = line.split(':');
      return [name.trim(), value.join(':').trim()];
    });
  return {
    ...draft,
    headers: Object.fromEntries(headers),
    include_all_events: draft.events.length === 0,
    event_config: draft.events.includes(UPDATED) ? [{ event_type: UPDATED, fields: watched.map(Number) }] : [],
  };
}

/** Only what has been edited, so that a colleague's changes stay. The events mean nothing without their switch. */
function changesOf(opened: Draft, draft: Draft) {
  const request = requestOf(draft);
  const changes = changesBetween(requestOf(opened), request);
  return changes.events ? { ...changes, include_all_events: request.include_all_events } : changes;
}

export function WebhookDialog({ table, fields, webhook, onClose }: Props) {
  const { draft, set, bind, bindChecked } = useDraft(draftOf(webhook));
  const [opened] = useState(draft);
  const submit = useSubmit(async () => {
    await (webhook
      ? api.patch(`/database/webhooks/${webhook.id}/`, changesOf(opened, draft))
      : api.post(`/database/webhooks/table/${table.id}/`, requestOf(draft)));
    await reload(['webhooks']);
    onClose();
  });
  const test = useMutation({
    mutationFn: () =>
      api.post<TestResult>(`/database/webhooks/table/${table.id}/test-call/`, {
        ...requestOf(draft),
        event_type: draft.events[0] ?? 'rows.created',
      }),
  });
  useReturnFocus();
  const gone = [...new Set([...opened.watched, ...draft.watched])]
    .filter((id) => !fields.some((field) => String(field.id) === id))
    .map((value) => ({ value, label: 'A deleted or hidden field' }));

  return (
    <Modal
      opened
      onClose={onClose}
      size="lg"
      title={webhook ? 'Edit webhook' : 'New webhook'}
      closeOnClickOutside={false}
    >
      <DialogForm
        submit={{ ...submit, problem: submit.problem ?? test.error?.message }}
        action={webhook ? 'Save' : 'Create webhook'}
        onCancel={onClose}
      >
        <TextInput {...NEEDED} label="Name" data-autofocus {...bind('name')} />
        <Group gap="xs" wrap="nowrap">
          <NativeSelect
            label="Method"
            flex="none"
            data={['POST', 'PUT', 'PATCH', 'GET', 'DELETE']}
            {...bind('request_method')}
          />
          <TextInput {...NEEDED} label="URL" type="url" flex={1} placeholder="https://" {...bind('url')} />
        </Group>
        <MultiSelect
          label="Events"
          placeholder={draft.events.length ? undefined : 'Every event'}
          data={WEBHOOK_EVENTS}
          value={draft.events}
          onChange={(events) => set({ events })}
        />
        {draft.events.includes(UPDATED) && (
          <MultiSelect
            label="Updates to"
            placeholder={draft.watched.length ? undefined : 'Any field'}
            data={[...namedChoices(fields), ...gone]}
            value={draft.watched}
            onChange={(watched) => set({ watched })}
          />
        )}
        <Textarea
          label="Headers"
          placeholder="Authorization: Bearer …"
          description="One to a line"
          autosize
          {...bind('headerLines')}
        />
        <Checkbox label="Name cells by their fields’ names, not their ids" {...bindChecked('use_user_field_names')} />
        {draft.signing_secret && <CopyField label="Signing secret" value={draft.signing_secret} />}
        <Group gap="xs">
          <Button
            variant="default"
            size="xs"
            leftSection={<SendIcon />}
            loading={test.isPending}
            disabled={!draft.url}
            onClick={() => test.mutate()}
          >
            Send a test call
          </Button>
          {test.data && <CallStatus status={test.data.status_code} />}
        </Group>
        {test.data && <CallDetails {...test.data} status={test.data.status_code} />}
      </DialogForm>
    </Modal>
  );
}
