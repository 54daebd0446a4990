import { Anchor, CloseButton, Group, Progress, Stack, Text } from '@mantine/core';
import { useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { api } from '@/api/client';
import type { StoredFile } from '@/api/types';
import { type SettleRef, useSettle } from '@/fields/settling';
import { useFieldSources } from '@/fields/sources';
import { FileDrop } from '@/files/FileDrop';
import { FileList } from '@/files/FileList';
import { uploadFile } from '@/files/files';
import { LazyText } from '@/ui/forms';
import { showProblem } from '@/ui/notices';
import { Unfinished } from '@/ui/Unfinished';
import { useLatest } from '@/ui/useLatest';

interface Props {
  id?: string;
  value: StoredFile[];
  settle?: SettleRef;
  onChange: (files: StoredFile[]) => void;
}

interface Upload {
  key: number;
  name: string;
  percentage: number;
  request: AbortController;
}

export function FilesInput({ id, value, settle, onChange }: Props) {
  const { slug, workspaceId } = useFieldSources();
  // A full workspace then refuses a file before it has been sent.
  const query = { workspace_id: workspaceId };
  const [uploads, setUploads] = useState<Upload[]>([]);
  const [linking, setLinking] = useState(false);
  // An upload can end after another one, or after the input has closed.
  const latest = useLatest({ value, onChange });
  const begun = useRef(0);
  const box = useRef<HTMLDivElement>(null);
  useSettle(settle, () => {
    // A file's name or address is saved as its input is left.
    box.current?.querySelector<HTMLElement>('input:focus')?.blur();
    return true;
  });

  const attach = async (
    name: string,
    send: (signal: AbortSignal, onProgress: (percentage: number) => void) => Promise<StoredFile>,
    turn?: Promise<void>,
  ) => {
    const key = ++begun.current;
    const request = new AbortController();
    const warn = (event: Event) => event.preventDefault();
    window.addEventListener('beforeunload', warn);
    const end = () => setUploads((all) => all.filter((upload) => upload.key !== key));
    request.signal.addEventListener('abort', end);
    setUploads((all) => [...all, { key, name, percentage: 0, request }]);
    try {
      await turn;
      request.signal.throwIfAborted();
      const stored = await send(request.signal, (percentage) =>
        setUploads((all) => all.map((upload) => (upload.key === key ? { ...upload, percentage } : upload))),
      );
      // Rendered at once, so that the next upload to end finds this file in the value.
      flushSync(() => latest.current.onChange([...latest.current.value, stored]));
    } catch (cause) {
      if (!request.signal.aborted) showProblem(`“${name}” was not uploaded`, cause);
    }
    window.removeEventListener('beforeunload', warn);
    end();
  };
  const attachFiles = (files: File[]) => {
    // One after another, which keeps their order.
    let turn: Promise<void> | undefined;
    for (const file of files)
      turn = attach(file.name, (signal, onProgress) => uploadFile(file, slug, { signal, onProgress, query }), turn);
  };
  const attachFrom = (url: string) => {
    setLinking(false);
    void attach(url, (signal) => api.ask('/user-files/upload-via-url/', { url }, { signal, query }));
  };

  return (
    <Stack ref={box} gap={6}>
      {value.length > 0 && <FileList files={value} onChange={onChange} />}
      {uploads.map((upload) => (
        <UploadLine key={upload.key} upload={upload} />
      ))}
      <FileDrop id={id} multiple label="Drop files, or choose them" onFiles={attachFiles} />
      {linking && (
        <LazyText
          autoFocus
          size="xs"
          aria-label="The file’s address"
          placeholder="https://"
          value=""
          onSave={attachFrom}
        />
      )}
      {!slug && !linking && (
        <Anchor component="button" type="button" size="xs" w="fit-content" onClick={() => setLinking(true)}>
          Add from a web address
        </Anchor>
      )}
    </Stack>
  );
}

function UploadLine({ upload: { name, percentage, request } }: { upload: Upload }) {
  return (
    <Group gap="xs" wrap="nowrap" pos="relative">
      <Text size="xs" truncate w="40%">
        {name}
      </Text>
      <Progress flex={1} aria-label={`Uploading ${name}`} value={Math.max(3, percentage)} />
      <CloseButton size="sm" aria-label={`Cancel ${name}`} onClick={() => request.abort()} />
      <Unfinished name={name} reason="Wait for the upload to end." />
    </Group>
  );
}
