import { Checkbox, Group, MultiSelect, Switch, TextInput } from '@mantine/core';
import { modals } from '@mantine/modals';
import { useState } from 'react';
import { reload } from '@/api/cache';
import { api } from '@/api/client';
import { changesBetween } from '@/api/merge';
import { useDatabases } from '@/api/queries/workspaces';
import type { Workspace } from '@/api/types';
import { ISO_DAY } from '@/fields/formats/dates';
import dayjs from '@/ui/dayjs';
import { DialogForm, NEEDED, useDraft, useSubmit } from '@/ui/forms';
import { humanize } from '@/ui/text';
import { type ApiToken, grantsOf, placeChoices, reachOf, TOKEN_RIGHTS, type TokenRight } from './reach';

export function TokenForm({ workspace, token }: { workspace: Workspace; token?: ApiToken }) {
  const lastDay = token?.expires_on ? dayjs(token.expires_on).format(ISO_DAY) : '';
  const grants = grantsOf(token?.permissions ?? { read: true, create: true, update: true, delete: true });
  const { draft, set, bind, bindChecked } = useDraft({
    name: token?.name ?? '',
    lastDay,
    rights: grants.flatMap(({ rights }): string[] => rights),
    places: grants[0]?.places ?? [],
    apart: grants.length > 1,
    placesByRight: Object.fromEntries(
      grants.slice(1).flatMap(({ rights, places }) => rights.map((right) => [right, places])),
    ),
  });
  const databases = useDatabases(workspace);
  const placesFor = (right: TokenRight) => (draft.apart && draft.placesByRight[right]) || draft.places;
  const body = {
    name: draft.name,
    permissions: Object.fromEntries(
      TOKEN_RIGHTS.map((right) => [right, draft.rights.includes(right) && reachOf(placesFor(right))]),
    ),
    expires_on: draft.lastDay ? dayjs(draft.lastDay).endOf('day').toISOString() : null,
  };
  const [whenOpened] = useState(body);
  const submit = useSubmit(async () => {
    await (token
      ? api.patch(`/database/tokens/${token.id}/`, changesBetween(whenOpened, body))
      : api.post('/database/tokens/', { ...body, workspace: workspace.id }));
    await reload(['tokens']);
    modals.closeAll();
  });
  const tables = (label: string, places: string[], onChange: (places: string[]) => void) => (
    <MultiSelect
      key={label}
      label={label}
      searchable
      limit={100}
      data={placeChoices(databases, places)}
      placeholder={places.length === 0 ? 'Every table' : undefined}
      value={places}
      onChange={onChange}
    />
  );

  return (
    <DialogForm submit={submit} action={token ? 'Save' : 'Create token'}>
      <TextInput {...NEEDED} label="Name" data-autofocus {...bind('name')} />
      <Checkbox.Group label="It may" value={draft.rights} onChange={(rights) => set({ rights })}>
        <Group mt={4}>
          {TOKEN_RIGHTS.map((right) => (
            <Checkbox key={right} value={right} label={`${humanize(right)} rows`} />
          ))}
        </Group>
      </Checkbox.Group>
      {draft.apart
        ? TOKEN_RIGHTS.filter((right) => draft.rights.includes(right)).map((right) =>
            tables(`Where it may ${right}`, placesFor(right), (places) =>
              set({ placesByRight: { ...draft.placesByRight, [right]: places } }),
            ),
          )
        : tables('Tables', draft.places, (places) => set({ places }))}
      <Switch size="xs" label="Choose separately for each right" {...bindChecked('apart')} />
      <TextInput
        type="date"
        label="Last day"
        description="Leave it empty for a token that does not expire."
        max="9999-12-31"
        {...bind('lastDay')}
      />
    </DialogForm>
  );
}
