import { ApiError } from './errors';

export type QueryParameters = Record<string, string | number | boolean | null | undefined>;

export interface Sending {
  body?: unknown;
  query?: QueryParameters;
  headers?: Record<string, string>;
  signal?: AbortSignal;
}

/** One exchange with the API, with no credentials but those in `headers`. */
export async function exchange<T>(
  method: string,
  path: string,
  { body, query = {}, headers, signal }: Sending = {},
): Promise<T> {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== null && value !== '');
  const parameters = new URLSearchParams(given.map(([key, value]) => [key, String(value)]));
  const response = await fetch(`/api${path}${given.length ? `?${parameters}` : ''}`, {
    method,
    signal,
    headers: body === undefined ? headers : { ...headers, 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
  }).catch((cause) => {
    throw signal?.aborted ? cause : new ApiError(0, 'NETWORK', 'The server cannot be reached. Check your connection.');
  });
  if (!response.ok) {
    const refusal = await response.json().catch(() => ({}));
    throw new ApiError(response.status, refusal.error ?? '', refusal.detail);
  }
  const text = await response.text();
  return text ? JSON.parse(text) : (null as T);
}

/** `crypto.randomUUID` exists only on https and localhost, and Rowhouse is also run on plain http. */
export function randomUuid(): string {
  const digit = (mask: number) => (crypto.getRandomValues(new Uint8Array(1))[0] ?? 0) & mask;
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (place) =>
    (place === 'x' ? digit(15) : 8 + digit(3)).toString(16),
  );
}
