import { randomUuid } from './http';
import { carriedOver } from './tabStorage';

let id: string | undefined;

/** Names this tab's undo history. It outlives a reload. */
export function clientSessionId(): string {
  id ??= carriedOver('rowhouse.session', clientSessionId).taken ?? randomUuid();
  return id;
}
