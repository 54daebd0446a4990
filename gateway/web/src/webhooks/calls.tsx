import { Badge, Stack, Text } from '@mantine/core';
import { Snippet } from '@/ui/copying';
import { Refusal } from '@/ui/forms';
import { isDelivered, type WebhookCall } from './webhook';

export function CallStatus({ status }: { status: number | null }) {
  return (
    <Badge component="span" variant="light" color={isDelivered(status) ? 'teal' : 'red'}>
      {status ?? 'No answer'}
    </Badge>
  );
}

type Details = Pick<WebhookCall, 'request' | 'response' | 'error'> & { status: number | null };

export function CallDetails({ request, response, error, status }: Details) {
  return (
    <Stack gap="xs">
      <Refusal reason={error ?? undefined} />
      {isDelivered(status) && Number(status) >= 300 && (
        <Text size="sm">
          The receiver answered with a redirect, which counts as delivered. If it has moved, change the webhook’s URL.
        </Text>
      )}
      {request && <Snippet code={request} />}
      {response && <Snippet code={response} />}
    </Stack>
  );
}
