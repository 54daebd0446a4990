import { Badge, Stack } from '@mantine/core';
import { Snippet } from '@/ui/copying';
import { Refusal } from '@/ui/forms';
import type { WebhookCall } from './webhook';

export function CallStatus({ status }: { status: number | null }) {
  return (
    <Badge component="span" variant="light" color={status !== null && status < 300 ? 'teal' : 'red'}>
      {status ?? 'No answer'}
    </Badge>
  );
}

export function CallDetails({ request, response, error }: Pick<WebhookCall, 'request' | 'response' | 'error'>) {
  return (
    <Stack gap="xs">
      <Refusal reason={error ?? undefined} />
      {request && <Snippet code={request} />}
      {response && <Snippet code={response} />}
    </Stack>
  );
}
