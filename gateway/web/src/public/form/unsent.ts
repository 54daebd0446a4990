import { carriedOver } from '@/api/tabStorage';
import type { Edits } from './answers';

let unsent: Record<string, Edits> = {};

const withoutPasswords = (edits: Edits) => Object.entries(edits).filter(([key]) => !key.endsWith('-password'));
const { taken = {} } = carriedOver('rowhouse.answers', () => unsent);

/** The answers that were entered and not sent when this tab was reloaded. */
export function unsentAnswers(slug: string): Edits {
  return taken[slug] ?? {};
}

export function noteUnsent(slug: string, edits: Edits): void {
  unsent = { [slug]: Object.fromEntries(withoutPasswords(edits)) };
}
