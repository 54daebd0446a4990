import { ApiError } from '@/errors/ApiError';

export type QueryParameters = Record<string, string | number | boolean | null | undefined>;

export interface Sending {
  body?: unknown;
  query?: QueryParameters;
  headers?: Record<string, string>;
  signal?: AbortSignal;
  /** Told the percentage of a file that has been sent. */
  onProgress?: (percentage: number) => void;
}

/** One exchange with the API, with no credentials but those in `headers`. */
export async function exchange<T>(method: string, path: string, sending: Sending = {}): Promise<T> {
  const given = Object.entries(sending.query ?? {}).filter(
    ([, value]) => value !== undefined && value !== null && value !== '',
  );
  const parameters = new URLSearchParams(given.map(([key, value]) => [key, String(value)]));
  const url = `/api${path}${given.length ? `?${parameters}` : ''}`;
  const unanswered = (cause: unknown): never => {
    throw sending.signal?.aborted
      ? cause
      : new ApiError(0, 'NETWORK', 'The server cannot be reached. Check your connection.');
  };
  const send = sending.body instanceof FormData ? sendForm : sendJson;
  const response = await send(method, url, sending).catch(unanswered);
  if (!response.ok) {
    const refusal = await response.json().catch(() => ({}));
    throw new ApiError(response.status, refusal.error ?? '', refusal.detail);
  }
  const text = await response.text().catch(unanswered);
  return text ? JSON.parse(text) : (null as T);
}

function sendJson(method: string, url: string, { body, headers, signal }: Sending): Promise<Response> {
  return fetch(url, {
    method,
    signal,
    headers: body === undefined ? headers : { ...headers, 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
  });
}

/** `fetch` does not tell how much has been sent. */
function sendForm(method: string, url: string, { body, headers = {}, signal, onProgress }: Sending): Promise<Response> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const request = new XMLHttpRequest();
    request.open(method, url);
    for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value);
    request.upload.onprogress = ({ loaded, total }) => onProgress?.((100 * loaded) / total);
    request.onload = () => resolve(new Response(request.responseText || null, { status: request.status }));
    request.onerror = reject;
    request.onabort = () => reject(signal?.reason);
    signal?.addEventListener('abort', () => request.abort());
    request.send(body as FormData);
  });
}

/** The body of a request that carries a file. */
export function fileBody(file: File, options?: object): FormData {
  const form = new FormData();
  if (options) form.set('options', JSON.stringify(options));
  form.set('file', file);
  return form;
}

/** `crypto.randomUUID` exists only on https and localhost, and Rowhouse is also run on plain http. */
export function randomUuid(): string {
  const digit = (mask: number) => (crypto.getRandomValues(new Uint8Array(1))[0] ?? 0) & mask;
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (place) =>
    (place === 'x' ? digit(15) : 8 + digit(3)).toString(16),
  );
}
