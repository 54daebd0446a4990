import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { CodeIcon, ShieldIcon, Table2Icon, WebhookIcon } from 'lucide-react';
import { Navigate, useNavigate, useParams } from 'react-router';
import type { Database, TableSummary } from '@/api/types';
import { MissingPage, PageBar } from '@/app/PageFrame';
import { tablePath, workspacePath } from '@/app/paths';
import { usePlace } from '@/app/usePlace';
import { fieldsQuery } from '@/fields/queries';
import { useCan } from '@/permissions/useCan';
import { useRealtimePage } from '@/realtime/socket';
import { type Command, CommandMenu } from '@/ui/parts';
import { EmptyState, Loaded } from '@/ui/states';
import { useIsPhone } from '@/ui/useIsPhone';
import { viewsQuery } from '@/views/queries';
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
  const fields = useQuery(fieldsQuery(table.id));
  const views = useQuery(viewsQuery(table.id));
  const view = views.data?.find(({ id }) => id === viewId);
  const first = views.data?.[0];
  useRealtimePage({ page: 'table', table_id: table.id });

  return (
    <>
      <PageBar title={table.name} parent={{ name: database.name, to: workspacePath(database.workspace) }}>
        <TableLinks table={table} />
      </PageBar>
      {!view && first && !views.isFetching && (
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

function TableLinks({ table }: { table: TableSummary }) {
  const can = useCan();
  const navigate = useNavigate();
  const commands: Command[] = [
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
  if (useIsPhone()) return <CommandMenu label="More about this table" commands={commands} />;
  return commands
    .filter(({ allowed }) => allowed !== false)
    .map(({ label, icon: Glyph, run }) => (
      <Button key={label} size="compact-sm" h={28} variant="subtle" color="gray" leftSection={<Glyph />} onClick={run}>
        {label}
      </Button>
    ));
}
