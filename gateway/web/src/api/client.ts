import { ApiError } from '@/errors/ApiError';
import { Store } from '@/ui/Store';
import { exchange, type QueryParameters, type Sending } from './http';
import type { Route } from './routes';
import { accessToken, renewAccessToken } from './session';
import { clientSessionId } from './tabStorage';

interface Options extends Pick<Sending, 'query' | 'signal' | 'onProgress'> {
  /** Changes with the same group are undone in one step. */
  group?: string;
  /** Keeps the change out of this tab's undo history. */
  untracked?: boolean;
  /** Has the socket tell this tab too. A change to a field needs that, to follow older messages about its cells. */
  echo?: boolean;
}

/** Headers that other features add to every request: the socket's id, a shared view's token. */
export const extraHeaders: Record<string, string> = {};

/** Counts this tab's changes as they are sent. */
export const changesSent = new Store(0);

const underWay = new Set<Promise<unknown>>();

/** Waits for the changes that have been sent. */
export async function changesSettled(): Promise<void> {
  await Promise.allSettled(underWay);
}

export function hasUnsettledChanges(): boolean {
  return underWay.size > 0;
}

async function send<T>(method: string, path: string, body: unknown, options: Options = {}): Promise<T> {
  const attempt = (token: string | undefined) => {
    const headers = { ...extraHeaders };
    if (token) headers.Authorization = `JWT ${token}`;
    if (!options.untracked) headers.ClientSessionId = clientSessionId();
    if (options.echo) delete headers.WebSocketId;
    if (options.group) headers.ClientUndoRedoActionGroupId = options.group;
    return exchange<T>(method, path, { ...options, body, headers });
  };
  try {
    return await attempt(await accessToken());
  } catch (cause) {
    if (cause instanceof ApiError && cause.code === 'ERROR_INVALID_ACCESS_TOKEN')
      return attempt(await renewAccessToken());
    // A browser can know a zone that is newer than the server's Java.
    if (cause instanceof ApiError && cause.about('timezone') && options.query?.timezone !== nearestFixedZone())
      return send(method, path, body, { ...options, query: { ...options.query, timezone: nearestFixedZone() } });
    throw cause;
  }
}

/** The names of these zones have the sign of the hours to add for UTC, as this offset has. */
function nearestFixedZone(): string {
  const hours = Math.round(new Date().getTimezoneOffset() / 60);
  return `Etc/GMT${hours < 0 ? '' : '+'}${hours}`;
}

function write<T>(method: string, path: string, body: unknown, options?: Options): Promise<T> {
  changesSent.set(changesSent.get() + 1);
  const reply = send<T>(method, path, body, options).finally(() => underWay.delete(reply));
  underWay.add(reply);
  return reply;
}

/** The API, as the signed-in user. A path must be one that the OpenAPI document lists for the method. */
export const api = {
  get: <T>(path: Route<'get'>, query?: QueryParameters, signal?: AbortSignal) =>
    send<T>('GET', path, undefined, { query, signal }),
  post: <T>(path: Route<'post'>, body?: unknown, options?: Options) => write<T>('POST', path, body, options),
  /** A POST that changes nothing which can be undone: a check, a preview, an upload. */
  ask: <T>(path: Route<'post'>, body: unknown, options?: Options) => send<T>('POST', path, body, options),
  put: <T>(path: Route<'put'>, body?: unknown, options?: Options) => write<T>('PUT', path, body, options),
  patch: <T>(path: Route<'patch'>, body?: unknown, options?: Options) => write<T>('PATCH', path, body, options),
  delete: <T = null>(path: Route<'delete'>, options?: Options) => write<T>('DELETE', path, undefined, options),
};
