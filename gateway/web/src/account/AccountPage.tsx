import { Button, TextInput } from '@mantine/core';
import { applyChange } from '@/api/cache';
import { api } from '@/api/client';
import { currentUser, replaceSession, signIn } from '@/api/session';
import { PageFrame } from '@/layout/PageFrame';
import { NEW_PASSWORD_INPUT } from '@/ui/AuthForm';
import { LazyText, NEEDED, Refusal, useDraft, useSubmit } from '@/ui/forms';
import { showNotice } from '@/ui/notices';
import { Section } from '@/ui/parts';
import { useStore } from '@/ui/Store';
import { ConfirmAddress } from './ConfirmAddress';

export default function AccountPage() {
  const user = useStore(currentUser);
  if (!user) return null;
  const rename = async (first_name: string) => {
    const saved = await applyChange('Your name was not changed', api.patch('/user/account/', { first_name }), [
      'workspaces',
    ]);
    if (saved) currentUser.set({ ...user, first_name });
  };
  return (
    <PageFrame title="Your account">
      <Section title="Profile">
        <LazyText label="Name" value={user.first_name} onSave={rename} />
        <TextInput label="Email" value={user.username} readOnly variant="filled" />
        <ConfirmAddress />
      </Section>
      <PasswordForm email={user.username} />
    </PageFrame>
  );
}

function PasswordForm({ email }: { email: string }) {
  const { draft, set, bind } = useDraft({ old_password: '', new_password: '' });
  const submit = useSubmit(async () => {
    // The change ends every sign-in, this one included.
    await replaceSession(async () => {
      await api.post('/user/change-password/', draft);
      await signIn(email, draft.new_password);
    });
    set({ old_password: '', new_password: '' });
    showNotice('Your password was changed, and other browsers were signed out. Your API tokens go on working.');
  });
  return (
    <form onSubmit={submit.onSubmit}>
      <Section title="Password">
        <TextInput
          {...NEEDED}
          type="password"
          label="Current password"
          autoComplete="current-password"
          {...bind('old_password')}
        />
        <TextInput {...NEW_PASSWORD_INPUT} label="New password" {...bind('new_password')} />
        <Refusal reason={submit.problem} />
        <Button type="submit" w="fit-content" loading={submit.busy}>
          Change password
        </Button>
      </Section>
    </form>
  );
}
