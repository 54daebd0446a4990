import { Checkbox, NativeSelect, SimpleGrid, Stack, TextInput } from '@mantine/core';
import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import { type FormEvent, type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { fieldsQuery } from '@/api/queries/fields';
import type { Database, Field, TableSummary } from '@/api/types';
import { isEditable } from '@/fields/cells';
import { FileDrop } from '@/files/FileDrop';
import { runJob } from '@/jobs/jobs';
import { tablePath } from '@/navigation/paths';
import { useCan } from '@/permissions/useCan';
import { reloadTable } from '@/rows/reload';
import { FormButtons, NEEDED, Refusal, useDraft } from '@/ui/forms';
import { Spinner } from '@/ui/states';
import { namedChoices, plural } from '@/ui/text';
import { ChosenFile } from './ChosenFile';
import {
  type ImportJob,
  type ImportOptions,
  type ImportPreview,
  type ImportTarget,
  previewImport,
  startImport,
} from './importing';
import { PreviewTable } from './PreviewTable';
import { ReadingOptions } from './ReadingOptions';
import { Report, showReport } from './Report';

interface Props {
  database: Database;
  table?: TableSummary;
  file?: File;
  onClose: () => void;
}

export default function TableImport({ database, table, file: dropped, onClose }: Props) {
  const can = useCan();
  const [file, setFile] = useState(dropped);
  const [tableId, setTableId] = useState(table?.id);
  if (!file)
    return (
      <FileDrop
        label="Drop a file, or choose one"
        hint="CSV, TSV, Excel (XLSX), JSON or JSON Lines"
        onFiles={([chosen]) => setFile(chosen)}
      />
    );

  const context = { applicationId: database.id };
  const tables = database.tables.filter(({ id }) => can('database.table.import_rows', { ...context, tableId: id }));
  const fresh = can('database.create_table', context) ? [{ value: '', label: 'A new table' }] : [];
  return (
    <ImportForm
      key={tableId}
      file={file}
      target={{ databaseId: database.id, tableId }}
      onClear={() => setFile(undefined)}
      onClose={onClose}
    >
      <NativeSelect
        size="xs"
        label="Into"
        data={[...fresh, ...namedChoices(tables)]}
        value={tableId ?? ''}
        onChange={(event) => setTableId(Number(event.target.value) || undefined)}
      />
    </ImportForm>
  );
}

interface FormProps {
  file: File;
  target: ImportTarget;
  onClear: () => void;
  onClose: () => void;
  children: ReactNode;
}

function ImportForm({ file, target, onClear, onClose, children }: FormProps) {
  const navigate = useNavigate();
  const [sent, setSent] = useState(0);
  // Only a change to how the file is read needs another preview.
  const { draft: reading, set: setReading } = useDraft<ImportOptions>({});
  const { draft: writing, set: setWriting } = useDraft<ImportOptions>({});
  const fields = useQuery({ ...fieldsQuery(target.tableId ?? 0), enabled: target.tableId !== undefined }).data?.filter(
    isEditable,
  );
  const {
    data: preview,
    error,
    isFetching,
  } = useQuery({
    queryKey: ['import-preview', target, file.name, file.lastModified, reading],
    queryFn: ({ signal }) => previewImport(target, file, reading, { signal, onProgress: setSent }),
    placeholderData: keepPreviousData,
    staleTime: 'static',
    gcTime: 0,
  });
  // A refused option must leave its input on screen, to be corrected.
  const [shown, setShown] = useState<ImportPreview>();
  if (preview && preview !== shown) setShown(preview);

  const importing = useMutation({
    async mutationFn() {
      const started = await startImport(target, file, { ...reading, ...writing }, { onProgress: setSent });
      const job = await runJob(`Importing “${file.name}”`, started);
      if (job?.state === 'finished') await conclude(job, shown?.warnings ?? []);
      return job;
    },
  });
  const submit = (event: FormEvent) => {
    event.preventDefault();
    importing.mutate(undefined, {
      onSuccess(job) {
        if (job?.state !== 'finished' || !job.table_id) return;
        onClose();
        if (!target.tableId) void navigate(tablePath({ id: job.table_id, database_id: target.databaseId }));
      },
    });
  };
  const failed = importing.data?.state === 'failed' ? importing.data : undefined;

  return (
    <form onSubmit={submit}>
      <Stack gap="sm">
        <ChosenFile file={file} sent={isFetching || importing.isPending ? sent : undefined} onClear={onClear} />
        <SimpleGrid cols={{ base: 2, sm: 4, md: 7 }} spacing="xs" verticalSpacing="xs">
          {children}
          {shown && !target.tableId && (
            <TextInput
              size="xs"
              label="Table name"
              {...NEEDED}
              maxLength={255}
              value={writing.name ?? shown.options.name ?? ''}
              onChange={(event) => setWriting({ name: event.target.value })}
            />
          )}
          {shown && fields && (
            <MatchSelect
              preview={shown}
              fields={fields}
              match={writing.match}
              onChange={(match) => setWriting({ match })}
            />
          )}
          {shown && <ReadingOptions preview={shown} chosen={reading} onChange={setReading} />}
        </SimpleGrid>
        {!shown && !error && <Spinner />}
        {shown && <PreviewTable preview={shown} fields={fields} chosen={reading} onChange={setReading} />}
        <Refusal reason={(error ?? importing.error)?.message} />
        <Report findings={failed?.report ?? shown ?? {}} />
        {shown && (
          <Checkbox
            label="Skip rows that cannot be imported"
            description="Otherwise one such row stops the import, and nothing changes."
            checked={writing.skip_bad_rows ?? false}
            onChange={(event) => setWriting({ skip_bad_rows: event.target.checked })}
          />
        )}
      </Stack>
      <FormButtons
        action={shown ? `Import ${plural(shown.row_count, 'row')}` : 'Import'}
        busy={importing.isPending}
        disabled={isFetching || error !== null}
        onCancel={onClose}
      />
    </form>
  );
}

/** Reports what the preview could not tell. */
async function conclude({ table_id, report }: ImportJob, foreseen: string[]): Promise<void> {
  if (table_id) await reloadTable(table_id);
  if (!report) return;
  const summary = `${plural(report.created, 'row')} added, ${report.updated.toLocaleString('en')} updated and ${report.skipped.toLocaleString('en')} skipped.`;
  showReport('The file was imported', summary, {
    ...report,
    warnings: report.warnings?.filter((warning) => !foreseen.includes(warning)),
  });
}

interface MatchProps {
  preview: ImportPreview;
  fields: Field[];
  match?: string[];
  onChange: (match?: string[]) => void;
}

function MatchSelect({ preview, fields, match, onChange }: MatchProps) {
  const keys = fields
    .map(({ name }) => name)
    .filter((name) => preview.columns.some((column) => column.field_name === name));
  if (preview.columns.some(({ name }) => name === 'id') && !keys.includes('id')) keys.push('id');
  return (
    <NativeSelect
      size="xs"
      label="Rows that are there"
      value={match?.[0] ?? ''}
      onChange={({ target }) => onChange(target.value ? [target.value] : undefined)}
      data={[
        { value: '', label: 'Leave as they are' },
        ...keys.map((value) => ({ value, label: `Update by ${value}` })),
      ]}
    />
  );
}
