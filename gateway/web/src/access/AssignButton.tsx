import { Button, NativeSelect } from '@mantine/core';
import { modals } from '@mantine/modals';
import { useQuery } from '@tanstack/react-query';
import { PlusIcon } from 'lucide-react';
import { fieldsQuery } from '@/api/queries/fields';
import { useDatabases } from '@/api/queries/workspaces';
import type { TableSummary, Workspace } from '@/api/types';
import { memberLabel } from '@/people/labels';
import { DialogForm, NEEDED, useDraft, useSubmit } from '@/ui/forms';
import { namedChoices } from '@/ui/text';
import { Choice } from './Choice';
import { type Assignment, assignRole, ROLES, teamsQuery } from './queries';

interface Props {
  workspace: Workspace;
  table?: TableSummary;
}

export function AssignButton(props: Props) {
  return (
    <Button
      leftSection={<PlusIcon />}
      onClick={() => modals.open({ title: 'Assign a role', children: <AssignForm {...props} /> })}
    >
      Assign a role
    </Button>
  );
}

function AssignForm({ workspace, table }: Props) {
  const { draft, set, bind } = useDraft({
    subject: '',
    database: String(table?.database_id ?? ''),
    table: String(table?.id ?? ''),
    field: '',
    role: 'VIEWER',
  });
  const databases = useDatabases(workspace);
  const tables = databases.find(({ id }) => id === Number(draft.database))?.tables;
  const fields = useQuery({ ...fieldsQuery(Number(draft.table)), enabled: draft.table !== '' }).data;
  const teams = useQuery(teamsQuery(workspace)).data ?? [];
  const subjects = [
    { value: '', label: 'Choose…' },
    ...teams.map(({ id, name }) => ({ value: `team:${id}`, label: `${name} (team)` })),
    ...workspace.users
      .filter((member) => member.permissions !== 'ADMIN')
      .map((member) => ({ value: `user:${member.user_id}`, label: memberLabel(member, workspace.users) })),
  ];

  const submit = useSubmit(async () => {
    const [subjectType, subjectId] = draft.subject.split(':');
    await assignRole(workspace, {
      subject_type: subjectType as Assignment['subject_type'],
      subject_id: Number(subjectId),
      scope_type: draft.field ? 'field' : draft.table ? 'table' : draft.database ? 'application' : 'workspace',
      scope_id: Number(draft.field || draft.table || draft.database || workspace.id),
      role: draft.role,
    });
    modals.closeAll();
  });
  const allOr = (label: string, items: { id: number; name: string }[]) => [
    { value: '', label },
    ...namedChoices(items),
  ];

  return (
    <DialogForm submit={submit} action="Assign">
      <NativeSelect
        {...NEEDED}
        label="Who"
        description="Admins are not listed, since they can always do everything."
        data={subjects}
        data-autofocus
        {...bind('subject')}
      />
      {!table && (
        <NativeSelect
          label="Database"
          data={allOr('The whole workspace', databases)}
          value={draft.database}
          onChange={(event) => set({ database: event.target.value, table: '', field: '' })}
        />
      )}
      {!table && tables && (
        <NativeSelect
          label="Table"
          data={allOr('The whole database', tables)}
          value={draft.table}
          onChange={(event) => set({ table: event.target.value, field: '' })}
        />
      )}
      {fields && <NativeSelect label="Field" data={allOr('The whole table', fields)} {...bind('field')} />}
      <Choice label="Role" data={ROLES} value={draft.role} onChoose={(role) => set({ role })} />
    </DialogForm>
  );
}
