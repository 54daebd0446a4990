import { CloseButton, Group, Paper, Title } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { PencilIcon, Trash2Icon, UsersIcon } from 'lucide-react';
import { applyChange, reload } from '@/api/cache';
import { api } from '@/api/client';
import type { Member, Workspace } from '@/api/types';
import { SettingsFrame } from '@/layout/SettingsFrame';
import { memberLabel } from '@/people/labels';
import { Initial } from '@/people/PersonLine';
import { type Command, CommandMenu } from '@/ui/commands';
import { askName, confirmFinal } from '@/ui/dialogs';
import { NewButton } from '@/ui/parts';
import { EmptyState, Loaded } from '@/ui/states';
import { namedChoices } from '@/ui/text';
import { Choice } from './Choice';
import { type Team, teamsQuery } from './queries';
import { RoleChanges, resultsOf } from './teamChanges';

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
      action={(workspace) => <NewButton label="New team" onClick={() => create(workspace)} />}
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
          teams.map((team) => <TeamCard key={team.id} team={team} workspace={workspace} />)
        )
      }
    </Loaded>
  );
}

function TeamCard({ team: { id, name, members: inside }, workspace }: { team: Team; workspace: Workspace }) {
  const members = workspace.users;
  const nameOf = (member: Member) => memberLabel(member, members);
  const change = (request: Promise<unknown>) =>
    applyChange('The team was not changed', request, TEAMS, ['roles'], ['permissions']);
  const isInside = (member: Member) => inside.some(({ user_id }) => user_id === member.user_id);
  const outside = members
    .filter((member) => !isInside(member))
    .map((member) => ({ id: member.user_id, name: nameOf(member) }));
  const foresee = (edit: Parameters<typeof resultsOf>[2]) =>
    applyChange('The team was not changed', resultsOf(workspace, id, edit));
  const askToDelete = async () => {
    const changes = await foresee(() => []);
    if (!changes) return;
    const consequence = (
      <>
        Its roles go with it, and a team cannot be restored.
        <RoleChanges changes={changes} />
      </>
    );
    confirmFinal(`Delete “${name}”?`, consequence, 'Delete for good', () => change(api.delete(`/teams/${id}/`)));
  };
  const add = (userId: number) => change(api.put(`/teams/${id}/members/${userId}/`));
  // Leaving a team that restricts is a gain in access, which nobody expects of a removal.
  const remove = async (member: Member) => {
    const changes = await foresee((all) => all.filter(({ user_id }) => user_id !== member.user_id));
    const save = () => change(api.delete(`/teams/${id}/members/${member.user_id}/`));
    if (changes?.some(({ widens }) => widens))
      confirmFinal(`Remove ${nameOf(member)} from “${name}”?`, <RoleChanges changes={changes} />, 'Remove', save);
    else if (changes) await save();
  };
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
      run: askToDelete,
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
            {nameOf(member)}
            <CloseButton size="sm" radius="xl" aria-label={`Remove ${nameOf(member)}`} onClick={() => remove(member)} />
          </Group>
        ))}
        {outside.length > 0 && (
          <Choice
            size="xs"
            aria-label="Add a member"
            placeholder="Add a member…"
            searchable
            value={null}
            key={outside.length}
            data={namedChoices(outside)}
            onChoose={(userId) => add(Number(userId))}
          />
        )}
      </Group>
    </Paper>
  );
}
