import { Button, Paper } from '@mantine/core';
import { PlusIcon, Trash2Icon } from 'lucide-react';
import { useRef, useState } from 'react';
import { applyChange } from '@/api/cache';
import { reasonOf } from '@/api/errors';
import { FONT_FAMILY } from '@/app/theme';
import { cellOf } from '@/fields/cells';
import { useFieldSources } from '@/fields/sources';
import { claimDrop } from '@/files/PageDrop';
import { useRowWindow } from '@/rows/RowWindow';
import { rowsOf } from '@/rows/TableRows';
import { IconButton } from '@/ui/parts';
import { ErrorState, Spinner } from '@/ui/states';
import { plural } from '@/ui/text';
import { NoRows } from '@/views/NoRows';
import { useViewScope } from '@/views/scope';
import { viewRowSource } from '@/views/sources';
import { CellEditor } from './CellEditor';
import { fieldAt } from './columns';
import { columnCommands, rowCommands } from './commands';
import { GridFooter } from './GridFooter';
import { type MenuAtPoint, PointMenu } from './PointMenu';
import { cellPainter } from './paint';
import { RangeEditor } from './RangeEditor';
import { HEADER_ICONS, MARKER_WIDTH, ROW_HEIGHTS } from './theme';
import { useCellContent } from './useCellContent';
import { useGridClipboard } from './useClipboard';
import { useColumnLayout } from './useColumnLayout';
import { useGridEditing } from './useGridEditing';
import { useSelection } from './useSelection';
import '@glideapps/glide-data-grid/dist/index.css';
import './grid.css';
import { DataEditor, type DataEditorProps, type DataEditorRef, type Rectangle } from '@glideapps/glide-data-grid';
import { useThrottledCallback } from '@mantine/hooks';

/** Rows beyond the screen that are read ahead. */
const LOOK_AHEAD = 30;
const RENDERERS = [cellPainter];
/** Copying, pasting and Space are handled here, not by the grid. */
const KEYS: DataEditorProps['keybindings'] = { copy: false, cut: false, paste: false, activateCell: 'Enter' };

// A canvas is not repainted when a font arrives.
await document.fonts.load(`13px ${FONT_FAMILY}`).catch(() => undefined);

export default function GridView() {
  const scope = useViewScope();
  const { view, tableId, rights, search } = scope;
  const grid = useRef<DataEditorRef>(null);
  const area = useRef<HTMLDivElement>(null);
  const footerTrack = useRef<HTMLDivElement>(null);
  const [topRow, setTopRow] = useState(0);
  const [menu, setMenu] = useState<MenuAtPoint>();

  const rows = useRowWindow(tableId, viewRowSource(scope), search);
  const { columns, frozen, layout } = useColumnLayout();
  const content = useCellContent(rows, columns, topRow);
  const cursor = useSelection(rows, columns.length, grid);
  const { editing, save, close, addRow, handlers } = useGridEditing(rows, columns, cursor, grid);
  const ranges = new RangeEditor(scope, rows, columns, useFieldSources().members);
  useGridClipboard(area, ranges, cursor);
  // While the scroll bar is dragged, only the place where it rests is read.
  const readRows = useThrottledCallback((start: number, end: number) => rows.show(start, end), 80);

  const onVisibleRegionChanged = ({ x, y, height }: Rectangle, shift: number) => {
    readRows(y - LOOK_AHEAD, y + height + LOOK_AHEAD);
    if (columns[0]?.groupKeys) setTopRow(y);
    const passed = columns.slice(frozen, Math.max(frozen, x)).reduce((sum, column) => sum + column.width, 0);
    if (footerTrack.current) footerTrack.current.style.transform = `translateX(${shift - passed}px)`;
  };

  const deleteRows = async (blocks: Rectangle[]) => {
    const doomed = await applyChange('Nothing was deleted', ranges.rowsIn(blocks));
    cursor.clear();
    if (doomed?.length) await rowsOf(tableId).delete(doomed.map(({ id }) => id));
  };

  const onCellContextMenu: DataEditorProps['onCellContextMenu'] = ([, index], event) => {
    const row = rows.at(index);
    if (!row) return;
    event.preventDefault();
    const selected = cursor.selection.columns.length > 0 ? [] : ranges.blocksOf(cursor.selection);
    const blocks = selected.some(({ y, height }) => index >= y && index < y + height)
      ? selected
      : [{ x: 0, y: index, width: 1, height: 1 }];
    const actions = {
      addRow,
      selectedCount: blocks.reduce((sum, block) => sum + block.height, 0),
      deleteSelected: () => deleteRows(blocks),
    };
    setMenu({
      x: event.bounds.x + event.localEventX,
      y: event.bounds.y + event.localEventY,
      commands: rowCommands(row, index, scope, actions),
    });
  };

  const openColumnMenu = (col: number, { x, y, height }: Rectangle) => {
    const field = fieldAt(columns, col);
    if (field)
      setMenu({ x, y: y + height, commands: columnCommands(field, scope), note: field.error || field.description });
  };

  const onDelete = () => {
    const blocks = ranges.blocksOf(cursor.selection);
    if (cursor.selection.rows.length === 0) void applyChange('Nothing was cleared', ranges.clear(blocks));
    else if (rights.deleteRow) void deleteRows(blocks);
    return false;
  };

  const onRowMoved = (from: number, to: number) => {
    const row = rows.at(from);
    if (row && from !== to) void rowsOf(tableId).move(row.id, rows.at(to > from ? to + 1 : to)?.id);
  };

  if (rows.count === undefined)
    return rows.error ? <ErrorState error={rows.error} retry={() => rows.refresh()} /> : <Spinner />;
  const ticked = cursor.selection.rows.length;
  const inOwnOrder = view.sortings.length + view.group_bys.length === 0;

  return (
    <div className="fill">
      <div ref={area} className="fill grid-area">
        <DataEditor
          {...content}
          {...layout}
          {...handlers}
          ref={grid}
          width="100%"
          height="100%"
          columns={columns}
          freezeColumns={frozen}
          rows={rows.count}
          rowHeight={ROW_HEIGHTS[view.row_height_size ?? 'small']}
          headerHeight={34}
          headerIcons={HEADER_ICONS}
          customRenderers={RENDERERS}
          rowMarkers={{ kind: rights.deleteRow ? 'both' : 'clickable-number', width: MARKER_WIDTH }}
          rowSelectionMode="multi"
          smoothScrollX
          smoothScrollY
          editOnType={false}
          keybindings={KEYS}
          gridSelection={cursor.selection}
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
          onRowAppended={rights.createRow ? () => void addRow(rows.count ?? 0) : undefined}
          trailingRowOptions={
            rights.createRow
              ? { hint: 'New row', sticky: true, targetColumn: columns.findIndex((column) => !column.groupKeys) }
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
        <div className="grid-status">
          {ticked > 0 && rights.deleteRow && (
            <Button
              size="xs"
              color="red.9"
              leftSection={<Trash2Icon />}
              onClick={() => deleteRows(ranges.blocksOf(cursor.selection))}
            >
              Delete {plural(ticked, 'row')}
            </Button>
          )}
          {rows.heldRow !== undefined && (
            <Paper withBorder shadow="xs" px="sm" py={4} fz="xs">
              The view’s filters and order apply when you leave this row
            </Paper>
          )}
          {rows.error !== undefined && (
            <Button size="xs" variant="default" title={reasonOf(rows.error)} onClick={() => rows.refresh()}>
              Some rows did not load. Try again
            </Button>
          )}
        </div>
      </div>
      <GridFooter columns={columns} frozen={frozen} count={rows.count} track={footerTrack} />
      {editing && (
        <CellEditor
          key={`${editing.row.id}-${editing.col}`}
          field={scope.fields.find(({ id }) => id === editing.field.id) ?? editing.field}
          initial={cellOf(editing.row, editing.field)}
          typed={editing.typed}
          bounds={() =>
            grid.current?.getBounds(editing.col, rows.indexOf(editing.row.id) ?? cursor.selection.current?.cell[1])
          }
          onSave={(value) => save(editing.row, editing.field, value)}
          onClose={close}
        />
      )}
      {menu && <PointMenu {...menu} onClose={() => setMenu(undefined)} />}
    </div>
  );
}
