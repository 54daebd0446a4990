import { Checkbox, NativeSelect } from '@mantine/core';
import { api } from '@/api/client';
import type { Reply, TableSummary, View } from '@/api/types';
import { BROWSER_ZONE } from '@/fields/formats/dates';
import { download } from '@/files/files';
import { type Job, runJob } from '@/jobs/jobs';
import { DialogForm, useDraft, useSubmit } from '@/ui/forms';
import { showProblem } from '@/ui/notices';
import { SEPARATORS } from './choices';

const FORMATS = [
  { value: 'csv', label: 'CSV' },
  { value: 'xlsx', label: 'Excel (XLSX)' },
  { value: 'json', label: 'JSON' },
];

type Props = { table: TableSummary; view?: View; onClose: () => void };

export default function TableExport({ table, view, onClose }: Props) {
  const views =
    view && view.type !== 'form' ? [{ value: String(view.id), label: `What the view “${view.name}” shows` }] : [];
  const { draft, bind, bindChecked } = useDraft({
    format: 'csv',
    view: views[0]?.value ?? '',
    separator: ',',
    header: true,
  });
  const isCsv = draft.format === 'csv';
  const starting = useSubmit(async () => {
    const started = await api.ask<Job>(`/database/export/table/${table.id}/`, {
      exporter_type: draft.format,
      view_id: Number(draft.view) || undefined,
      timezone: BROWSER_ZONE,
      ...(isCsv && { csv_column_separator: draft.separator.replace('\t', 'tab'), csv_include_header: draft.header }),
    });
    onClose();
    downloadWhenDone(`Exporting “${table.name}”`, started).catch((cause) => showProblem('The download failed', cause));
  });
  return (
    <DialogForm submit={starting} action="Export" onCancel={onClose}>
      <NativeSelect
        label="Rows and fields"
        data={[...views, { value: '', label: 'The whole table' }]}
        {...bind('view')}
      />
      <NativeSelect label="Format" data={FORMATS} {...bind('format')} />
      {isCsv && <NativeSelect label="Separator" data={SEPARATORS} {...bind('separator')} />}
      {isCsv && <Checkbox label="Start with the fields’ names" {...bindChecked('header')} />}
    </DialogForm>
  );
}

async function downloadWhenDone(title: string, started: Job): Promise<void> {
  const job = await runJob(title, started);
  if (job?.state !== 'finished') return;
  const { url } = await api.get<Reply<'ExportJson'>>(`/database/export/${job.id}/`);
  if (url) download(url);
}
