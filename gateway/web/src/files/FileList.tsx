import { CloseButton, Group, Stack, Text, UnstyledButton } from '@mantine/core';
import { PencilIcon } from 'lucide-react';
import { useState } from 'react';
import type { StoredFile } from '@/api/types';
import { LazyText } from '@/ui/forms';
import { keepEscape } from '@/ui/keepEscape';
import { IconButton } from '@/ui/parts';
import { SortableList } from '@/ui/SortableList';
import { previewFiles } from './FilePreview';
import { FileThumbnail } from './FileThumbnail';
import { nameOfFile, sizeText } from './files';

interface Props {
  files: StoredFile[];
  /** Left out where the files are only looked at. */
  onChange?: (files: StoredFile[]) => void;
}

/** A cell's files, to preview, rename, reorder and remove. */
export function FileList({ files, onChange }: Props) {
  const [renaming, setRenaming] = useState<string>();
  // The same file can be in a cell twice, and a colleague can move it while it is being renamed.
  const items = files.map((file, place) => {
    const copy = files.slice(0, place).filter(({ name }) => name === file.name).length;
    return { id: `${file.name} ${copy}`, file, place };
  });
  const rename = (place: number, visible_name: string) => {
    setRenaming(undefined);
    if (visible_name.trim()) onChange?.(files.with(place, { ...(files[place] as StoredFile), visible_name }));
  };
  return (
    <Stack gap={2} mah={280} style={{ overflow: 'hidden auto' }}>
      <SortableList items={items} onReorder={onChange && ((ordered) => onChange(ordered.map(({ file }) => file)))}>
        {({ id, file, place }, grip) =>
          id === renaming ? (
            <Stack h={40} justify="center" onBlur={() => setRenaming(undefined)} onFocusCapture={keepEscape}>
              <LazyText
                autoFocus
                size="xs"
                aria-label="File name"
                value={nameOfFile(file)}
                onSave={(name) => rename(place, name)}
              />
            </Stack>
          ) : (
            <Group className="entry" h={40} gap={0} wrap="nowrap">
              <UnstyledButton className="entry-link" pl={4} onClick={() => previewFiles(files, place)}>
                <FileThumbnail file={file} size={32} />
                <span>
                  {nameOfFile(file)}
                  <Text span display="block" size="xs" c="dimmed">
                    {sizeText(file.size)}
                  </Text>
                </span>
              </UnstyledButton>
              {onChange && (
                <>
                  {grip}
                  <IconButton
                    size="sm"
                    className="on-hover"
                    icon={PencilIcon}
                    label={`Rename ${nameOfFile(file)}`}
                    onClick={() => setRenaming(id)}
                  />
                  <CloseButton
                    size="sm"
                    aria-label={`Remove ${nameOfFile(file)}`}
                    onClick={() => onChange(files.toSpliced(place, 1))}
                  />
                </>
              )}
            </Group>
          )
        }
      </SortableList>
    </Stack>
  );
}
