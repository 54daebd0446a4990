import {
  type CustomCell,
  type CustomRenderer,
  type DrawArgs,
  GridCellKind,
  type Rectangle,
  roundedRect,
} from '@glideapps/glide-data-grid';
import type { StoredFile } from '@/api/types';
import { CELL_PADDING, SYMBOL_WIDTH } from '@/fields/CellView';
import type { Chip, Face } from '@/fields/FieldKind';
import { nameOfFile, thumbnailOf } from '@/files/files';
import { shadesOf } from '@/ui/colors';

/** The width at a row's first cell's right end that opens the row. */
export const EXPAND_WIDTH = 30;

const LINE_HEIGHT = 22;
/** From a cell's top to the middle of its first line. */
const FIRST_LINE = 17;

export interface PaintedCell {
  face: Face;
  dark: boolean;
  /** The row's colour at the cell's left edge. */
  edge?: string;
  expandable?: boolean;
  /** In a group's column: how many rows the group has. */
  tally?: number;
}

type Args = DrawArgs<CustomCell<PaintedCell>>;

export const cellPainter: CustomRenderer<CustomCell<PaintedCell>> = {
  kind: GridCellKind.Custom,
  isMatch: (cell): cell is CustomCell<PaintedCell> => cell.kind === GridCellKind.Custom,
  needsHover: true,
  draw(args, { data }) {
    const { ctx, rect, theme } = args;
    const opens = data.expandable && (args.hoverAmount > 0 || args.highlighted);
    const reserved = opens
      ? EXPAND_WIDTH - CELL_PADDING
      : data.tally === undefined
        ? 0
        : String(data.tally).length * 9 + 4;
    const area = { ...rect, x: rect.x + CELL_PADDING, width: rect.width - 2 * CELL_PADDING - reserved };
    ctx.save();
    if (data.edge) {
      ctx.fillStyle = shadesOf(data.edge, data.dark).solid;
      pill(ctx, { x: rect.x + 2, y: rect.y + 6, width: 3, height: rect.height - 11 }, 1.5);
    }
    paintFace(args, data, area);
    if (opens) paintExpand(args);
    if (data.tally !== undefined) {
      ctx.font = `12px ${theme.fontFamily}`;
      ctx.fillStyle = theme.textMedium;
      ctx.textAlign = 'right';
      ctx.fillText(data.tally.toLocaleString('en'), rect.x + rect.width - CELL_PADDING, rect.y + FIRST_LINE);
    }
    ctx.restore();
  },
};

function paintFace(args: Args, { face, dark }: PaintedCell, area: Rectangle): void {
  const { ctx, theme } = args;
  const middle = area.y + FIRST_LINE;
  const lineCount = Math.max(1, Math.floor((area.height - 8) / LINE_HEIGHT));
  if (face.kind === 'text') {
    ctx.fillStyle = face.href ? theme.linkColor : theme.textDark;
    ctx.textAlign = face.numeric ? 'right' : 'left';
    wrap(ctx, face.text, area.width, lineCount).forEach((line, index) => {
      ctx.fillText(line, face.numeric ? area.x + area.width : area.x, middle + index * LINE_HEIGHT);
    });
  } else if (face.kind === 'chips') {
    ctx.font = `12px ${theme.fontFamily}`;
    paintChips(ctx, face.chips, area, lineCount, dark);
  } else if (face.kind === 'files') {
    paintFiles(args, face.files, area, dark);
  } else if (face.kind === 'check') {
    paintCheck(args, face.checked, area.x, middle);
  } else {
    ctx.font = `16px ${theme.fontFamily}`;
    for (let step = 0; step < (args.hoverAmount > 0 || args.highlighted ? face.max : face.value); step++) {
      ctx.fillStyle = step < face.value ? shadesOf(face.color, dark).solid : theme.borderColor;
      if ((step + 1) * SYMBOL_WIDTH <= area.width + CELL_PADDING)
        ctx.fillText(face.symbol, area.x + step * SYMBOL_WIDTH, middle);
    }
  }
}

function paintChips(
  ctx: CanvasRenderingContext2D,
  chips: Chip[],
  area: Rectangle,
  lineCount: number,
  dark: boolean,
): void {
  let [used, line] = [0, 0];
  for (const chip of chips) {
    if (used > 0 && used + ctx.measureText(chip.text).width + 16 > area.width && line + 1 < lineCount)
      [used, line] = [0, line + 1];
    if (area.width - used < 28) return;
    const text = shorten(ctx, chip.text, area.width - used - 16);
    const width = ctx.measureText(text).width + 16;
    const middle = area.y + FIRST_LINE + line * LINE_HEIGHT;
    const shades = shadesOf(chip.color, dark);
    ctx.fillStyle = shades.fill;
    pill(ctx, { x: area.x + used, y: middle - 10, width, height: 20 }, 10);
    ctx.fillStyle = shades.text;
    ctx.fillText(text, area.x + used + 8, middle + 0.5);
    used += width + 4;
  }
}

/** Images as squares as high as the row, and other files by name. */
function paintFiles(
  { ctx, theme, imageLoader, col, row }: Args,
  files: StoredFile[],
  area: Rectangle,
  dark: boolean,
): void {
  const side = Math.min(area.height - 9, 48);
  ctx.font = `12px ${theme.fontFamily}`;
  let used = 0;
  for (const file of files) {
    const [x, width] = [area.x + used, area.width - used];
    const thumbnail = thumbnailOf(file, 'small');
    if (width < side) return;
    if (thumbnail) {
      const image = imageLoader.loadOrGetImage(thumbnail, col, row);
      ctx.save();
      ctx.fillStyle = theme.borderColor;
      pill(ctx, { x, y: area.y + 5, width: side, height: side }, 4);
      ctx.clip();
      if (image) ctx.drawImage(image, x, area.y + 5, side, side);
      ctx.restore();
      used += side + 4;
    } else {
      const text = shorten(ctx, nameOfFile(file), 110);
      paintChips(ctx, [{ id: file.name, text, color: 'light-gray' }], { ...area, x, width }, 1, dark);
      used += ctx.measureText(text).width + 20;
    }
  }
}

function paintCheck({ ctx, theme }: Args, checked: boolean, left: number, middle: number): void {
  ctx.beginPath();
  roundedRect(ctx, left + 0.5, middle - 7.5, 15, 15, 4);
  ctx.fillStyle = theme.accentColor;
  ctx.strokeStyle = checked ? theme.accentFg : `${theme.textLight}80`;
  if (checked) {
    ctx.fill();
    ctx.lineWidth = 1.75;
    ctx.stroke(new Path2D(`M${left + 4} ${middle}l3 3l5 -6`));
  } else {
    ctx.stroke();
  }
}

function paintExpand({ ctx, rect, theme }: Args): void {
  ctx.strokeStyle = theme.linkColor;
  ctx.lineWidth = 1.5;
  ctx.lineCap = 'round';
  ctx.stroke(new Path2D(`M${rect.x + rect.width - 14} ${rect.y + 12}h4v4m0 -4l-4 4m-2 6h-4v-4m0 4l4 -4`));
}

function pill(ctx: CanvasRenderingContext2D, { x, y, width, height }: Rectangle, radius: number): void {
  ctx.beginPath();
  roundedRect(ctx, x, y, width, height, radius);
  ctx.fill();
}

/** How many of the text's characters fit. No more are measured than could, since a cell may hold a million. */
function fitting(ctx: CanvasRenderingContext2D, text: string, width: number): number {
  let [low, high] = [0, Math.min(text.length, Math.ceil(width / 3))];
  if (ctx.measureText(text.slice(0, high)).width <= width) return high;
  while (low < high) {
    const half = Math.ceil((low + high) / 2);
    if (ctx.measureText(text.slice(0, half)).width <= width) low = half;
    else high = half - 1;
  }
  return low;
}

function shorten(ctx: CanvasRenderingContext2D, text: string, width: number): string {
  return fitting(ctx, text, width) >= text.length
    ? text
    : `${text.slice(0, fitting(ctx, text, width - 10)).trimEnd()}…`;
}

function wrap(ctx: CanvasRenderingContext2D, text: string, width: number, lineCount: number): string[] {
  const lines: string[] = [];
  let rest = text.slice(0, 2000);
  while (rest && lines.length < lineCount - 1) {
    const paragraph = rest.split('\n', 1)[0] ?? '';
    const fit = Math.max(1, fitting(ctx, paragraph, width));
    const space = paragraph.lastIndexOf(' ', fit);
    const end = fit >= paragraph.length ? paragraph.length : space > 0 ? space : fit;
    lines.push(rest.slice(0, end));
    rest = rest.slice(end).replace(/^\s/, '');
  }
  return rest ? [...lines, shorten(ctx, rest.replace(/\s+/g, ' '), width)] : lines;
}
