import { Button, Loader, Stack, Table, Text, Textarea, TextInput, Title } from '@mantine/core';
import { modals } from '@mantine/modals';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { isLocalOnly, linkToPassOn, publicPage, settingsQuery } from '@/account/settings';
import { applyChange, reload } from '@/api/cache';
import { api } from '@/api/client';
import type { Reply, Workspace } from '@/api/types';
import { reasonOf } from '@/errors/ApiError';
import { EMAIL_INPUT } from '@/ui/AuthForm';
import { CopyField } from '@/ui/copying';
import { DialogForm, Refusal, useDraft, useSubmit } from '@/ui/forms';
import { Listing, RowButtons } from '@/ui/listing';
import { TimeAgo } from '@/ui/parts';
import { AccessForm, AccessInputs, AccessSummary, type InvitedAccess } from './InvitedAccess';

type SentInvitation = Reply<'SentInvitation'>;

const SENT = ['invitations-sent'];
const MAIL_STATES = { PENDING: 'Being mailed', SENT: 'Mailed', FAILED: 'The mail was not delivered' };
const MAIL_POLL = 1500;

function useInvitations(workspace: Workspace) {
  return useQuery({
    // Someone who joins is no longer invited.
    queryKey: [...SENT, workspace.id, workspace.users.length],
    queryFn: () => api.get<SentInvitation[]>(`/workspaces/invitations/workspace/${workspace.id}/`),
    refetchInterval: ({ state }) => state.data?.some(({ mail_state }) => mail_state === 'PENDING') && MAIL_POLL,
  });
}

type NewInvitation = Partial<InvitedAccess> & Record<'email' | 'permissions' | 'message', string>;

async function invite(workspace: Workspace, request: NewInvitation): Promise<SentInvitation> {
  const body = { ...request, base_url: await publicPage('/workspace-invitation') };
  const sent = await api.post<SentInvitation>(`/workspaces/invitations/workspace/${workspace.id}/`, body);
  await reload(SENT);
  return sent;
}

export function OpenInvitations({ workspace }: { workspace: Workspace }) {
  const { data, error } = useInvitations(workspace);
  const mails = useQuery(settingsQuery).data?.mail_enabled;
  if (error) return <Refusal reason={reasonOf(error)} />;
  if (!data?.length) return null;
  const show = async (invitation: SentInvitation) => {
    // Its role and teams stay as they are.
    const { email, permissions, message } = invitation;
    const sent = invitation.link
      ? invitation
      : await applyChange('The invitation was not renewed', invite(workspace, { email, permissions, message }));
    if (sent)
      modals.open({ title: `Invite to ${workspace.name}`, children: <Delivery workspace={workspace} sent={sent} /> });
  };
  const edit = (invitation: SentInvitation) => {
    const save = (access: InvitedAccess) =>
      api.patch(`/workspaces/invitations/${invitation.id}/`, access).then(() => reload(SENT));
    modals.open({
      title: `Invitation for ${invitation.email}`,
      children: <AccessForm workspace={workspace} access={invitation} save={save} />,
    });
  };
  const withdraw = ({ id }: SentInvitation) =>
    applyChange('The invitation was not withdrawn', api.delete(`/workspaces/invitations/${id}/`), SENT);
  return (
    <>
      <Title order={2} mt="sm">
        Open invitations
      </Title>
      <Listing head={['Email', 'Invited', 'Joins as', '']}>
        {data.map((invitation) => (
          <Table.Tr key={invitation.id}>
            <Table.Td style={{ overflowWrap: 'anywhere' }}>
              {invitation.email}
              {invitation.mail_state && (
                <Text size="xs" c={invitation.mail_state === 'FAILED' ? 'var(--mantine-color-error)' : 'dimmed'}>
                  {MAIL_STATES[invitation.mail_state]}
                </Text>
              )}
            </Table.Td>
            <Table.Td>
              <TimeAgo time={invitation.created_on} />
            </Table.Td>
            <Table.Td>
              <AccessSummary workspace={workspace} access={invitation} />
            </Table.Td>
            <RowButtons>
              <Button size="xs" variant="default" onClick={() => show(invitation)}>
                {invitation.link || !mails ? 'Show the link' : 'Send again'}
              </Button>
              <Button size="xs" variant="default" onClick={() => edit(invitation)}>
                Edit
              </Button>
              <Button size="xs" variant="default" onClick={() => withdraw(invitation)}>
                Withdraw
              </Button>
            </RowButtons>
          </Table.Tr>
        ))}
      </Listing>
    </>
  );
}

export function InviteForm({ workspace }: { workspace: Workspace }) {
  const { draft, set, bind } = useDraft<Required<NewInvitation>>({
    email: '',
    permissions: 'MEMBER',
    role: null,
    team_ids: [],
    message: '',
  });
  const [sent, setSent] = useState<SentInvitation>();
  const submit = useSubmit(() => invite(workspace, draft).then(setSent));
  if (sent) return <Delivery workspace={workspace} sent={sent} />;
  return (
    <DialogForm submit={submit} action="Send invitation">
      <TextInput {...EMAIL_INPUT} autoComplete="off" data-autofocus {...bind('email')} />
      <AccessInputs workspace={workspace} access={draft} onChange={set} />
      <Textarea label="Message" placeholder="Optional" maxLength={250} {...bind('message')} />
    </DialogForm>
  );
}

/** Follows an invitation's mail, and offers the link where no mail brings it. */
function Delivery({ workspace, sent }: { workspace: Workspace; sent: SentInvitation }) {
  const latest = useInvitations(workspace).data?.find(({ id }) => id === sent.id);
  const publicUrl = useQuery(settingsQuery).data?.public_url;
  const { email, mail_state, link: given } = sent.mail_state && latest ? latest : sent;
  const link = given && linkToPassOn(given);
  const outcome = {
    PENDING: `The invitation is being mailed to ${email}…`,
    SENT: `The invitation was mailed to ${email}.`,
    FAILED: `The mail to ${email} was refused, or the mail server did not answer. Pass this link on yourself.`,
    NONE: `This installation sends no mail, so pass this link on to ${email}.`,
  };
  const address = link ?? publicUrl;
  return (
    <Stack gap="sm">
      <Text size="sm" role="status">
        {outcome[mail_state ?? 'NONE']}
      </Text>
      {mail_state === 'PENDING' && <Loader size="xs" />}
      {link && <CopyField label="Invitation link" value={link} />}
      {address && isLocalOnly(address) && (
        <Text size="xs" c="dimmed">
          The link opens only on the computer that runs Rowhouse.{' '}
          {link
            ? 'For someone elsewhere, open Rowhouse at its address on the network, and show the link there.'
            : 'Whoever runs it can set its public address.'}
        </Text>
      )}
      <Button ml="auto" onClick={modals.closeAll}>
        Done
      </Button>
    </Stack>
  );
}
