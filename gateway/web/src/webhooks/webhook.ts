import { queryOptions } from '@tanstack/react-query';
import { api } from '@/api/client';
import type { Reply } from '@/api/types';

export type WebhookCall = Reply<'WebhookCall'>;

export type Webhook = Reply<'Webhook'>;

export const WEBHOOK_EVENTS = ['rows', 'field', 'view'].flatMap((thing) =>
  ['created', 'updated', 'deleted'].map((verb) => `${thing}.${verb}`),
);

export const UPDATED = 'rows.updated';

/** The ids of the fields whose edits it sends, deleted ones too. None means every field. */
export function watchedFields(webhook: Webhook | undefined): number[] {
  return webhook?.event_config.find(({ event_type }) => event_type === UPDATED)?.fields ?? [];
}

/** A 307 or a 308 is the last answer only if it could not be followed. */
export function isDelivered(status: number | null): boolean {
  return status !== null && status < 400 && status !== 307 && status !== 308;
}

export function webhooksQuery(tableId: number) {
  return queryOptions({
    queryKey: ['webhooks', tableId],
    queryFn: () => api.get<Webhook[]>(`/database/webhooks/table/${tableId}/`),
    refetchInterval: 10_000,
  });
}
