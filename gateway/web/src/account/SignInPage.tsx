import { Anchor, Text, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { Link, Navigate, useLocation } from 'react-router';
import { currentUser, lastSignedOut, signIn } from '@/api/session';
import { AuthForm, EMAIL_INPUT } from '@/ui/AuthForm';
import { NEEDED, useDraft, useSubmit } from '@/ui/forms';
import { useStore } from '@/ui/Store';
import { ScreenSpinner } from '@/ui/states';
import { resetsByMail, settingsQuery, whomToAsk } from './settings';

/** What one of the pages before signing in tells the next. */
export interface Arrival {
  next?: string;
  email?: string;
  invitation?: string;
}

export function SignInPage() {
  const arrival: Arrival = useLocation().state ?? {};
  const user = useStore(currentUser);
  const settings = useQuery(settingsQuery);
  const { draft, bind } = useDraft({ email: arrival.email ?? '', password: '' });
  const submit = useSubmit(() => signIn(draft.email, draft.password));

  const former = lastSignedOut();
  const isNewcomer = Boolean(user && former && user.id !== former.id);
  // Loading the page afresh drops whatever it still holds of the other account.
  useEffect(() => {
    if (isNewcomer) location.replace(arrival.invitation ? (arrival.next ?? '/') : '/');
  }, [isNewcomer, arrival.invitation, arrival.next]);

  if (isNewcomer) return <ScreenSpinner />;
  if (user) return <Navigate to={arrival.next ?? '/'} replace />;
  if (settings.isPending) return <ScreenSpinner />;
  if (settings.data?.show_admin_signup_page) return <Navigate to="/signup" replace />;
  const footer = (
    <>
      {settings.data?.allow_new_signups && (
        <Anchor component={Link} inherit to="/signup">
          Create an account
        </Anchor>
      )}
      {settings.data && !resetsByMail(settings.data) && (
        <Text inherit c="dimmed" ta="center">
          Forgot your password? {whomToAsk(settings.data)}
        </Text>
      )}
      {settings.data && resetsByMail(settings.data) && (
        <Anchor component={Link} inherit to="/forgot-password">
          Forgot your password?
        </Anchor>
      )}
    </>
  );
  return (
    <AuthForm
      title="Sign in"
      intro={former && 'You were signed out. Sign in again to go on.'}
      action="Sign in"
      submit={submit}
      footer={footer}
    >
      <TextInput {...EMAIL_INPUT} autoFocus {...bind('email')} />
      <TextInput {...NEEDED} type="password" label="Password" autoComplete="current-password" {...bind('password')} />
    </AuthForm>
  );
}
