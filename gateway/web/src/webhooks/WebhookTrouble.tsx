import { Alert, Button, Group, Stack, Text } from '@mantine/core';
import { CircleAlertIcon } from 'lucide-react';
import type { Field } from '@/api/types';
import { confirmFinal } from '@/ui/dialogs';
import { TimeAgo } from '@/ui/parts';
import { plural } from '@/ui/text';
import { isDelivered, type Webhook, watchedFields } from './webhook';

interface Props {
  webhook: Webhook;
  fields: Field[];
  onChange: (change: object) => void;
}

/** Says why a webhook is not sending, if it is not, and offers the remedies. */
export function WebhookTrouble({ webhook, fields, onChange }: Props) {
  const { active, failing_since, off_reason, waiting_events, calls } = webhook;
  const failing = active && failing_since;
  const watched = watchedFields(webhook);
  const watchesNothing = watched.length > 0 && !fields.some(({ id }) => watched.includes(id));
  if (!failing && !off_reason && !watchesNothing) return null;

  const [latest] = calls;
  const stuck = waiting_events > 0 && latest && !isDelivered(latest.response_status) ? latest : undefined;
  const skip = () =>
    confirmFinal('Skip this event?', 'The receiver is never told of it. The next one is sent.', 'Skip for good', () =>
      onChange({ skip_event_id: stuck?.event_id }),
    );
  return (
    <Alert color={failing ? 'red' : 'yellow'} icon={<CircleAlertIcon />} mx="md" mb="md" p="xs" role="status">
      <Stack gap={6}>
        {failing && (
          <Text size="sm">
            Its calls began to fail <TimeAgo time={failing} />. It keeps trying for three days, and then is switched
            off.
          </Text>
        )}
        {off_reason && <Text size="sm">{off_reason}</Text>}
        {watchesNothing && <Text size="sm">It watches only deleted or hidden fields. Edit it to choose others.</Text>}
        {waiting_events > 0 && (
          <Group gap="xs">
            <Text size="sm">{plural(waiting_events, 'event')} waiting</Text>
            {failing && (
              <Button size="compact-xs" variant="default" onClick={() => onChange({})}>
                Try again now
              </Button>
            )}
            {stuck && (
              <Button size="compact-xs" variant="default" onClick={skip}>
                Skip the first
              </Button>
            )}
          </Group>
        )}
      </Stack>
    </Alert>
  );
}
