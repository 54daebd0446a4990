import { Checkbox, Group, MultiSelect, Stack, TextInput } from '@mantine/core';
import { modals } from '@mantine/modals';
import { reload } from '@/api/cache';
import { api } from '@/api/client';
import type { Reply, Workspace } from '@/api/types';
import { ISO_DAY } from '@/fields/formats/dates';
import dayjs from '@/ui/dayjs';
import { FormButtons, NEEDED, Refusal, useDraft, useSubmit } from '@/ui/forms';
import { humanize } from '@/ui/text';
import { useDatabases } from '@/workspace/queries';

export const TOKEN_RIGHTS = ['read', 'create', 'update', 'delete'] as const;

/** Everywhere, nowhere, or in some databases and tables. */
type Reach = boolean | [kind: string, id: number][];

export type ApiToken = Reply<'ShownToken', { permissions: Record<(typeof TOKEN_RIGHTS)[number], Reach> }>;

export function TokenForm({ workspace, token }: { workspace: Workspace; token?: ApiToken }) {
  const lastDay = token?.expires_on ? dayjs(token.expires_on).format(ISO_DAY) : '';
  const { draft, set, bind } = useDraft({
    name: token?.name ?? '',
    lastDay,
    permissions: token?.permissions ?? { read: true, create: true, update: true, delete: true },
  });
  const places = useDatabases(workspace).flatMap(({ id, name, tables }) => [
    { value: `database:${id}`, label: name },
    ...tables.map((table) => ({ value: `table:${table.id}`, label: `${name} › ${table.name}` })),
  ]);
  const submit = useSubmit(async () => {
    const expiry = draft.lastDay ? dayjs(draft.lastDay).endOf('day').toISOString() : null;
    const body = {
      name: draft.name,
      permissions: draft.permissions,
      expires_on: draft.lastDay === lastDay ? undefined : expiry,
    };
    await (token
      ? api.patch(`/database/tokens/${token.id}/`, body)
      : api.post('/database/tokens/', { ...body, workspace: workspace.id }));
    await reload(['tokens']);
    modals.closeAll();
  });

  return (
    <form onSubmit={submit.onSubmit}>
      <Stack gap="sm">
        <TextInput {...NEEDED} label="Name" data-autofocus {...bind('name')} />
        {TOKEN_RIGHTS.map((right) => {
          const reach = draft.permissions[right];
          const change = (next: Reach) => set({ permissions: { ...draft.permissions, [right]: next } });
          const narrow = (values: string[]) =>
            change(
              values.length === 0 ||
                values.map((value) => value.split(':')).map(([kind = '', id]) => [kind, Number(id)]),
            );
          return (
            <Group key={right} wrap="nowrap">
              <Checkbox
                w={120}
                flex="none"
                label={`${humanize(right)} rows`}
                checked={reach !== false}
                onChange={(event) => change(event.target.checked)}
              />
              <MultiSelect
                flex={1}
                aria-label={`Where it may ${right}`}
                searchable
                limit={100}
                data={places}
                disabled={reach === false}
                placeholder={Array.isArray(reach) ? undefined : reach ? 'In every table' : 'Nowhere'}
                value={Array.isArray(reach) ? reach.map((place) => place.join(':')) : []}
                onChange={narrow}
              />
            </Group>
          );
        })}
        <TextInput
          type="date"
          label="Last day"
          description="Leave it empty for a token that does not expire."
          max="9999-12-31"
          {...bind('lastDay')}
        />
        <Refusal reason={submit.problem} />
      </Stack>
      <FormButtons action={token ? 'Save' : 'Create token'} busy={submit.busy} onCancel={modals.closeAll} />
    </form>
  );
}
