import { Anchor, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { exchange } from '@/api/http';
import { currentUser, renewAccessToken } from '@/api/session';
import { AuthCard, AuthForm, EMAIL_INPUT, NEW_PASSWORD_INPUT } from '@/ui/AuthForm';
import { useDraft, useSubmit } from '@/ui/forms';
import { showNotice } from '@/ui/notices';
import { ConfirmAddress } from './ConfirmAddress';
import { publicPage, resetsByMail, settingsQuery, whomToAsk } from './settings';

const toSignIn = (
  <Anchor component={Link} inherit to="/login">
    Go to sign in
  </Anchor>
);

export function ForgotPasswordPage() {
  const { draft, bind } = useDraft({ email: '' });
  const [sent, setSent] = useState(false);
  const settings = useQuery(settingsQuery).data;
  const submit = useSubmit(async () => {
    const body = { ...draft, base_url: await publicPage('/reset-password') };
    await exchange('POST', '/user/send-reset-password-email/', { body });
    setSent(true);
  });
  if (settings && !resetsByMail(settings))
    return <AuthCard title="Reset your password" intro={whomToAsk(settings)} footer={toSignIn} />;
  if (sent)
    return (
      <AuthCard
        title="Check your mail"
        intro={`If ${draft.email} has an account, a link is on its way there.`}
        footer={toSignIn}
      />
    );
  return (
    <AuthForm
      title="Reset your password"
      intro="We will mail you a link to choose a new one."
      action="Send the link"
      submit={submit}
      footer={toSignIn}
    >
      <TextInput {...EMAIL_INPUT} autoFocus {...bind('email')} />
    </AuthForm>
  );
}

export function ResetPasswordPage() {
  const { token } = useParams();
  const { draft, bind } = useDraft({ password: '' });
  const [done, setDone] = useState(false);
  const submit = useSubmit(() =>
    exchange('POST', '/user/reset-password/', { body: { ...draft, token } }).then(() => setDone(true)),
  );
  if (done) return <AuthCard title="Your password was changed" footer={toSignIn} />;
  return (
    <AuthForm title="Choose a new password" action="Change password" submit={submit} footer={toSignIn}>
      <TextInput {...NEW_PASSWORD_INPUT} label="New password" autoFocus {...bind('password')} />
    </AuthForm>
  );
}

export function VerifyEmailPage() {
  const { token } = useParams();
  const navigate = useNavigate();
  const submit = useSubmit(async () => {
    await exchange('POST', '/user/verify-email/', { body: { token } });
    await renewAccessToken();
    showNotice('Your address is confirmed.');
    await navigate('/', { replace: true });
  });
  return (
    <AuthForm
      title="Confirm your email address"
      action="Confirm"
      submit={submit}
      footer={
        submit.problem &&
        (currentUser.get() ? (
          <ConfirmAddress />
        ) : (
          <Anchor component={Link} inherit to="/account">
            Sign in to get a new link
          </Anchor>
        ))
      }
    />
  );
}
