import { Paper } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { useEffect, useState } from 'react';

const claimed = new WeakSet<DataTransfer>();

/** Says that something on the page has taken these files. */
export function claimDrop(dropped: DataTransfer): void {
  claimed.add(dropped);
}

/** Takes a file that is dropped anywhere on the page, unless a dialog or an editor is open. */
export function PageDrop({ hint, onFile }: { hint: string; onFile: (file: File) => void }) {
  const [dragging, setDragging] = useState(false);
  // Leaving the window is not reliably announced; `dragover` just stops coming.
  const endSoon = useDebouncedCallback(() => setDragging(false), 400);
  useEffect(() => {
    const handle = (event: DragEvent) => {
      const dropped = event.dataTransfer;
      if (!dropped?.types.includes('Files')) return;
      // Otherwise the browser would leave the page for the file.
      event.preventDefault();
      if (document.querySelector('[role=dialog], .cell-editing')) return;
      setDragging(event.type === 'dragover');
      endSoon();
      if (event.type === 'drop' && dropped.files[0] && !claimed.has(dropped)) onFile(dropped.files[0]);
    };
    const listening = new AbortController();
    for (const type of ['dragover', 'drop'] as const)
      window.addEventListener(type, handle, { signal: listening.signal });
    return () => listening.abort();
  }, [onFile, endSoon]);
  return (
    dragging && (
      <div className="page-drop">
        <Paper withBorder shadow="md" radius="xl" px="lg" py="xs" fw={500}>
          {hint}
        </Paper>
      </div>
    )
  );
}
