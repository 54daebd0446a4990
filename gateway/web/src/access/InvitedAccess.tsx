import { MultiSelect, Text } from '@mantine/core';
import { modals } from '@mantine/modals';
import { useQuery } from '@tanstack/react-query';
import type { Workspace } from '@/api/types';
import { reasonOf } from '@/errors/ApiError';
import { DialogForm, useDraft, useSubmit } from '@/ui/forms';
import { humanize } from '@/ui/text';
import { Choice } from './Choice';
import { MEMBERSHIPS, ROLES, type Team, teamsQuery } from './queries';

/** What an invited person starts with. */
export interface InvitedAccess {
  permissions: string;
  role?: string | null;
  team_ids: number[];
}

interface Props {
  workspace: Workspace;
  access: InvitedAccess;
}

const NO_ROLE = 'NONE';
const ROLE_CHOICES = [{ value: NO_ROLE, label: 'As their teams, or else Builder' }, ...ROLES];

/** Ids of deleted teams, which keep the invitation from being accepted. */
function lostTeams({ team_ids }: InvitedAccess, teams?: Team[]): number[] {
  return teams ? team_ids.filter((id) => !teams.some((team) => team.id === id)) : [];
}

type AccessInputsProps = Props & { onChange: (change: Partial<InvitedAccess>) => void };

export function AccessInputs({ workspace, access, onChange }: AccessInputsProps) {
  const { data: teams, error } = useQuery(teamsQuery(workspace));
  const restricted = Boolean(access.role) || access.team_ids.length > 0;
  return (
    <>
      <Choice
        label="Membership"
        data={MEMBERSHIPS}
        value={access.permissions}
        onChoose={(permissions) => onChange({ permissions })}
      />
      <Choice
        label="Role in the workspace"
        data={ROLE_CHOICES}
        value={access.role ?? NO_ROLE}
        onChoose={(role) => onChange({ role: role === NO_ROLE ? null : role })}
      />
      <MultiSelect
        label="Teams"
        description="The role and the teams hold from the moment of joining."
        placeholder={teams?.length === 0 ? 'This workspace has no teams' : 'Choose teams'}
        searchable
        disabled={!teams?.length}
        error={error && reasonOf(error)}
        data={teams?.map(({ id, name }) => ({ value: String(id), label: name })) ?? []}
        value={teams ? access.team_ids.map(String) : []}
        onChange={(ids) => onChange({ team_ids: ids.map(Number) })}
      />
      {access.permissions === 'ADMIN' && restricted && (
        <Text size="xs" role="status">
          An admin sees everything, whatever their role and teams.
        </Text>
      )}
    </>
  );
}

export function AccessSummary({ workspace, access }: Props) {
  const teams = useQuery(teamsQuery(workspace)).data;
  const names = teams?.filter(({ id }) => access.team_ids.includes(id)).map(({ name }) => name) ?? [];
  return (
    <>
      {humanize(access.permissions)}
      <Text size="xs" c="dimmed" className="prose">
        {[...(access.role ? [humanize(access.role)] : []), ...names].join(' · ')}
      </Text>
      {lostTeams(access, teams).length > 0 && (
        <Text size="xs" c="var(--mantine-color-error)">
          A team was deleted. This cannot be accepted until you edit it.
        </Text>
      )}
    </>
  );
}

export function AccessForm({ workspace, access, save }: Props & { save: (access: InvitedAccess) => Promise<unknown> }) {
  const { draft, set } = useDraft({ permissions: access.permissions, role: access.role, team_ids: access.team_ids });
  const teams = useQuery(teamsQuery(workspace)).data;
  const lost = lostTeams(draft, teams);
  const shown = { ...draft, team_ids: draft.team_ids.filter((id) => !lost.includes(id)) };
  const submit = useSubmit(() => save(shown).then(modals.closeAll));
  return (
    <DialogForm submit={submit} action="Save">
      {lostTeams(access, teams).length > 0 && (
        <Text size="sm">A team was deleted. Once you save, they can join without it, and see what it hid.</Text>
      )}
      <AccessInputs workspace={workspace} access={shown} onChange={set} />
    </DialogForm>
  );
}
