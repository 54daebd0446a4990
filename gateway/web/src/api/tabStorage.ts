import { randomUuid } from './http';

/**
 * Carries a value over a reload of this tab. It is stored only while the page is away, since a duplicated tab starts
 * with a copy of all that is stored.
 */
export function carriedOver<T>(key: string, current: () => T): { taken?: T; changed(): void } {
  const stored = sessionStorage.getItem(key);
  let away = false;
  const store = () => {
    away = true;
    sessionStorage.setItem(key, JSON.stringify(current()));
  };
  const forget = () => {
    away = false;
    sessionStorage.removeItem(key);
  };
  forget();
  window.addEventListener('pagehide', store);
  window.addEventListener('pageshow', forget);
  // A frozen tab can be discarded without another word.
  document.addEventListener('freeze', store);
  document.addEventListener('resume', forget);
  return { taken: stored ? JSON.parse(stored) : undefined, changed: () => away && store() };
}

let sessionId: string | undefined;

/** Names this tab's undo history. It outlives a reload. */
export function clientSessionId(): string {
  sessionId ??= carriedOver('rowhouse.session', clientSessionId).taken ?? randomUuid();
  return sessionId;
}
