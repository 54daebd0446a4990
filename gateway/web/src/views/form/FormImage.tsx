import { Input } from '@mantine/core';
import { applyChange } from '@/api/cache';
import { FileDrop } from '@/files/FileDrop';
import { FileList } from '@/files/FileList';
import { uploadFile } from '@/files/files';
import { updateView } from '@/views/changes';
import { useViewScope } from '@/views/scope';

/** Chooses a form's cover or its logo. */
export function FormImage({ option, label }: { option: 'cover_image' | 'logo_image'; label: string }) {
  const { view } = useViewScope();
  const image = view[option];
  const upload = async (file: File) => {
    const stored = await applyChange('The image was not uploaded', uploadFile(file));
    if (stored) await updateView(view, { [option]: stored });
  };
  return (
    <Input.Wrapper label={label} labelElement="div" miw={0}>
      {image ? (
        <FileList files={[image]} onChange={([kept]) => updateView(view, { [option]: kept ?? null })} />
      ) : (
        <FileDrop label={`Add a ${label.toLowerCase()}`} accept="image/*" onFiles={([file]) => upload(file)} />
      )}
    </Input.Wrapper>
  );
}
