import { Anchor, Code, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link, useLocation, useNavigate } from 'react-router';
import { applyChange, reload } from '@/api/cache';
import { api } from '@/api/client';
import { exchange } from '@/api/http';
import { startSession } from '@/api/session';
import type { TableSummary, Workspace } from '@/api/types';
import { tablePath } from '@/navigation/paths';
import { createSample } from '@/sample/sampleDatabase';
import { AuthCard, AuthForm, EMAIL_INPUT, NEW_PASSWORD_INPUT } from '@/ui/AuthForm';
import { NEEDED, useDraft, useSubmit } from '@/ui/forms';
import { ScreenSpinner } from '@/ui/states';
import type { Arrival } from './SignInPage';
import { settingsQuery } from './settings';

export function SignUpPage() {
  const { state, hash } = useLocation();
  const { email = '', invitation }: Arrival = state ?? {};
  const first_account_token = hash.slice(1) || undefined;
  const navigate = useNavigate();
  const settings = useQuery(settingsQuery);
  const first = settings.data?.show_admin_signup_page;
  const { draft, bind } = useDraft({ name: '', email, password: '' });

  const submit = useSubmit(async () => {
    startSession(
      await exchange('POST', '/user/', {
        body: { ...draft, authenticate: true, workspace_invitation_token: invitation, first_account_token },
      }),
    );
    const table = invitation
      ? undefined
      : await applyChange('The sample database was not made', startWithSample(draft.name));
    await navigate(table ? tablePath(table) : '/', { replace: true });
    await reload(settingsQuery.queryKey);
  });

  if (settings.isPending) return <ScreenSpinner />;
  const footer = !first && (
    <Anchor component={Link} inherit to="/login">
      I already have an account
    </Anchor>
  );
  if (settings.data?.first_account_needs_link && !first_account_token) {
    return (
      <AuthCard
        title="Welcome to Rowhouse"
        intro="The first account is made by a link, which was printed when this installation was started. Whoever runs it can print it again:"
      >
        <Code block>rowhouse admin first-account-link</Code>
      </AuthCard>
    );
  }
  if (settings.data?.allow_new_signups === false && !first && !invitation) {
    return (
      <AuthCard title="Sign-up is closed" intro="Ask a member of this installation to invite you." footer={footer} />
    );
  }
  return (
    <AuthForm
      title={first ? 'Welcome to Rowhouse' : 'Create your account'}
      intro={first && 'Create the first account. It will look after this installation, and can invite the others.'}
      action="Create account"
      submit={submit}
      footer={footer}
    >
      <TextInput {...NEEDED} label="Name" autoComplete="name" autoFocus {...bind('name')} />
      <TextInput {...EMAIL_INPUT} readOnly={Boolean(invitation)} {...bind('email')} />
      <TextInput {...NEW_PASSWORD_INPUT} label="Password" {...bind('password')} />
    </AuthForm>
  );
}

async function startWithSample(name: string): Promise<TableSummary> {
  const body = { name: `${name.trim().split(' ')[0]}’s workspace` };
  return createSample(await api.post<Workspace>('/workspaces/', body, { untracked: true }));
}
