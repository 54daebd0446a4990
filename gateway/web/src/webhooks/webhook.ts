import { queryOptions } from '@tanstack/react-query';
import { api } from '@/api/client';
import type { Reply } from '@/api/types';

export type WebhookCall = Reply<'WebhookCall'>;

export type Webhook = Reply<'Webhook'>;

export const WEBHOOK_EVENTS = ['rows', 'field', 'view'].flatMap((thing) =>
  ['created', 'updated', 'deleted'].map((verb) => `${thing}.${verb}`),
);

export function webhooksQuery(tableId: number) {
  return queryOptions({
    queryKey: ['webhooks', tableId],
    queryFn: () => api.get<Webhook[]>(`/database/webhooks/table/${tableId}/`),
    refetchInterval: 10_000,
  });
}
