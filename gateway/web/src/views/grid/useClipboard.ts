import { useWindowEvent } from '@mantine/hooks';
import type { RefObject } from 'react';
import { copyText } from '@/ui/clipboard';
import { showProblem } from '@/ui/notices';
import type { RangeEditor } from './RangeEditor';
import type { GridCursor } from './useSelection';

/** Copy, cut and paste while the focus is inside `area`. The events need no permission, unlike the Clipboard API. */
export function useGridClipboard(area: RefObject<HTMLElement>, ranges: RangeEditor, cursor: GridCursor): void {
  const selected = () =>
    area.current?.querySelector('canvas')?.contains(document.activeElement) ? cursor.selection.blocks() : [];

  const copy = async (event: ClipboardEvent) => {
    const blocks = selected();
    if (blocks.length === 0) return;
    event.preventDefault();
    try {
      const text = ranges.loadedText(blocks);
      if (text === undefined) await copyText(await ranges.text(blocks));
      else event.clipboardData?.setData('text/plain', text);
      if (event.type === 'cut') await ranges.clear(blocks);
    } catch (cause) {
      showProblem('Nothing was copied', cause);
    }
  };
  useWindowEvent('copy', copy);
  useWindowEvent('cut', copy);

  useWindowEvent('paste', (event) => {
    const [block] = selected();
    const text = event.clipboardData?.getData('text/plain');
    if (!block || ranges.attach([block.x, block.y], [...(event.clipboardData?.files ?? [])]) || !text) return;
    event.preventDefault();
    ranges.paste(text, block).catch((cause) => showProblem('The paste failed', cause));
  });
}
