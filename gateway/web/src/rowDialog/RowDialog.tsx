import { Modal } from '@mantine/core';
import { ChevronDownIcon, ChevronUpIcon, Trash2Icon } from 'lucide-react';
import { applyChange } from '@/api/cache';
import { api } from '@/api/client';
import type { Row } from '@/api/types';
import { isOutage } from '@/errors/ApiError';
import { cellOf, titleOf } from '@/fields/cells';
import { BROWSER_ZONE } from '@/fields/formats/dates';
import { settleInputs } from '@/fields/settling';
import { rowsOf } from '@/rows/TableRows';
import { unsavedEdits } from '@/rows/UnsavedEdits';
import { Contained } from '@/ui/Contained';
import { CopyAction } from '@/ui/copying';
import { showNotice } from '@/ui/notices';
import { IconButton } from '@/ui/parts';
import { ErrorState, Spinner } from '@/ui/states';
import { useIsPhone } from '@/ui/useIsPhone';
import { useReturnFocus } from '@/ui/useReturnFocus';
import { deleteRowsWithUndo } from '@/undo/undo';
import { useViewScope } from '@/views/scope';
import { useRowWindow } from '@/views/useRowWindow';
import { RowHistory } from './RowHistory';
import { RowInputs } from './RowInputs';
import './rowDialog.css';

/** A row's own page, over its view. */
export function RowDialog({ rowId, onClose }: { rowId: number; onClose: () => void }) {
  const { tableId, view, fields, search, rights, openRow } = useViewScope();
  const phone = useIsPhone();
  useReturnFocus();
  const { data: row, error, refetch } = useLiveRow(tableId, rowId);

  const step = async (previous: boolean) => {
    if (!(await settleInputs())) return;
    const query = { previous, search, timezone: BROWSER_ZONE, view_id: view.type === 'form' ? undefined : view.id };
    const next = await applyChange(
      'The row could not be found',
      api.get<Row | null>(`/database/rows/table/${tableId}/${rowId}/adjacent/`, query),
    );
    if (next) openRow(next);
    else if (next === null) showNotice(`This is the ${previous ? 'first' : 'last'} row.`, 'adjacent');
  };
  const close = async () => {
    if (await settleInputs()) onClose();
  };
  const remove = () => {
    onClose();
    void deleteRowsWithUndo(tableId, [rowId]);
  };

  return (
    <Modal.Root opened onClose={close} size={960} fullScreen={phone} radius={phone ? 0 : 'lg'}>
      <Modal.Overlay backgroundOpacity={0.4} />
      <Modal.Content>
        <Modal.Header component="div" style={{ borderBottom: '1px solid var(--line)', gap: 4 }}>
          <Modal.Title flex={1} fw={600} fz="lg" className="prose" data-autofocus tabIndex={-1} style={{ outline: 0 }}>
            {row ? titleOf(row, fields).slice(0, 120) : 'Row'}
          </Modal.Title>
          <IconButton icon={ChevronUpIcon} label="Previous row" onClick={() => step(true)} />
          <IconButton icon={ChevronDownIcon} label="Next row" onClick={() => step(false)} />
          <CopyAction value={location.href} label="Copy the row’s link" />
          {rights.deleteRow && <IconButton icon={Trash2Icon} label="Delete row" onClick={remove} />}
          <Modal.CloseButton aria-label="Close" />
        </Modal.Header>
        <Modal.Body p={0}>
          {error !== undefined && <ErrorState error={error} retry={refetch} />}
          {!error && !row && <Spinner />}
          {!error && row && (
            <div className="row-page">
              <Contained resetKey={fields}>
                <RowInputs
                  key={rowId}
                  cells={row}
                  onChange={(field, value) => rowsOf(tableId).edit(rowId, field, cellOf(row, field), value)}
                  onUnreadable={(field, text) => unsavedEdits.addText(tableId, rowId, field, text)}
                />
              </Contained>
              <Contained resetKey={fields}>
                <RowHistory rowId={rowId} />
              </Contained>
            </div>
          )}
        </Modal.Body>
      </Modal.Content>
    </Modal.Root>
  );
}

/** A window on just this row. */
function useLiveRow(tableId: number, rowId: number) {
  const read = (signal?: AbortSignal) => api.get<Row>(`/database/rows/table/${tableId}/${rowId}/`, undefined, signal);
  const rows = useRowWindow(
    tableId,
    { page: async (_offset, _limit, signal) => ({ results: [await read(signal)], count: 1 }), arrangedBy: () => false },
    String(rowId),
  );
  const data = rows.at(0)?.id === rowId ? rows.at(0) : undefined;
  // An outage must not take away a row that is being typed into.
  return { data, error: data && isOutage(rows.error) ? undefined : rows.error, refetch: () => rows.refresh() };
}
