import { Accordion, Badge, Box, Group, Paper, Switch, Text, Title } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { PencilIcon, Trash2Icon, WebhookIcon } from 'lucide-react';
import { useState } from 'react';
import { applyChange } from '@/api/cache';
import { api } from '@/api/client';
import type { Field, TableSummary } from '@/api/types';
import { TableFrame } from '@/layout/TableFrame';
import { type Command, CommandMenu } from '@/ui/commands';
import { confirmFinal } from '@/ui/dialogs';
import { NewButton, TimeAgo } from '@/ui/parts';
import { EmptyState, Loaded } from '@/ui/states';
import { CallDetails, CallStatus } from './calls';
import { WebhookDialog } from './WebhookDialog';
import { WebhookTrouble } from './WebhookTrouble';
import { type Webhook, webhooksQuery } from './webhook';

export default function WebhooksPage() {
  const [editing, setEditing] = useState<{ webhook?: Webhook }>();
  return (
    <TableFrame
      title="Webhooks"
      needs="database.table.list_webhooks"
      intro="A webhook calls another system whenever this table changes."
      action={<NewButton label="New webhook" onClick={() => setEditing({})} />}
    >
      {(table, fields) => (
        <>
          <Webhooks table={table} fields={fields} onEdit={(webhook) => setEditing({ webhook })} />
          {editing && (
            <WebhookDialog
              table={table}
              fields={fields}
              webhook={editing.webhook}
              onClose={() => setEditing(undefined)}
            />
          )}
        </>
      )}
    </TableFrame>
  );
}

interface ListProps {
  table: TableSummary;
  fields: Field[];
  onEdit: (webhook: Webhook) => void;
}

function Webhooks({ table, fields, onEdit }: ListProps) {
  return (
    <Loaded query={useQuery(webhooksQuery(table.id))}>
      {(webhooks) =>
        webhooks.length === 0 ? (
          <EmptyState icon={WebhookIcon} title="No webhooks yet">
            Calls that fail are tried again for three days, and the latest are kept here.
          </EmptyState>
        ) : (
          webhooks.map((webhook) => (
            <WebhookCard key={webhook.id} webhook={webhook} fields={fields} onEdit={() => onEdit(webhook)} />
          ))
        )
      }
    </Loaded>
  );
}

function WebhookCard({ webhook, fields, onEdit }: { webhook: Webhook; fields: Field[]; onEdit: () => void }) {
  const { id, name, calls } = webhook;
  const change = (request: Promise<unknown>) => applyChange('The webhook was not changed', request, ['webhooks']);
  const patch = (body: object) => change(api.patch(`/database/webhooks/${id}/`, body));
  const commands: Command[] = [
    { label: 'Edit', icon: PencilIcon, run: onEdit },
    {
      label: 'Delete',
      icon: Trash2Icon,
      danger: true,
      run: () =>
        confirmFinal(`Delete “${name}”?`, 'A webhook does not go to the trash.', 'Delete for good', () =>
          change(api.delete(`/database/webhooks/${id}/`)),
        ),
    },
  ];
  return (
    <Paper component="section" aria-label={name} withBorder>
      <Group p="md" gap="sm" wrap="nowrap">
        <Box flex={1} miw={0}>
          <Title order={2} size="md" lineClamp={1}>
            {name}
          </Title>
          <Text size="sm" c="dimmed" truncate>
            {webhook.request_method} {webhook.url}
          </Text>
          <Text size="xs" c="dimmed">
            {webhook.include_all_events ? 'Every event' : webhook.events.join(', ')}
            {calls.length === 0 && ' · Not called yet'}
          </Text>
        </Box>
        {webhook.active && webhook.failed_triggers > 0 && (
          <Badge color="red" variant="light" flex="none">
            Failing
          </Badge>
        )}
        <Switch
          size="xs"
          label="Active"
          checked={webhook.active}
          onChange={(event) => patch({ active: event.target.checked })}
        />
        <CommandMenu label={`Options for the webhook ${name}`} commands={commands} />
      </Group>
      <WebhookTrouble webhook={webhook} fields={fields} onChange={patch} />
      <Accordion>
        {calls.map((call) => (
          <Accordion.Item
            key={call.id}
            value={String(call.id)}
            style={{ borderTop: '1px solid var(--line)', borderBottom: 0 }}
          >
            <Accordion.Control>
              <Group component="span" gap="sm" fz="sm">
                <CallStatus status={call.response_status} />
                {call.event_type}
                <Text span inherit c="dimmed">
                  <TimeAgo time={call.called_time} />
                </Text>
              </Group>
            </Accordion.Control>
            <Accordion.Panel>
              <CallDetails {...call} status={call.response_status} />
            </Accordion.Panel>
          </Accordion.Item>
        ))}
      </Accordion>
    </Paper>
  );
}
