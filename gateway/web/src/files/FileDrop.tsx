import { Text, VisuallyHidden } from '@mantine/core';
import { UploadIcon } from 'lucide-react';
import { useState } from 'react';
import './files.css';

interface Props {
  label: string;
  /** Makes the area a large one. */
  hint?: string;
  id?: string;
  accept?: string;
  multiple?: boolean;
  onFiles: (files: [File, ...File[]]) => void;
}

/** An area that takes files, dropped on it or chosen after a click. */
export function FileDrop({ label, hint, onFiles, ...input }: Props) {
  const [over, setOver] = useState(false);
  const take = (files: FileList | null) => {
    const [first, ...rest] = files ?? [];
    if (first) onFiles([first, ...rest]);
  };
  return (
    <label
      className="file-drop"
      data-over={over}
      data-large={Boolean(hint)}
      onDragOver={(event) => {
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        event.preventDefault();
        setOver(false);
        take(event.dataTransfer.files);
      }}
    >
      <UploadIcon />
      <Text span size="sm" fw={hint ? 500 : undefined}>
        {label}
      </Text>
      {hint && (
        <Text span size="xs" c="dimmed">
          {hint}
        </Text>
      )}
      <VisuallyHidden>
        <input
          {...input}
          type="file"
          onChange={({ target }) => {
            take(target.files);
            target.value = '';
          }}
        />
      </VisuallyHidden>
    </label>
  );
}
