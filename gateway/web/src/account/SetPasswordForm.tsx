import { Button, Stack, Text, TextInput } from '@mantine/core';
import { modals } from '@mantine/modals';
import { useState } from 'react';
import { api } from '@/api/client';
import type { Reply } from '@/api/types';
import { NEW_PASSWORD_INPUT } from '@/ui/AuthForm';
import { CopyField } from '@/ui/copying';
import { DialogForm, useDraft, useSubmit } from '@/ui/forms';

/** Thirty-two that are hard to mistake for each other. */
const CHARACTERS = 'abcdefghijkmnpqrstuvwxyz23456789';

function randomPassword(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => CHARACTERS[byte % CHARACTERS.length]).join(
    '',
  );
}

/** Staff give someone else a new password. */
export function SetPasswordForm({ account }: { account: Reply<'ManagedUser'> }) {
  const { draft, bind } = useDraft({ password: randomPassword() });
  const [saved, setSaved] = useState<string>();
  const submit = useSubmit(() => api.patch(`/admin/users/${account.id}/`, draft).then(() => setSaved(draft.password)));
  if (saved) {
    return (
      <Stack gap="sm">
        <Text size="sm">
          Pass this on to {account.username}, who can change it under “Your account”. It is not shown again.
        </Text>
        <CopyField label="New password" value={saved} />
        <Button ml="auto" onClick={modals.closeAll}>
          Done
        </Button>
      </Stack>
    );
  }
  return (
    <DialogForm submit={submit} action="Reset password">
      <Text size="sm">
        The old password stops working, and {account.username} is signed out everywhere. Their API tokens go on working,
        and are listed at their next sign-in for them to keep or revoke.
      </Text>
      <TextInput
        {...NEW_PASSWORD_INPUT}
        type="text"
        autoComplete="off"
        label="New password"
        data-autofocus
        {...bind('password')}
      />
    </DialogForm>
  );
}
