import { Group, Modal, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { EyeOffIcon } from 'lucide-react';
import { Suspense, useMemo, useState } from 'react';
import { useParams } from 'react-router';
import { api } from '@/api/client';
import { withAllParts } from '@/api/queries/views';
import type { Field, FieldOptions, Row, View } from '@/api/types';
import { titleOf } from '@/fields/cells';
import { useRealtime, useRealtimePage } from '@/realtime/socket';
import { RowInputs } from '@/rowDialog/RowInputs';
import { Logo } from '@/ui/parts';
import { EmptyState, Spinner } from '@/ui/states';
import { useIsPhone } from '@/ui/useIsPhone';
import { viewKindOf } from '@/views/registry';
import { NO_RIGHTS, type ViewScope, ViewScopeContext } from '@/views/scope';
import { SearchBox } from '@/views/toolbar/ViewToolbar';
import { PublicGate, useSharedQuery, viewToken } from './PublicGate';

interface SharedView {
  view: View;
  fields: Field[];
  options: FieldOptions;
}

/** A visitor is not told which table a view is of. */
const NO_TABLE = 0;

async function readSharedView(slug: string): Promise<SharedView> {
  const { view, fields } = await api.get<{ view: View; fields: Field[] }>(`/database/views/${slug}/public/info/`);
  const type = view.type === 'gallery' ? 'gallery' : 'grid';
  const query = { include: 'field_options', limit: 1, exclude_count: true };
  const { field_options } = await api.get<{ field_options: FieldOptions }>(
    `/database/views/${type}/${slug}/public/rows/`,
    query,
  );
  return { view: withAllParts(view), fields, options: field_options };
}

export default function PublicView() {
  const { slug = '' } = useParams();
  const shared = useSharedQuery(slug, () => readSharedView(slug));
  return (
    <PublicGate slug={slug} query={shared}>
      {(data) => <SharedPage {...data} />}
    </PublicGate>
  );
}

function SharedPage({ view, fields, options }: SharedView) {
  const [search, setSearch] = useState('');
  const [opened, setOpened] = useState<Row>();
  const phone = useIsPhone();
  const { Body } = viewKindOf(view);
  const scope = useMemo<ViewScope>(
    () => ({
      tableId: NO_TABLE,
      view,
      fields,
      options,
      search,
      shared: true,
      rights: NO_RIGHTS,
      openRow: setOpened,
      draftRow() {},
      editField() {},
    }),
    [view, fields, options, search],
  );
  useDocumentTitle(view.name);
  useRealtime('anonymous');
  useRealtimePage({ page: 'view', slug: view.slug, token: viewToken(view.slug) ?? undefined });

  return (
    <ViewScopeContext.Provider value={scope}>
      <main className="screen">
        <Group className="bar" h={52} gap="xs" wrap="nowrap">
          <Logo size={24} />
          <Title size="lg" lineClamp={1} flex={1}>
            {view.name}
          </Title>
          <SearchBox onSearch={setSearch} />
        </Group>
        <Suspense fallback={<Spinner />}>
          {view.closed ? (
            <EmptyState icon={EyeOffIcon} title="No rows are shown at the moment">
              Whoever shares this view has to check its filters first.
            </EmptyState>
          ) : (
            <Body />
          )}
        </Suspense>
      </main>
      {opened && !view.closed && (
        <Modal
          opened
          size="lg"
          fullScreen={phone}
          title={titleOf(opened, fields)}
          onClose={() => setOpened(undefined)}
          styles={{ body: { padding: 0 } }}
        >
          <RowInputs cells={opened} />
        </Modal>
      )}
    </ViewScopeContext.Provider>
  );
}
