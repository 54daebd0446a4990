import { Table } from '@mantine/core';
import { modals } from '@mantine/modals';
import { UserMinusIcon, UserPlusIcon } from 'lucide-react';
import { applyChange } from '@/api/cache';
import { api } from '@/api/client';
import { currentUser } from '@/api/session';
import type { Member, Workspace } from '@/api/types';
import { SettingsFrame } from '@/layout/SettingsFrame';
import { memberLabel } from '@/people/labels';
import { PersonLine } from '@/people/PersonLine';
import { confirmFinal } from '@/ui/dialogs';
import { Listing, RowButtons } from '@/ui/listing';
import { IconButton, NewButton, TimeAgo } from '@/ui/parts';
import { Choice, giveRole } from './Choice';
import { InviteForm, OpenInvitations } from './invitations';
import { MEMBERSHIPS } from './queries';

export default function MembersPage() {
  const invite = (workspace: Workspace) =>
    modals.open({ title: `Invite to ${workspace.name}`, children: <InviteForm workspace={workspace} /> });
  return (
    <SettingsFrame
      page="members"
      intro="Admins manage the workspace. Members build and edit everything in it, unless a role says otherwise."
      action={(workspace) => <NewButton label="Invite" icon={UserPlusIcon} onClick={() => invite(workspace)} />}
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
  const nameOf = (member: Member) => memberLabel(member, workspace.users);
  const setMembership = (member: Member, permissions: string) => {
    const save = () =>
      change('The membership was not changed', api.patch(`/workspaces/users/${member.id}/`, { permissions }));
    if (member.user_id === currentUser.get()?.id)
      confirmFinal('Stop being an admin?', 'Only another admin can make you one again.', 'Become a member', save);
    else
      giveRole(
        permissions,
        nameOf(member),
        'An admin sees everything here, and can remove other admins or delete the workspace.',
        save,
      );
  };
  const remove = (member: Member) =>
    confirmFinal(
      `Remove ${nameOf(member)}?`,
      'They lose their roles, teams and API tokens here, and need a new invitation to return.',
      'Remove',
      () => change('The member was not removed', api.delete(`/workspaces/users/${member.id}/`)),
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
            <Choice
              size="xs"
              w={110}
              aria-label={`Membership of ${nameOf(member)}`}
              data={MEMBERSHIPS}
              value={member.permissions}
              onChoose={(permissions) => setMembership(member, permissions)}
            />
          </Table.Td>
          <RowButtons>
            {member.user_id !== currentUser.get()?.id && (
              <IconButton icon={UserMinusIcon} label={`Remove ${nameOf(member)}`} onClick={() => remove(member)} />
            )}
          </RowButtons>
        </Table.Tr>
      ))}
    </Listing>
  );
}
