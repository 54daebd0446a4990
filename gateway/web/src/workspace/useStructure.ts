import {
  CopyIcon,
  DoorOpenIcon,
  DownloadIcon,
  HistoryIcon,
  PencilIcon,
  PlusIcon,
  Trash2Icon,
  UploadIcon,
} from 'lucide-react';
import { useNavigate } from 'react-router';
import { applyChange, reload, showAtOnce } from '@/api/cache';
import { api } from '@/api/client';
import type { Database, TableSummary, Workspace } from '@/api/types';
import { withChanges } from '@/filters/tree';
import { openTableImport, openWorkspaceExport, openWorkspaceImport } from '@/importExport/dialogs';
import { type Job, runJob } from '@/jobs/jobs';
import { tablePath, workspacePath } from '@/navigation/paths';
import { usePlace } from '@/navigation/usePlace';
import { useCan } from '@/permissions/useCan';
import type { Command } from '@/ui/commands';
import { askName, confirmFinal } from '@/ui/dialogs';
import { offerUndo, type UndoScopes } from '@/undo/undo';

const WORKSPACES = ['workspaces'];
const DATABASES = ['databases'];

const idsOf = (items: { id: number }[]) => items.map(({ id }) => id);
const saveOrder = (key: string[], request: Promise<unknown>) =>
  void applyChange('The order was not saved', request, key);

function askRename(what: string, initial: string, send: (body: { name: string }) => Promise<unknown>): void {
  askName({
    title: `Rename ${what}`,
    action: 'Rename',
    initial,
    save: (name) => send({ name }).then(() => reload(WORKSPACES, DATABASES)),
  });
}

/** Everything that makes, renames, orders, copies and deletes workspaces, databases and tables. */
export function useStructure() {
  const navigate = useNavigate();
  const can = useCan();
  const place = usePlace();

  const askNew = <T>(what: string, send: (name: string) => Promise<T>, pathOf: (made: T) => string) =>
    askName({
      title: `New ${what}`,
      action: `Create ${what}`,
      async save(name) {
        const made = await send(name);
        await reload(WORKSPACES, DATABASES);
        await navigate(pathOf(made));
      },
    });

  /** Leaves first if the thing is on screen, so that nothing asks for it once it is gone, and returns if it stays. */
  const remove = async (what: string, leaveTo: string | false, send: () => Promise<unknown>, scopes: UndoScopes) => {
    if (leaveTo) await navigate(leaveTo, { flushSync: true });
    const deleted = await applyChange('Nothing was deleted', send(), WORKSPACES, DATABASES);
    if (deleted !== undefined) offerUndo(`Deleted ${what}`, scopes);
    else if (leaveTo) await navigate(-1);
  };

  const newWorkspace = () =>
    askNew('workspace', (name) => api.post<Workspace>('/workspaces/', { name }), workspacePath);
  const newDatabase = (workspace: Workspace) =>
    askNew(
      'database',
      (name) => api.post<Database>(`/applications/workspace/${workspace.id}/`, { name, type: 'database' }),
      ({ id }) => `/database/${id}`,
    );
  const newTable = (database: Database) =>
    askNew('table', (name) => api.post<TableSummary>(`/database/tables/database/${database.id}/`, { name }), tablePath);

  const workspaceCommands = (workspace: Workspace): Command[] => {
    const leave = () =>
      applyChange('You are still a member', api.post(`/workspaces/${workspace.id}/leave/`), WORKSPACES, DATABASES);
    return [
      {
        label: 'Rename workspace',
        icon: PencilIcon,
        allowed: can('workspace.update'),
        run: () => askRename('workspace', workspace.name, (body) => api.patch(`/workspaces/${workspace.id}/`, body)),
      },
      {
        label: 'Import databases',
        icon: UploadIcon,
        allowed: can('workspace.create_application'),
        run: () => openWorkspaceImport(workspace),
      },
      {
        label: 'Export workspace',
        icon: DownloadIcon,
        allowed: can('workspace.export'),
        run: () => openWorkspaceExport(workspace),
      },
      {
        label: 'Leave workspace',
        icon: DoorOpenIcon,
        allowed: workspace.users.length > 1 && can('workspace.leave'),
        run: () =>
          confirmFinal(`Leave “${workspace.name}”?`, 'You will need a new invitation to return.', 'Leave', () =>
            leave().then(() => navigate('/')),
          ),
      },
      {
        label: 'Delete workspace',
        icon: Trash2Icon,
        danger: true,
        allowed: can('workspace.delete'),
        run: () =>
          remove(
            `the workspace “${workspace.name}”`,
            workspacePath(workspace),
            () => api.delete(`/workspaces/${workspace.id}/`),
            { root: true },
          ).then(() => navigate('/')),
      },
    ];
  };

  const databaseCommands = (database: Database): Command[] => {
    const { id, name, workspace } = database;
    const may = (operation: string) => can(operation, { applicationId: id });
    return [
      { label: 'New table', icon: PlusIcon, allowed: may('database.create_table'), run: () => newTable(database) },
      {
        label: 'Import a file',
        icon: UploadIcon,
        allowed: may('database.create_table'),
        run: () => openTableImport(database),
      },
      {
        label: 'Rename',
        icon: PencilIcon,
        allowed: may('application.update'),
        run: () => askRename('database', name, (body) => api.patch(`/applications/${id}/`, body)),
      },
      {
        label: 'Duplicate',
        icon: CopyIcon,
        allowed: may('application.duplicate') && can('workspace.create_application'),
        run: () => runJob(`Duplicating “${name}”`, api.post<Job>(`/applications/${id}/duplicate/async/`)),
      },
      {
        label: 'Snapshots',
        icon: HistoryIcon,
        allowed: may('application.list_snapshots'),
        run: () => navigate(`/database/${id}/snapshots`),
      },
      {
        label: 'Delete',
        icon: Trash2Icon,
        danger: true,
        allowed: may('application.delete'),
        run: () =>
          remove(
            `the database “${name}”`,
            place.database?.id === id && workspacePath(workspace),
            () => api.delete(`/applications/${id}/`),
            { workspace: workspace.id },
          ),
      },
    ];
  };

  const tableCommands = (table: TableSummary, database: Database): Command[] => {
    const { id, name } = table;
    const may = (operation: string) => can(operation, { applicationId: database.id, tableId: id });
    const neighbour = database.tables.find((other) => other.id !== id);
    const leaveTo = place.table?.id === id && (neighbour ? tablePath(neighbour) : workspacePath(database.workspace));
    return [
      {
        label: 'Rename',
        icon: PencilIcon,
        allowed: may('database.table.update'),
        run: () => askRename('table', name, (body) => api.patch(`/database/tables/${id}/`, body)),
      },
      {
        label: 'Duplicate',
        icon: CopyIcon,
        allowed: may('database.table.duplicate') && may('database.create_table'),
        run: () => runJob(`Duplicating “${name}”`, api.post<Job>(`/database/tables/${id}/duplicate/async/`)),
      },
      {
        label: 'Delete',
        icon: Trash2Icon,
        danger: true,
        allowed: may('database.table.delete'),
        run: () =>
          remove(`the table “${name}”`, leaveTo, () => api.delete(`/database/tables/${id}/`), {
            application: database.id,
          }),
      },
    ];
  };

  return { newWorkspace, newDatabase, newTable, workspaceCommands, databaseCommands, tableCommands };
}

export function reorderWorkspaces(ordered: Workspace[]): void {
  showAtOnce(WORKSPACES, () => ordered);
  saveOrder(WORKSPACES, api.post('/workspaces/order/', { workspaces: idsOf(ordered) }));
}

export function reorderDatabases(workspace: Workspace, ordered: Database[]): void {
  showAtOnce<Database[]>(DATABASES, (all) => [
    ...ordered,
    ...all.filter((database) => database.workspace.id !== workspace.id),
  ]);
  saveOrder(DATABASES, api.post(`/applications/workspace/${workspace.id}/order/`, { application_ids: idsOf(ordered) }));
}

export function reorderTables(database: Database, tables: TableSummary[]): void {
  showAtOnce<Database[]>(DATABASES, (all) => withChanges(all, database.id, { tables }));
  saveOrder(DATABASES, api.post(`/database/tables/database/${database.id}/order/`, { table_ids: idsOf(tables) }));
}
