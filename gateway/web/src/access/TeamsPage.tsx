import { Button, CloseButton, Group, NativeSelect, Paper, Title } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { PencilIcon, PlusIcon, Trash2Icon, UsersIcon } from 'lucide-react';
import { Initial } from '@/account/UserMenu';
import { applyChange, reload } from '@/api/cache';
import { api } from '@/api/client';
import type { Member, Workspace } from '@/api/types';
import { type Command, CommandMenu } from '@/ui/commands';
import { askName, confirmFinal } from '@/ui/dialogs';
import { EmptyState, Loaded } from '@/ui/states';
import { namedChoices } from '@/ui/text';
import { SettingsFrame } from '@/workspace/SettingsFrame';
import { type Team, teamsQuery } from './queries';

const TEAMS = ['teams'];

export default function TeamsPage() {
  const create = (workspace: Workspace) =>
    askName({
      title: 'New team',
      action: 'Create team',
      save: (name) => api.post(`/workspaces/${workspace.id}/teams/`, { name }).then(() => reload(TEAMS)),
    });
  return (
    <SettingsFrame
      page="teams"
      intro="Give a role to a team, and everyone in it has that role."
      action={(workspace) => (
        <Button leftSection={<PlusIcon />} onClick={() => create(workspace)}>
          New team
        </Button>
      )}
    >
      {(workspace) => <Teams workspace={workspace} />}
    </SettingsFrame>
  );
}

function Teams({ workspace }: { workspace: Workspace }) {
  return (
    <Loaded query={useQuery(teamsQuery(workspace))}>
      {(teams) =>
        teams.length === 0 ? (
          <EmptyState icon={UsersIcon} title="No teams yet">
            Sales, Support, Contractors: whoever needs the same access.
          </EmptyState>
        ) : (
          teams.map((team) => <TeamCard key={team.id} team={team} members={workspace.users} />)
        )
      }
    </Loaded>
  );
}

function TeamCard({ team: { id, name, members: inside }, members }: { team: Team; members: Member[] }) {
  const change = (request: Promise<unknown>) =>
    applyChange('The team was not changed', request, TEAMS, ['roles'], ['permissions']);
  const isInside = (member: Member) => inside.some(({ user_id }) => user_id === member.user_id);
  const outside = members
    .filter((member) => !isInside(member))
    .map((member) => ({ id: member.user_id, name: member.name }));
  const commands: Command[] = [
    {
      label: 'Rename',
      icon: PencilIcon,
      run: () =>
        askName({
          title: 'Rename team',
          action: 'Rename',
          initial: name,
          save: (renamed) => api.patch(`/teams/${id}/`, { name: renamed }).then(() => reload(TEAMS)),
        }),
    },
    {
      label: 'Delete',
      icon: Trash2Icon,
      danger: true,
      run: () =>
        confirmFinal(
          `Delete “${name}”?`,
          'Its roles go with it, and a team cannot be restored.',
          'Delete for good',
          () => change(api.delete(`/teams/${id}/`)),
        ),
    },
  ];
  return (
    <Paper component="section" aria-label={name} withBorder p="md">
      <Group justify="space-between" mb="xs" wrap="nowrap">
        <Title order={2} size="md" className="prose">
          {name}
        </Title>
        <CommandMenu label={`Options for the team ${name}`} commands={commands} />
      </Group>
      <Group gap="xs">
        {members.filter(isInside).map((member) => (
          <Group key={member.id} gap={6} bg="var(--hover)" bdrs="xl" p={3} fz="sm">
            <Initial id={member.user_id} name={member.name} />
            {member.name}
            <CloseButton
              size="sm"
              radius="xl"
              aria-label={`Remove ${member.name}`}
              onClick={() => change(api.delete(`/teams/${id}/members/${member.user_id}/`))}
            />
          </Group>
        ))}
        {outside.length > 0 && (
          <NativeSelect
            size="xs"
            aria-label="Add a member"
            value=""
            data={[{ value: '', label: 'Add a member…' }, ...namedChoices(outside)]}
            onChange={(event) => change(api.put(`/teams/${id}/members/${Number(event.target.value)}/`))}
          />
        )}
      </Group>
    </Paper>
  );
}
