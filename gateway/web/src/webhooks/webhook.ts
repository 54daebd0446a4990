import { queryOptions } from '@tanstack/react-query';
import { api } from '@/api/client';

export interface WebhookCall {
  id: number;
  event_type: string;
  called_time: string;
  request: string | null;
  response: string | null;
  response_status: number | null;
  error: string | null;
}

export interface Webhook {
  id: number;
  name: string;
  url: string;
  request_method: string;
  headers: Record<string, string>;
  signing_secret: string;
  use_user_field_names: boolean;
  include_all_events: boolean;
  events: string[];
  event_config: { event_type: string; fields?: number[] }[];
  active: boolean;
  failed_triggers: number;
  calls: WebhookCall[];
}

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
