import { Button } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { CodeIcon, DownloadIcon, ShieldIcon, Table2Icon, UploadIcon, WebhookIcon } from 'lucide-react';
import { Navigate, useLocation, useNavigate, useParams } from 'react-router';
import { fieldsQuery } from '@/api/queries/fields';
import { viewsQuery } from '@/api/queries/views';
import type { Database, TableSummary, View } from '@/api/types';
import { PageDrop } from '@/files/PageDrop';
import { openTableExport, openTableImport } from '@/importExport/dialogs';
import { MissingPage, PageBar } from '@/layout/PageFrame';
import { tablePath, workspacePath } from '@/navigation/paths';
import { usePlace } from '@/navigation/usePlace';
import { useCan } from '@/permissions/useCan';
import { useRealtimePage } from '@/realtime/socket';
import { type Command, CommandMenu, isOffered } from '@/ui/commands';
import { EmptyState, Loaded } from '@/ui/states';
import { ViewTabs } from '@/views/ViewTabs';
import { ViewPage } from './ViewPage';

export function TablePage() {
  const { database, table } = usePlace();
  return database && table ? (
    <OpenTable key={table.id} database={database} table={table} />
  ) : (
    <MissingPage what="table" />
  );
}

function OpenTable({ database, table }: { database: Database; table: TableSummary }) {
  const { viewId } = usePlace();
  const { rowId } = useParams();
  const { pathname } = useLocation();
  const can = useCan();
  const fields = useQuery(fieldsQuery(table.id));
  const views = useQuery(viewsQuery(table.id));
  const view = views.data?.find(({ id }) => id === viewId);
  const first = views.data?.[0];
  useRealtimePage({ page: 'table', table_id: table.id });

  return (
    <>
      <PageBar title={table.name} parent={{ name: database.name, to: workspacePath(database.workspace) }}>
        <TableLinks database={database} table={table} view={view} />
      </PageBar>
      {can('database.table.import_rows') && (
        <PageDrop
          hint="Drop a spreadsheet to import it, or files on a file cell to attach them"
          onFile={(file) => openTableImport(database, table, file)}
        />
      )}
      {/* This page stays while the next one's code is fetched, and must not lead back from there. */}
      {!view && first && !views.isFetching && pathname === window.location.pathname && (
        <Navigate replace to={tablePath(table, first.id) + (rowId ? `/row/${rowId}` : '')} />
      )}
      <Loaded query={fields}>
        {(loadedFields) => (
          <Loaded query={views}>
            {(loadedViews) => (
              <>
                <ViewTabs table={table} views={loadedViews} fields={loadedFields} current={view} />
                {view && <ViewPage key={view.id} table={table} view={view} fields={loadedFields} />}
                {!first && (
                  <EmptyState icon={Table2Icon} title="This table has no views">
                    Its rows are still there. Add a view to see them.
                  </EmptyState>
                )}
              </>
            )}
          </Loaded>
        )}
      </Loaded>
    </>
  );
}

function TableLinks({ database, table, view }: { database: Database; table: TableSummary; view?: View }) {
  const can = useCan();
  const navigate = useNavigate();
  const commands: Command[] = [
    {
      label: 'Import',
      icon: UploadIcon,
      allowed: can('database.table.import_rows'),
      run: () => openTableImport(database, table),
    },
    {
      label: 'Export',
      icon: DownloadIcon,
      allowed: can('database.table.run_export'),
      run: () => openTableExport(table, view),
    },
    { label: 'API', icon: CodeIcon, run: () => navigate(tablePath(table, 'api')) },
    {
      label: 'Webhooks',
      icon: WebhookIcon,
      allowed: can('database.table.list_webhooks'),
      run: () => navigate(tablePath(table, 'webhooks')),
    },
    {
      label: 'Access',
      icon: ShieldIcon,
      allowed: can('database.table.update_row_rule'),
      run: () => navigate(tablePath(table, 'access')),
    },
  ];
  if (useMediaQuery('(max-width: 1100px)', undefined, { getInitialValueInEffect: false }))
    return <CommandMenu label="More about this table" commands={commands} />;
  return commands.filter(isOffered).map(({ label, icon: Glyph, run }) => (
    <Button key={label} size="compact-sm" h={28} variant="subtle" color="gray" leftSection={<Glyph />} onClick={run}>
      {label}
    </Button>
  ));
}
