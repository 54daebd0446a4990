import { Modal } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { ChevronDownIcon, ChevronUpIcon, Trash2Icon } from 'lucide-react';
import { useEffect, useState } from 'react';
import { applyChange, queryClient, reload } from '@/api/cache';
import { api } from '@/api/client';
import type { Row } from '@/api/types';
import { cellKey, titleOf } from '@/fields/cells';
import { CopyAction } from '@/ui/copying';
import { showNotice } from '@/ui/notices';
import { IconButton } from '@/ui/parts';
import { ErrorState, Spinner } from '@/ui/states';
import { useIsPhone } from '@/ui/useIsPhone';
import { useReturnFocus } from '@/ui/useReturnFocus';
import { useViewScope } from '@/views/scope';
import { RowHistory } from './RowHistory';
import { RowInputs } from './RowInputs';
import { type RowListener, rowsOf } from './TableRows';
import './rows.css';

/** A row's own page, over its view. */
export function RowDialog({ rowId, onClose }: { rowId: number; onClose: () => void }) {
  const { tableId, view, fields, search, rights, openRow } = useViewScope();
  const phone = useIsPhone();
  useReturnFocus();
  const row = useLiveRow(tableId, rowId);

  const step = async (previous: boolean) => {
    const query = { previous, search, view_id: view.type === 'form' ? undefined : view.id };
    const next = await applyChange(
      'The row could not be found',
      api.get<Row | null>(`/database/rows/table/${tableId}/${rowId}/adjacent/`, query),
    );
    if (next) openRow(next);
    else if (next === null) showNotice(`This is the ${previous ? 'first' : 'last'} row.`, 'adjacent');
  };
  const close = () => {
    // Leaving an input saves it.
    (document.activeElement as HTMLElement | null)?.blur();
    onClose();
  };
  const remove = () => {
    onClose();
    void rowsOf(tableId).delete([rowId]);
  };

  return (
    <Modal.Root opened onClose={close} size={960} fullScreen={phone} radius={phone ? 0 : 'lg'}>
      <Modal.Overlay backgroundOpacity={0.4} />
      <Modal.Content>
        <Modal.Header component="div" style={{ borderBottom: '1px solid var(--line)', gap: 4 }}>
          <Modal.Title flex={1} fw={600} fz="lg" className="prose" data-autofocus tabIndex={-1} style={{ outline: 0 }}>
            {row.data ? titleOf(row.data, fields).slice(0, 120) : `Row ${rowId}`}
          </Modal.Title>
          <IconButton icon={ChevronUpIcon} label="Previous row" onClick={() => step(true)} />
          <IconButton icon={ChevronDownIcon} label="Next row" onClick={() => step(false)} />
          <CopyAction value={location.href} label="Copy the row’s link" />
          {rights.deleteRow && <IconButton icon={Trash2Icon} label="Delete row" onClick={remove} />}
          <Modal.CloseButton aria-label="Close" />
        </Modal.Header>
        <Modal.Body p={0}>
          {row.error && <ErrorState error={row.error} retry={row.refetch} />}
          {!row.error && !row.data && <Spinner />}
          {!row.error && row.data && (
            <div className="row-page">
              <RowInputs
                key={rowId}
                cells={row.data}
                onChange={(field, value) => rowsOf(tableId).update([{ id: rowId, [cellKey(field)]: value }])}
              />
              <RowHistory rowId={rowId} />
            </div>
          )}
        </Modal.Body>
      </Modal.Content>
    </Modal.Root>
  );
}

function useLiveRow(tableId: number, rowId: number) {
  const [, setRevision] = useState(0);
  const { data, error, refetch } = useQuery({
    queryKey: ['row', tableId, rowId],
    queryFn: () => api.get<Row>(`/database/rows/table/${tableId}/${rowId}/`),
    gcTime: 0,
  });
  useEffect(() => {
    const key = ['row', tableId, rowId];
    const listener: RowListener = {
      repaint: () => setRevision((revision) => revision + 1),
      patch: (rows) =>
        queryClient.setQueryData<Row>(key, (row) => row && { ...row, ...rows.find(({ id }) => id === rowId) }),
      refreshSoon: () => queryClient.invalidateQueries({ queryKey: key }, { cancelRefetch: false }),
      refresh: () => reload(key),
    };
    rowsOf(tableId).listeners.add(listener);
    return () => void rowsOf(tableId).listeners.delete(listener);
  }, [tableId, rowId]);
  // The cache is ahead of `data` for a moment after a save, and the old value would flash.
  const row = queryClient.getQueryData<Row>(['row', tableId, rowId]) ?? data;
  return { data: row && rowsOf(tableId).withPending(row), error, refetch };
}
