import { Checkbox, Stack, Switch, Text } from '@mantine/core';
import { api } from '@/api/client';
import { useDatabases } from '@/api/queries/workspaces';
import type { Workspace } from '@/api/types';
import { download } from '@/files/files';
import { type Job, runJob } from '@/jobs/jobs';
import { FormButtons, Refusal, useDraft, useSubmit } from '@/ui/forms';
import { type Findings, showReport } from './Report';

type ExportJob = Job & { url: string; report?: Findings };

export default function WorkspaceExport({ workspace, onClose }: { workspace: Workspace; onClose: () => void }) {
  const databases = useDatabases(workspace);
  const { draft, set } = useDraft({ ids: databases.map(({ id }) => String(id)), withRows: true });
  const starting = useSubmit(async () => {
    const body = { application_ids: draft.ids.map(Number), only_structure: !draft.withRows };
    const started = await api.ask<ExportJob>(`/workspaces/${workspace.id}/export/async/`, body);
    onClose();
    void runJob(`Exporting “${workspace.name}”`, Promise.resolve(started)).then(deliver);
  });
  return (
    <form onSubmit={starting.onSubmit}>
      <Stack gap="sm">
        <Text size="sm" c="dimmed">
          Makes a ZIP that another Rowhouse installation can import. An admin’s export has the roles, teams and row
          rules too.
        </Text>
        <Checkbox.Group label="Databases" value={draft.ids} onChange={(ids) => set({ ids })}>
          <Stack gap="xs" mt={6} mah={240} style={{ overflowY: 'auto' }}>
            {databases.map(({ id, name }) => (
              <Checkbox key={id} value={String(id)} label={name} />
            ))}
          </Stack>
        </Checkbox.Group>
        <Switch
          label="With their rows and files"
          checked={draft.withRows}
          onChange={(event) => set({ withRows: event.target.checked })}
        />
        <Refusal reason={starting.problem} />
      </Stack>
      <FormButtons action="Export" busy={starting.busy} disabled={draft.ids.length === 0} onCancel={onClose} />
    </form>
  );
}

function deliver(job: ExportJob | undefined): void {
  if (job?.state !== 'finished') return;
  download(job.url);
  showReport('Not everything could be exported', 'The file lacks these.', job.report ?? {});
}
