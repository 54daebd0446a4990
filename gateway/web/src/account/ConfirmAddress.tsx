import { Button, Group, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { applyChange } from '@/api/cache';
import { api } from '@/api/client';
import { currentUser } from '@/api/session';
import { showNotice } from '@/ui/notices';
import { useStore } from '@/ui/Store';
import { settingsQuery } from './settings';

/** Offers the mail that confirms the user's address; nothing if none is needed. */
export function ConfirmAddress() {
  const user = useStore(currentUser);
  const mails = useQuery(settingsQuery).data?.mail_enabled;
  if (!user || user.email_verified || !mails) return null;
  const send = async () => {
    const sent = await applyChange('No mail was sent', api.post('/user/send-verify-email/', { email: user.username }));
    if (sent !== undefined) showNotice(`A link is on its way to ${user.username}.`);
  };
  return (
    <Group gap="xs">
      <Text size="sm" flex="1 1 220px">
        Your address is not confirmed yet. Until it is, you can only accept an invitation by its link.
      </Text>
      <Button size="xs" variant="default" onClick={send}>
        Mail me the link
      </Button>
    </Group>
  );
}
