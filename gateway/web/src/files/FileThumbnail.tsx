import { FileAudioIcon, FileIcon, FileImageIcon, FileTextIcon, FileVideoIcon, type LucideIcon } from 'lucide-react';
import type { StoredFile } from '@/api/types';
import { nameOfFile, thumbnailOf } from './files';
import './files.css';

const ICONS: Record<string, LucideIcon> = {
  image: FileImageIcon,
  audio: FileAudioIcon,
  video: FileVideoIcon,
  text: FileTextIcon,
};

export function iconOfFile(file: StoredFile): LucideIcon {
  return ICONS[file.mime_type.split('/')[0] ?? ''] ?? FileIcon;
}

export function FileThumbnail({ file, size }: { file: StoredFile; size: number }) {
  const src = thumbnailOf(file, 'small');
  const Glyph = iconOfFile(file);
  const look = { className: 'file-thumbnail', title: nameOfFile(file), style: { width: size, height: size } };
  return src ? (
    <img {...look} src={src} alt="" loading="lazy" />
  ) : (
    <span {...look}>
      <Glyph />
    </span>
  );
}
