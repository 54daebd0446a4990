import { Button, Divider, Group, Switch, Text, TextInput } from '@mantine/core';
import { ExternalLinkIcon, LockIcon, RefreshCwIcon, Share2Icon, TriangleAlertIcon } from 'lucide-react';
import { useState } from 'react';
import { applyChange } from '@/api/cache';
import { api } from '@/api/client';
import { viewsQuery } from '@/api/queries/views';
import { publicPath } from '@/navigation/paths';
import { CopyField } from '@/ui/copying';
import { NEEDED, useSubmit } from '@/ui/forms';
import { isClosed } from '@/views/brokenFilters';
import { updateView } from '@/views/changes';
import { useViewScope } from '@/views/scope';
import { BrokenFilterList } from './BrokenFilterList';
import { ClosedChoices } from './ClosedChoices';
import { Tool } from './Tool';

export function ShareTool() {
  const { view } = useViewScope();
  const address = location.origin + publicPath(view);
  const closed = view.public && isClosed(view);
  const renew = () =>
    applyChange(
      'The link was not replaced',
      api.post(`/database/views/${view.id}/rotate-slug/`),
      viewsQuery(view.table_id).queryKey,
    );
  return (
    <Tool
      icon={closed ? TriangleAlertIcon : Share2Icon}
      label={closed ? 'Shared, shows no rows' : view.public ? 'Shared' : 'Share'}
      active={view.public}
      width={400}
    >
      <Switch
        label="Anyone with the link"
        checked={view.public}
        onChange={(event) => updateView(view, { public: event.target.checked })}
        description={
          view.type === 'form'
            ? 'They can send answers, and see no rows.'
            : `They can read the rows and fields that this view shows${view.card_cover_image_field ? ', and see the covers' : ''}.`
        }
      />
      {view.type === 'form' ? <ClosedChoices /> : <BrokenFilterList />}
      {view.filters_disabled && view.filters.length > 0 && (
        <Text size="sm">The filters are paused, so visitors see every row.</Text>
      )}
      {view.public && (
        <>
          <CopyField label="Public link" value={address} />
          <Group gap="xs">
            <Button
              size="xs"
              variant="default"
              component="a"
              href={address}
              target="_blank"
              leftSection={<ExternalLinkIcon />}
            >
              Open
            </Button>
            <Button size="xs" variant="default" leftSection={<RefreshCwIcon />} onClick={renew}>
              Replace the link
            </Button>
          </Group>
          <Divider />
          <SharePassword />
        </>
      )}
    </Tool>
  );
}

function SharePassword() {
  const { view } = useViewScope();
  const [password, setPassword] = useState('');
  const saving = useSubmit(() => updateView(view, { public_view_password: password }).then(() => setPassword('')));
  if (view.public_view_has_password) {
    return (
      <Group justify="space-between">
        <Group gap={6} fz="sm">
          <LockIcon />
          Visitors need a password
        </Group>
        <Button size="xs" variant="default" onClick={() => updateView(view, { public_view_password: '' })}>
          Remove it
        </Button>
      </Group>
    );
  }
  return (
    <form onSubmit={saving.onSubmit}>
      <Group gap="xs" align="flex-end">
        <TextInput
          size="xs"
          flex={1}
          type="password"
          label="Ask for a password"
          autoComplete="new-password"
          {...NEEDED}
          minLength={8}
          value={password}
          onChange={(event) => setPassword(event.target.value)}
        />
        <Button size="xs" variant="default" type="submit" loading={saving.busy}>
          Set
        </Button>
      </Group>
    </form>
  );
}
