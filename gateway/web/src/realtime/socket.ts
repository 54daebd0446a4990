import { useEffect } from 'react';
import { extraHeaders } from '@/api/client';
import { accessToken, renewAccessToken } from '@/api/session';
import { reloadEverything } from '@/rows/reload';
import { Store } from '@/ui/Store';
import { handleMessage, type RealtimeMessage } from './messages';

type RealtimePage =
  | { page: 'table'; table_id: number }
  | { page: 'view'; slug: string; token?: string }
  | { page: 'trash'; workspace_id: number };

const LONGEST_PAUSE = 10_000;

export const connectionLost = new Store(false);

/** The pages that are on screen. Each is asked for again on every new connection. */
const pages = new Set<RealtimePage>();
let ready: WebSocket | undefined;

const listeners = new Set<(message: RealtimeMessage) => void>([handleMessage]);

/** Passes on every message until the returned function is called. */
export function onRealtimeMessage(listener: (message: RealtimeMessage) => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** Keeps a socket open until the returned function is called. What was missed meanwhile is read again. */
function stayConnected(as: 'member' | 'anonymous'): () => void {
  let socket: WebSocket | undefined;
  let timer: number | undefined;
  let failures = 0;
  let stopped = false;

  const lost = () => {
    ready = undefined;
    delete extraHeaders.WebSocketId;
    if (stopped) return;
    // One drop is routine, and not worth a warning.
    if (failures > 0) connectionLost.set(true);
    window.clearTimeout(timer);
    timer = window.setTimeout(connect, Math.min(LONGEST_PAUSE, 250 * 2 ** failures++) * (0.5 + Math.random()));
  };

  const receive = (message: RealtimeMessage) => {
    if (message.type !== 'authentication') {
      for (const listener of listeners) listener(message);
      return;
    }
    if (!message.success) return void renewAccessToken().catch(() => undefined);
    ready = socket;
    extraHeaders.WebSocketId = String(message.web_socket_id);
    for (const page of pages) socket?.send(JSON.stringify(page));
    if (failures > 0) void reloadEverything();
    failures = 0;
    connectionLost.set(false);
  };

  const connect = async () => {
    const token = as === 'anonymous' ? as : await accessToken().catch(() => undefined);
    if (stopped) return;
    if (!token) return lost();
    socket = new WebSocket(`${location.origin.replace(/^http/, 'ws')}/ws/core/?jwt_token=${token}`);
    socket.onmessage = (event) => receive(JSON.parse(event.data));
    socket.onclose = lost;
  };

  const drop = () => {
    if (socket) Object.assign(socket, { onclose: null, onmessage: null }).close();
    lost();
  };

  // After a change of network, the old socket can look open for minutes.
  window.addEventListener('online', drop);
  void connect();
  return () => {
    stopped = true;
    window.removeEventListener('online', drop);
    window.clearTimeout(timer);
    connectionLost.set(false);
    drop();
  };
}

export function useRealtime(as: 'member' | 'anonymous'): void {
  useEffect(() => stayConnected(as), [as]);
}

/** Follows a table or a shared view while the component is mounted. */
export function useRealtimePage(wanted: RealtimePage): void {
  const subscription = JSON.stringify(wanted);
  useEffect(() => {
    const page: RealtimePage = JSON.parse(subscription);
    pages.add(page);
    ready?.send(subscription);
    return () => {
      pages.delete(page);
      ready?.send(JSON.stringify({ ...page, page: undefined, remove_page: page.page }));
    };
  }, [subscription]);
}
