import { queryOptions } from '@tanstack/react-query';
import { queryClient } from '@/api/cache';
import { exchange } from '@/api/http';
import type { Reply } from '@/api/types';

export type InstallationSettings = Reply<'PublicSettings'>;

export const settingsQuery = queryOptions({
  queryKey: ['settings'],
  queryFn: () => exchange<InstallationSettings>('GET', '/settings/'),
});

/** A page for a link to lead to. The server takes only its public address, whichever one this browser uses. */
export async function publicPage(path: string): Promise<string> {
  return (await queryClient.fetchQuery(settingsQuery)).public_url + path;
}

export function isLocalOnly(address: string): boolean {
  return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(new URL(address).hostname);
}

/** Until a public address is set, the one that this browser uses is the better guess. */
export function linkToPassOn(link: string): string {
  return isLocalOnly(link) ? location.origin + new URL(link).pathname : link;
}

export function resetsByMail(settings: InstallationSettings): boolean {
  return settings.allow_reset_password && settings.mail_enabled;
}

export function whomToAsk({ staff_names = [] }: InstallationSettings): string {
  const names = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(new Set(staff_names));
  return `Ask ${names || 'whoever runs this installation'} to give you a new one.`;
}
