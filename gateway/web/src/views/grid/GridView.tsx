import { Box } from '@mantine/core';
import { PlusIcon } from 'lucide-react';
import { useRef, useState } from 'react';
import { applyChange } from '@/api/cache';
import { useFieldSources } from '@/fields/sources';
import { claimDrop } from '@/files/PageDrop';
import { rowsOf } from '@/rows/TableRows';
import { IconButton } from '@/ui/parts';
import { ErrorState, Spinner } from '@/ui/states';
import { FONT_FAMILY } from '@/ui/theme';
import { deleteRowsWithUndo } from '@/undo/undo';
import { NoRows } from '@/views/NoRows';
import { useViewScope } from '@/views/scope';
import { viewRowSource } from '@/views/sources';
import { useRowWindow } from '@/views/useRowWindow';
import { CellEditor } from './CellEditor';
import { fieldAt } from './columns';
import { columnCommands, rowCommands } from './commands';
import { GridFooter } from './GridFooter';
import { GridStatus } from './GridStatus';
import { gridHandlers } from './gridHandlers';
import { type MenuAtPoint, PointMenu } from './PointMenu';
import { cellPainter } from './paint';
import { heightOf, RangeEditor } from './RangeEditor';
import { HEADER_ICONS, MARKER_WIDTH, ROW_HEIGHTS } from './theme';
import { useCellContent } from './useCellContent';
import { useGridClipboard } from './useClipboard';
import { useColumnLayout } from './useColumnLayout';
import { useComposition } from './useComposition';
import { useGridEditing } from './useGridEditing';
import { useNewRows } from './useNewRows';
import { useSelection } from './useSelection';
import '@glideapps/glide-data-grid/dist/index.css';
import './grid.css';
import { DataEditor, type DataEditorProps, type DataEditorRef, type Rectangle } from '@glideapps/glide-data-grid';
import { useThrottledCallback } from '@mantine/hooks';

/** Rows beyond the screen that are read ahead. */
const LOOK_AHEAD = 30;
const RENDERERS = [cellPainter];
/** Copying, pasting, Enter and Space are handled here, not by the grid. */
const KEYS: DataEditorProps['keybindings'] = { copy: false, cut: false, paste: false, activateCell: false };

// A canvas is not repainted when a font arrives.
await document.fonts.load(`13px ${FONT_FAMILY}`).catch(() => undefined);

/** Resolves once the grid has handled the end of a click or a drag. */
function pointerReleased(): Promise<void> {
  const listening = new AbortController();
  return new Promise((resolve) => {
    const release = () => {
      listening.abort();
      setTimeout(resolve);
    };
    for (const type of ['pointerup', 'pointercancel', 'blur'])
      window.addEventListener(type, release, { signal: listening.signal });
  });
}

export default function GridView() {
  const scope = useViewScope();
  const { view, tableId, rights, search } = scope;
  const grid = useRef<DataEditorRef>(null);
  const area = useRef<HTMLDivElement>(null);
  const [screenRows, setScreenRows] = useState(0);
  const footerTrack = useRef<HTMLDivElement>(null);
  const [topRow, setTopRow] = useState(0);
  const [menu, setMenu] = useState<MenuAtPoint>();

  const rows = useRowWindow(tableId, viewRowSource(scope), search);
  const { columns, frozen, layout } = useColumnLayout();
  const content = useCellContent(rows, columns, topRow);
  const cursor = useSelection(rows, columns, grid);
  const { selection } = cursor;
  const newRows = useNewRows(rows, columns, cursor);
  const editing = useGridEditing(rows, columns, cursor, newRows, grid);
  const ranges = new RangeEditor(scope, rows, selection, columns, useFieldSources().members);
  useGridClipboard(area, ranges, cursor);
  const composing = useComposition(area, {
    bounds: () => selection.shown.current && grid.current?.getBounds(...selection.shown.current.cell),
    onText: (text) => selection.shown.current && editing.edit(selection.shown.current.cell, text),
  });
  // While the scroll bar is dragged, only the place where it rests is read.
  const readRows = useThrottledCallback((start: number, end: number) => rows.show(start, end), 80);

  const onVisibleRegionChanged = ({ x, y, height }: Rectangle, shift: number) => {
    readRows(y - LOOK_AHEAD, y + height + LOOK_AHEAD);
    if (y === 0) setScreenRows(height);
    if (columns[0]?.groupKeys) setTopRow(y);
    const passed = columns.slice(frozen, Math.max(frozen, x)).reduce((sum, column) => sum + column.width, 0);
    if (footerTrack.current) footerTrack.current.style.transform = `translateX(${shift - passed}px)`;
  };

  const deleteSelected = async () => {
    const ids = await applyChange('Nothing was deleted', ranges.idsIn(selection.blocks()));
    cursor.clear();
    if (ids?.length) await deleteRowsWithUndo(tableId, ids);
  };

  const onCellContextMenu: DataEditorProps['onCellContextMenu'] = ([, index], event) => {
    const row = rows.at(index);
    if (!row) return;
    event.preventDefault();
    const selected = selection.shown.columns.length > 0 ? [] : selection.blocks();
    const isAmongSeveral = heightOf(selected) > 1 && selected.some(({ y, height }) => index >= y && index < y + height);
    const actions = {
      ...newRows,
      selectedCount: isAmongSeveral ? heightOf(selected) : 1,
      deleteSelected: isAmongSeveral ? deleteSelected : () => deleteRowsWithUndo(tableId, [row.id]),
    };
    setMenu({
      x: event.bounds.x + event.localEventX,
      y: event.bounds.y + event.localEventY,
      commands: rowCommands(row, scope, actions),
    });
  };

  const openColumnMenu = (col: number, { x, y, height }: Rectangle) => {
    const field = fieldAt(columns, col);
    if (field)
      setMenu({ x, y: y + height, commands: columnCommands(field, scope), note: field.error || field.description });
  };

  const onDelete = () => {
    if (selection.shown.rows.length === 0) void applyChange('Nothing was cleared', ranges.clear(selection.blocks()));
    else if (rights.deleteRow) void deleteSelected();
    return false;
  };

  const onRowMoved = (from: number, to: number) => {
    const row = rows.at(from);
    if (row && from !== to) void rowsOf(tableId).move(row.id, rows.at(to > from ? to + 1 : to)?.id);
  };

  if (rows.count === undefined)
    return rows.error ? <ErrorState error={rows.error} retry={() => rows.refresh()} /> : <Spinner />;
  const rowHeight = ROW_HEIGHTS[view.row_height_size ?? 'small'];
  const inOwnOrder = view.sortings.length + view.group_bys.length === 0;

  return (
    <div className="fill">
      <div
        ref={area}
        className="fill grid-area"
        onPointerDownCapture={({ button }) => button === 0 && rows.holdStill(pointerReleased())}
      >
        <DataEditor
          {...content}
          {...layout}
          {...gridHandlers({ scope, rows, columns, cursor, editing, newRows })}
          ref={grid}
          width="100%"
          height="100%"
          columns={columns}
          freezeColumns={frozen}
          rows={rows.count}
          rowHeight={rowHeight}
          headerHeight={34}
          headerIcons={HEADER_ICONS}
          customRenderers={RENDERERS}
          rowMarkers={{ kind: rights.deleteRow ? 'both' : 'clickable-number', width: MARKER_WIDTH }}
          rowSelectionMode="multi"
          smoothScrollX
          smoothScrollY
          editOnType={false}
          keybindings={KEYS}
          gridSelection={selection.shown}
          onGridSelectionChange={cursor.change}
          onVisibleRegionChanged={onVisibleRegionChanged}
          onCellContextMenu={onCellContextMenu}
          onHeaderMenuClick={openColumnMenu}
          onHeaderContextMenu={(col, event) => {
            event.preventDefault();
            openColumnMenu(col, event.bounds);
          }}
          onDelete={onDelete}
          onRowMoved={rights.moveRow && inOwnOrder ? onRowMoved : undefined}
          trailingRowOptions={
            rights.createRow
              ? {
                  hint: 'New row',
                  sticky: rows.count + 4 > screenRows,
                  targetColumn: columns.findIndex((column) => !column.groupKeys),
                }
              : undefined
          }
          onDrop={(cell, dropped) => dropped && ranges.attach(cell, [...dropped.files]) && claimDrop(dropped)}
          getCellsForSelection
          fillHandle={rights.createRow}
          allowedFillDirections="vertical"
          onFillPattern={(event) => {
            event.preventDefault();
            void applyChange('Nothing was filled', ranges.fill(event.patternSource, event.fillDestination));
          }}
          rightElement={
            rights.createField && (
              <div className="grid-add-field">
                <IconButton icon={PlusIcon} label="New field" onClick={() => scope.editField()} />
              </div>
            )
          }
          rightElementProps={{ fill: true }}
        />
        {rows.count === 0 && (
          <div className="grid-empty">
            <NoRows />
          </div>
        )}
        <GridStatus rows={rows} ticked={rights.deleteRow ? selection.shown.rows.length : 0} onDelete={deleteSelected} />
      </div>
      <GridFooter columns={columns} frozen={frozen} count={rows.total} track={footerTrack} />
      {editing.editor && <CellEditor {...editing.editor} key={editing.editor.key} />}
      {composing?.bounds && (
        <Box className="cell-editor" left={composing.bounds.x} top={composing.bounds.y} miw={composing.bounds.width}>
          <div className="cell-typing cell-composing">{composing.text}</div>
        </Box>
      )}
      {menu && <PointMenu {...menu} onClose={() => setMenu(undefined)} />}
    </div>
  );
}
