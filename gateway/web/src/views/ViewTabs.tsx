import { Button, Menu } from '@mantine/core';
import { CopyIcon, PencilIcon, PlusIcon, Trash2Icon } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { Link, useNavigate } from 'react-router';
import { applyChange, reload, showAtOnce } from '@/api/cache';
import { api } from '@/api/client';
import { viewsQuery, withAllParts } from '@/api/queries/views';
import type { Field, TableSummary, View } from '@/api/types';
import { tablePath } from '@/navigation/paths';
import { useCan } from '@/permissions/useCan';
import { type Command, CommandItems, CommandMenu } from '@/ui/commands';
import { askName } from '@/ui/dialogs';
import { SortableList } from '@/ui/SortableList';
import { unusedName } from '@/ui/text';
import { offerUndo } from '@/undo/undo';
import { VIEW_KINDS, type ViewKind, viewKindOf } from './registry';

interface Props {
  table: TableSummary;
  views: View[];
  fields: Field[];
  current?: View;
}

const reveal = (tab: HTMLElement | null) => tab?.scrollIntoView({ block: 'nearest', inline: 'nearest' });

export function ViewTabs({ table, views, fields, current }: Props) {
  const navigate = useNavigate();
  const can = useCan();
  const { queryKey } = viewsQuery(table.id);
  const mounted = useRef(false);
  useEffect(() => {
    mounted.current = true;
    return () => {
      mounted.current = false;
    };
  }, []);

  /** The list gets the view at once: a page whose view is not in it goes back to the first. */
  const openNew = async (failure: string, request: Promise<View>) => {
    const view = await applyChange(failure, request);
    if (view) {
      showAtOnce<View[]>(queryKey, (all) =>
        all.some(({ id }) => id === view.id) ? all : [...all, withAllParts(view)],
      );
      if (mounted.current) void navigate(tablePath(table, view.id));
    }
    await reload(queryKey);
  };
  const create = ({ type, label, initial }: ViewKind) => {
    const body = { type, name: unusedName(label, views), ...initial?.(fields) };
    return openNew('The view was not made', api.post<View>(`/database/views/table/${table.id}/`, body));
  };
  const reorder = (ordered: View[]) => {
    showAtOnce(queryKey, () => ordered);
    void applyChange(
      'The views were not reordered',
      api.post(`/database/views/table/${table.id}/order/`, { view_ids: ordered.map(({ id }) => id) }),
      queryKey,
    );
  };
  const remove = async (view: View) => {
    showAtOnce<View[]>(queryKey, (all) => all.filter(({ id }) => id !== view.id));
    const deleted = await applyChange('The view was not deleted', api.delete(`/database/views/${view.id}/`), queryKey);
    if (deleted !== undefined) offerUndo(`Deleted the view “${view.name}”`, { table: table.id });
  };
  const commandsFor = (view: View): Command[] => [
    {
      label: 'Rename',
      icon: PencilIcon,
      allowed: can('database.table.view.update'),
      run: () =>
        askName({
          title: 'Rename view',
          action: 'Rename',
          initial: view.name,
          save: (name) => api.patch(`/database/views/${view.id}/`, { name }).then(() => reload(queryKey)),
        }),
    },
    {
      label: 'Duplicate',
      icon: CopyIcon,
      allowed: can('database.table.view.duplicate'),
      run: () => openNew('The view was not duplicated', api.post<View>(`/database/views/${view.id}/duplicate/`)),
    },
    {
      label: 'Delete',
      icon: Trash2Icon,
      danger: true,
      allowed: can('database.table.view.delete'),
      run: () => remove(view),
    },
  ];

  return (
    <nav className="bar" aria-label="Views">
      <SortableList horizontal items={views} onReorder={can('database.table.order_views') ? reorder : undefined}>
        {(view, grip) => {
          const Glyph = viewKindOf(view).icon;
          const active = view.id === current?.id;
          return (
            <div ref={active ? reveal : undefined} className="entry view-tab" data-active={active}>
              <Link
                className="entry-link"
                style={{ maxWidth: 220 }}
                to={tablePath(table, view.id)}
                aria-current={active ? 'page' : undefined}
              >
                <Glyph />
                <span>{view.name}</span>
              </Link>
              {active && <CommandMenu label={`Options for the view ${view.name}`} commands={commandsFor(view)} />}
              {active && grip}
            </div>
          );
        }}
      </SortableList>
      {can('database.table.create_view') && (
        <Menu position="bottom-start" width={180}>
          <Menu.Target>
            <Button variant="subtle" color="gray" size="compact-sm" h={30} leftSection={<PlusIcon />}>
              Add view
            </Button>
          </Menu.Target>
          <Menu.Dropdown>
            <CommandItems
              commands={VIEW_KINDS.map((kind) => ({ label: kind.label, icon: kind.icon, run: () => create(kind) }))}
            />
          </Menu.Dropdown>
        </Menu>
      )}
    </nav>
  );
}
