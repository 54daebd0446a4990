import { Anchor, Button, Group, Paper, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { MailIcon } from 'lucide-react';
import { Link, useLocation, useNavigate, useParams } from 'react-router';
import { applyChange, reload } from '@/api/cache';
import { api } from '@/api/client';
import { exchange } from '@/api/http';
import { currentUser, signOut } from '@/api/session';
import type { Reply, Workspace } from '@/api/types';
import { reasonOf } from '@/errors/ApiError';
import { workspacePath } from '@/navigation/paths';
import { AuthCard, AuthForm } from '@/ui/AuthForm';
import { useSubmit } from '@/ui/forms';
import { useStore } from '@/ui/Store';
import { ScreenSpinner } from '@/ui/states';
import { ConfirmAddress } from './ConfirmAddress';
import type { Arrival } from './SignInPage';

type ReceivedInvitation = Reply<'ReceivedInvitation'>;

async function join({ id }: ReceivedInvitation, token?: string): Promise<Workspace> {
  const workspace = await api.post<Workspace>(`/workspaces/invitations/${id}/accept/`, { token });
  await reload(['workspaces'], ['databases'], ['invitations-received']);
  return workspace;
}

/** Where an invitation's link leads. */
export function InvitationPage() {
  const { token = '' } = useParams();
  const { pathname } = useLocation();
  const navigate = useNavigate();
  const user = useStore(currentUser);
  const { data, error } = useQuery({
    queryKey: ['invitation', token],
    queryFn: () => exchange<ReceivedInvitation>('GET', `/workspaces/invitations/token/${token}/`),
  });
  const submit = useSubmit(async () => data && navigate(workspacePath(await join(data, token)), { replace: true }));

  if (error)
    return (
      <AuthCard
        title="This invitation cannot be used"
        intro={reasonOf(error)}
        footer={
          <Anchor component={Link} inherit to="/">
            Go to Rowhouse
          </Anchor>
        }
      />
    );
  if (!data) return <ScreenSpinner />;
  const card = {
    title: `Join ${data.workspace}`,
    intro: `${data.invited_by} has invited ${data.email}.${data.message ? `\n\n“${data.message}”` : ''}`,
  };
  if (user?.username === data.email)
    return (
      <AuthForm
        {...card}
        action="Accept the invitation"
        submit={submit}
        footer={submit.problem && <ConfirmAddress />}
      />
    );
  const arrival: Arrival = { next: pathname, email: data.email, invitation: token };
  return (
    <AuthCard {...card}>
      {user && (
        <Button variant="default" onClick={() => signOut(pathname)}>
          Sign out of {user.username}
        </Button>
      )}
      {!user && (
        <Button component={Link} to={data.email_exists ? '/login' : '/signup'} state={arrival}>
          {data.email_exists ? 'Sign in to accept' : 'Create an account'}
        </Button>
      )}
    </AuthCard>
  );
}

/** The user's open invitations, on the home page. */
export function Invitations() {
  const verified = useStore(currentUser)?.email_verified;
  const navigate = useNavigate();
  const { data } = useQuery({
    queryKey: ['invitations-received'],
    queryFn: () => api.get<{ workspace_invitations: ReceivedInvitation[] }>('/user/dashboard/'),
  });
  const accept = async (invitation: ReceivedInvitation) => {
    const workspace = await applyChange('The invitation was not accepted', join(invitation));
    if (workspace) await navigate(workspacePath(workspace));
  };
  return data?.workspace_invitations.map((invitation) => (
    <Paper key={invitation.id} component={Stack} gap="xs" display="flex" p="sm" bg="var(--accent-wash)">
      <Group gap="xs">
        <MailIcon />
        <Text flex="1 1 220px" className="prose">
          {invitation.invited_by} has invited you to <b>{invitation.workspace}</b>
          {invitation.message && `: “${invitation.message}”`}
        </Text>
        {verified && (
          <Button size="xs" onClick={() => accept(invitation)}>
            Accept
          </Button>
        )}
        <Button
          size="xs"
          variant="default"
          onClick={() =>
            applyChange(
              'The invitation was not declined',
              api.post(`/workspaces/invitations/${invitation.id}/reject/`),
              ['invitations-received'],
            )
          }
        >
          Decline
        </Button>
      </Group>
      {!verified && (
        <Text size="sm">
          To accept, open the invitation’s link. If you do not have it, ask {invitation.invited_by}.
        </Text>
      )}
      <ConfirmAddress />
    </Paper>
  ));
}
