import { useState } from 'react';
import { api } from '@/api/client';
import { fileBody } from '@/api/http';
import type { Workspace } from '@/api/types';
import { FileDrop } from '@/files/FileDrop';
import { type Job, runJob } from '@/jobs/jobs';
import { DialogForm, useSubmit } from '@/ui/forms';
import { Hint } from '@/ui/parts';
import { plural } from '@/ui/text';
import { ChosenFile } from './ChosenFile';
import { type Findings, showReport } from './Report';

type MoveJob = Job & { application_ids?: number[]; report?: Findings };

type Props = { workspace: Workspace; file?: File; onClose: () => void };

export default function WorkspaceImport({ workspace, file: dropped, onClose }: Props) {
  const [file, setFile] = useState(dropped);
  const [sent, setSent] = useState(0);
  const starting = useSubmit(async () => {
    if (!file) return;
    const started = await api.post<MoveJob>(`/workspaces/${workspace.id}/import-file/`, fileBody(file), {
      onProgress: setSent,
    });
    onClose();
    void runJob(`Importing “${file.name}”`, started).then(report);
  });
  return (
    <DialogForm submit={starting} action="Import" disabled={!file} onCancel={onClose}>
      <Hint>
        Adds the databases of an export to “{workspace.name}”, with their tables, views and files. For a spreadsheet,
        open a database and import it there.
      </Hint>
      <Hint>
        Invite its people first: what was restricted for someone who is not a member arrives closed to all but admins. A
        file without roles, such as Baserow’s, arrives as open as a new database.
      </Hint>
      {file ? (
        <ChosenFile file={file} sent={starting.busy ? sent : undefined} onClear={() => setFile(undefined)} />
      ) : (
        <FileDrop
          label="Drop a file, or choose one"
          hint="An export from Baserow or Rowhouse (ZIP), or a Baserow template (JSON)"
          accept=".zip,.json"
          onFiles={([chosen]) => setFile(chosen)}
        />
      )}
    </DialogForm>
  );
}

function report(job: MoveJob | undefined): void {
  if (job?.state !== 'finished') return;
  const arrived = `${plural(job.application_ids?.length ?? 0, 'database')} arrived`;
  const findings = job.report ?? {};
  if (findings.warnings?.length) {
    showReport('Not everything could be imported', `${arrived}, with these exceptions.`, findings);
  } else {
    showReport('Everything was imported', `${arrived}.`, findings);
  }
}
