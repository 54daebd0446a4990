import { Button, NativeSelect, Stack, Table, Text, Textarea, TextInput, Title } from '@mantine/core';
import { modals } from '@mantine/modals';
import { useQuery } from '@tanstack/react-query';
import { UserMinusIcon, UserPlusIcon } from 'lucide-react';
import { useState } from 'react';
import { EMAIL_INPUT } from '@/account/EntranceForm';
import { currentUser } from '@/account/session';
import { applyChange, reload } from '@/api/cache';
import { api } from '@/api/client';
import { reasonOf } from '@/api/errors';
import type { Member, Reply, Workspace } from '@/api/types';
import { CopyField } from '@/ui/copying';
import { confirmFinal } from '@/ui/dialogs';
import { FormButtons, Refusal, useDraft, useSubmit } from '@/ui/forms';
import { Listing, RowButtons } from '@/ui/listing';
import { IconButton, TimeAgo } from '@/ui/parts';
import { humanize } from '@/ui/text';
import { SettingsFrame } from '@/workspace/SettingsFrame';
import { PersonLine } from './PersonLine';

type SentInvitation = Reply<'SentInvitation'>;

const MEMBERSHIPS = [
  { value: 'MEMBER', label: 'Member' },
  { value: 'ADMIN', label: 'Admin' },
];
const SENT = ['invitations-sent'];

export default function MembersPage() {
  const invite = (workspace: Workspace) =>
    modals.open({ title: `Invite to ${workspace.name}`, children: <InviteForm workspace={workspace} /> });
  return (
    <SettingsFrame
      page="members"
      intro="Admins manage the workspace. Members build and edit everything in it, unless a role says otherwise."
      action={(workspace) => (
        <Button leftSection={<UserPlusIcon />} onClick={() => invite(workspace)}>
          Invite
        </Button>
      )}
    >
      {(workspace) => (
        <>
          <Members workspace={workspace} />
          <OpenInvitations workspace={workspace} />
        </>
      )}
    </SettingsFrame>
  );
}

function Members({ workspace }: { workspace: Workspace }) {
  const change = (failure: string, request: Promise<unknown>) =>
    applyChange(failure, request, ['workspaces'], ['permissions']);
  const remove = ({ id, name }: Member) =>
    confirmFinal(
      `Remove ${name}?`,
      'They lose their roles and teams here, and need a new invitation to return.',
      'Remove',
      () => change('The member was not removed', api.delete(`/workspaces/users/${id}/`)),
    );
  return (
    <Listing head={['Member', 'Joined', 'Membership', '']}>
      {workspace.users.map((member) => (
        <Table.Tr key={member.id}>
          <Table.Td>
            <PersonLine id={member.user_id} name={member.name} email={member.email} />
          </Table.Td>
          <Table.Td>
            <TimeAgo time={member.created_on} />
          </Table.Td>
          <Table.Td>
            <NativeSelect
              size="xs"
              w={110}
              aria-label={`Membership of ${member.name}`}
              data={MEMBERSHIPS}
              value={member.permissions}
              onChange={(event) =>
                change(
                  'The membership was not changed',
                  api.patch(`/workspaces/users/${member.id}/`, { permissions: event.target.value }),
                )
              }
            />
          </Table.Td>
          <RowButtons>
            {member.user_id !== currentUser.get()?.id && (
              <IconButton icon={UserMinusIcon} label={`Remove ${member.name}`} onClick={() => remove(member)} />
            )}
          </RowButtons>
        </Table.Tr>
      ))}
    </Listing>
  );
}

function OpenInvitations({ workspace }: { workspace: Workspace }) {
  const { data, error } = useQuery({
    // Someone who joins is no longer invited.
    queryKey: [...SENT, workspace.id, workspace.users.length],
    queryFn: () => api.get<SentInvitation[]>(`/workspaces/invitations/workspace/${workspace.id}/`),
  });
  if (error) return <Refusal reason={reasonOf(error)} />;
  if (!data?.length) return null;
  return (
    <>
      <Title order={2} mt="sm">
        Open invitations
      </Title>
      <Listing head={['Email', 'Invited', 'Membership', '']}>
        {data.map(({ id, email, permissions, created_on }) => (
          <Table.Tr key={id}>
            <Table.Td>{email}</Table.Td>
            <Table.Td>
              <TimeAgo time={created_on} />
            </Table.Td>
            <Table.Td>{humanize(permissions)}</Table.Td>
            <RowButtons>
              <Button
                size="xs"
                variant="default"
                onClick={() =>
                  applyChange('The invitation was not withdrawn', api.delete(`/workspaces/invitations/${id}/`), SENT)
                }
              >
                Withdraw
              </Button>
            </RowButtons>
          </Table.Tr>
        ))}
      </Listing>
    </>
  );
}

function InviteForm({ workspace }: { workspace: Workspace }) {
  const { draft, bind } = useDraft({ email: '', permissions: 'MEMBER', message: '' });
  const [sent, setSent] = useState<SentInvitation>();
  const submit = useSubmit(async () => {
    setSent(
      await api.post(`/workspaces/invitations/workspace/${workspace.id}/`, {
        ...draft,
        base_url: `${location.origin}/workspace-invitation`,
      }),
    );
    await reload(SENT);
  });
  if (sent) {
    return (
      <Stack gap="sm">
        <Text size="sm">
          {sent.link
            ? `This installation sends no mail, so pass this link on to ${sent.email}.`
            : `The invitation was mailed to ${sent.email}.`}
        </Text>
        {sent.link && <CopyField label="Invitation link" value={sent.link} />}
        <Button ml="auto" onClick={modals.closeAll}>
          Done
        </Button>
      </Stack>
    );
  }
  return (
    <form onSubmit={submit.onSubmit}>
      <Stack gap="sm">
        <TextInput {...EMAIL_INPUT} autoComplete="off" data-autofocus {...bind('email')} />
        <NativeSelect label="Membership" data={MEMBERSHIPS} {...bind('permissions')} />
        <Textarea label="Message" placeholder="Optional" maxLength={250} {...bind('message')} />
        <Refusal reason={submit.problem} />
      </Stack>
      <FormButtons action="Send invitation" busy={submit.busy} onCancel={modals.closeAll} />
    </form>
  );
}
