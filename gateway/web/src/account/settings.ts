import { queryOptions } from '@tanstack/react-query';
import { exchange } from '@/api/http';

export interface InstallationSettings {
  show_admin_signup_page: boolean;
  allow_new_signups: boolean;
  allow_signups_via_workspace_invitations: boolean;
  allow_reset_password: boolean;
  mail_enabled: boolean;
}

export const settingsQuery = queryOptions({
  queryKey: ['settings'],
  queryFn: () => exchange<InstallationSettings>('GET', '/settings/'),
});
