import { Anchor, CloseButton, Group, Progress, Stack, Text, VisuallyHidden } from '@mantine/core';
import { useRef, useState } from 'react';
import { api } from '@/api/client';
import type { StoredFile } from '@/api/types';
import { useFieldSources } from '@/fields/sources';
import { LazyText } from '@/ui/forms';
import { showProblem } from '@/ui/notices';
import { FileDrop } from './FileDrop';
import { FileList } from './FileList';
import { uploadFile } from './files';

interface Props {
  id?: string;
  value: StoredFile[];
  onChange: (files: StoredFile[]) => void;
}

interface Upload {
  name: string;
  percentage: number;
  request: AbortController;
}

export function FilesInput({ id, value, onChange }: Props) {
  const { slug } = useFieldSources();
  const [uploads, setUploads] = useState<Upload[]>([]);
  const [linking, setLinking] = useState(false);
  // An upload can end after another one, or after the input has closed.
  const latest = useRef({ value, onChange });
  latest.current = { value, onChange };

  const attach = async (
    name: string,
    send: (signal: AbortSignal, onProgress: (percentage: number) => void) => Promise<StoredFile>,
  ) => {
    const request = new AbortController();
    const others = (all: Upload[]) => all.filter((upload) => upload.request !== request);
    setUploads((all) => [...all, { name, percentage: 0, request }]);
    try {
      const stored = await send(request.signal, (percentage) =>
        setUploads((all) => all.map((upload) => (upload.request === request ? { ...upload, percentage } : upload))),
      );
      latest.current.value = [...latest.current.value, stored];
      latest.current.onChange(latest.current.value);
    } catch (cause) {
      if (!request.signal.aborted) showProblem(`“${name}” was not uploaded`, cause);
    }
    setUploads(others);
  };
  const attachFiles = async (files: File[]) => {
    for (const file of files)
      await attach(file.name, (signal, onProgress) => uploadFile(file, slug, { signal, onProgress }));
  };
  const attachFrom = (url: string) => {
    setLinking(false);
    void attach(url, (signal) => api.ask('/user-files/upload-via-url/', { url }, { signal }));
  };

  return (
    <Stack gap={6}>
      {value.length > 0 && <FileList files={value} onChange={onChange} />}
      {uploads.map((upload) => (
        <UploadLine key={upload.name} {...upload} />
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

function UploadLine({ name, percentage, request }: Upload) {
  return (
    <Group gap="xs" wrap="nowrap" pos="relative">
      <Text size="xs" truncate w="40%">
        {name}
      </Text>
      <Progress flex={1} aria-label={`Uploading ${name}`} value={Math.max(3, percentage)} />
      <CloseButton size="sm" aria-label={`Cancel ${name}`} onClick={() => request.abort()} />
      {/* Keeps a form from being sent without the file. */}
      <VisuallyHidden>
        <input
          tabIndex={-1}
          aria-label={name}
          ref={(input) => input?.setCustomValidity('Wait for the upload to end.')}
        />
      </VisuallyHidden>
    </Group>
  );
}
