import { queryOptions } from '@tanstack/react-query';
import { exchange } from '@/api/http';
import type { Reply } from '@/api/types';

export type InstallationSettings = Reply<'PublicSettings'>;

export const settingsQuery = queryOptions({
  queryKey: ['settings'],
  queryFn: () => exchange<InstallationSettings>('GET', '/settings/'),
});
