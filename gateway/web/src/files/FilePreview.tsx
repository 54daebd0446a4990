import { Button, CloseButton, Group, Stack, Text } from '@mantine/core';
import { modals } from '@mantine/modals';
import { ChevronLeftIcon, ChevronRightIcon, DownloadIcon } from 'lucide-react';
import { type KeyboardEvent, useState } from 'react';
import type { StoredFile } from '@/api/types';
import { keepEscape } from '@/ui/keepEscape';
import { IconButton } from '@/ui/parts';
import { EmptyState } from '@/ui/states';
import { iconOfFile } from './FileThumbnail';
import { download, nameOfFile, onThisSite, sizeText } from './files';

/** Shows one of the files large, over whatever is open. */
export function previewFiles(files: StoredFile[], first: number): void {
  modals.open({
    title: 'Preview',
    size: 1000,
    zIndex: 350,
    withCloseButton: false,
    styles: { header: { position: 'absolute', opacity: 0, pointerEvents: 'none' }, body: { paddingTop: 16 } },
    children: <FilePreview files={files} first={first} />,
  });
}

function FilePreview({ files, first }: { files: StoredFile[]; first: number }) {
  const [place, setPlace] = useState(first);
  const file = files[place] as StoredFile;
  const step = (by: number) => setPlace((place + by + files.length) % files.length);
  const onKeyDown = ({ key, target }: KeyboardEvent) => {
    if (key === 'Escape') modals.closeAll();
    else if (target instanceof HTMLMediaElement) return;
    else if (key === 'ArrowLeft') step(-1);
    else if (key === 'ArrowRight') step(1);
  };
  return (
    <Stack
      gap="xs"
      tabIndex={-1}
      data-autofocus
      style={{ outline: 0 }}
      onKeyDown={onKeyDown}
      onFocusCapture={keepEscape}
    >
      <Group gap={4} wrap="nowrap">
        <Text fw={600} truncate>
          {nameOfFile(file)}
        </Text>
        <Text size="xs" c="dimmed" ml="xs" flex="1 0 auto">
          {sizeText(file.size)}
        </Text>
        {files.length > 1 && (
          <>
            <IconButton icon={ChevronLeftIcon} label="Previous file" onClick={() => step(-1)} />
            <Text size="xs" c="dimmed" flex="none">
              {place + 1} of {files.length}
            </Text>
            <IconButton icon={ChevronRightIcon} label="Next file" onClick={() => step(1)} />
          </>
        )}
        <IconButton icon={DownloadIcon} label="Download" onClick={() => download(`${file.url}&download=true`)} />
        <CloseButton aria-label="Close the preview" onClick={() => modals.closeAll()} />
      </Group>
      <div className="file-stage">
        <Content key={file.name} file={file} />
      </div>
    </Stack>
  );
}

function Content({ file }: { file: StoredFile }) {
  const src = onThisSite(file.url);
  if (file.is_image) return <img src={src} alt={nameOfFile(file)} />;
  // biome-ignore-start lint/a11y/useMediaCaption: users' files come without captions
  if (file.mime_type.startsWith('video/')) return <video src={src} controls />;
  if (file.mime_type.startsWith('audio/')) return <audio src={src} controls />;
  // biome-ignore-end lint/a11y/useMediaCaption: as above
  const readable = ['application/pdf', 'text/plain'].includes(file.mime_type);
  return (
    <EmptyState
      icon={iconOfFile(file)}
      title={readable ? 'This file opens in a tab of its own' : 'This kind of file has no preview'}
      action={
        <Button component="a" href={src} target="_blank" rel="noopener" variant="default">
          {readable ? 'Open' : 'Download'}
        </Button>
      }
    />
  );
}
