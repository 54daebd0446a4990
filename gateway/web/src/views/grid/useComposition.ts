import type { Rectangle } from '@glideapps/glide-data-grid';
import { type RefObject, useEffect, useState } from 'react';
import { useLatest } from '@/ui/useLatest';

/** The part of the EditContext API that is used here, which TypeScript does not describe yet. */
interface TextContext extends EventTarget {
  text: string;
  updateText(start: number, end: number, text: string): void;
  updateSelection(start: number, end: number): void;
  updateSelectionBounds(bounds: DOMRect): void;
}
const { EditContext } = globalThis as { EditContext?: new () => TextContext };

/** An input method works only where text can be entered. On a touch screen that would raise the keyboard at each tap. */
export const COMPOSES_ON_CANVAS = EditContext !== undefined && matchMedia('(pointer: fine)').matches;

interface Target {
  bounds(): Rectangle | undefined;
  onText(text: string): void;
}

/** Lets an input method write on the grid's canvas. Gives the text that is being composed, and hands it over at the end. */
export function useComposition(area: RefObject<HTMLElement>, target: Target) {
  const latest = useLatest(target);
  const [composing, setComposing] = useState<{ text: string; bounds?: Rectangle }>();

  useEffect(() => {
    if (!EditContext || !COMPOSES_ON_CANVAS) return;
    const editContext = new EditContext();
    let underWay = false;
    const finish = () => {
      const { text } = editContext;
      underWay = false;
      editContext.updateText(0, text.length, '');
      editContext.updateSelection(0, 0);
      setComposing(undefined);
      if (text.trim()) latest.current.onText(text);
    };
    editContext.addEventListener('compositionstart', () => {
      underWay = true;
    });
    editContext.addEventListener('compositionend', finish);
    editContext.addEventListener('textupdate', () => {
      if (!underWay) return finish();
      const bounds = latest.current.bounds();
      if (bounds) editContext.updateSelectionBounds(DOMRect.fromRect(bounds));
      setComposing({ text: editContext.text, bounds });
    });
    // The grid makes its canvas late, and gives the focus to the cells that it keeps inside it for screen readers.
    const attach = ({ target: focused }: FocusEvent) => {
      const canvas = (focused as HTMLElement).closest('canvas');
      if (canvas && area.current?.contains(canvas)) Object.assign(canvas, { editContext });
    };
    document.addEventListener('focusin', attach);
    return () => document.removeEventListener('focusin', attach);
  }, [area, latest]);

  return composing;
}
