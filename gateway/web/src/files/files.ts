import { api } from '@/api/client';
import { fileBody, type Sending } from '@/api/http';
import type { StoredFile } from '@/api/types';

export function nameOfFile(file: StoredFile): string {
  return file.visible_name ?? file.original_name ?? file.name;
}

/** A file's address starts with the installation's public one, which need not be the one that the page came from. */
export function onThisSite(url: string): string {
  const { pathname, search } = new URL(url, location.origin);
  return pathname + search;
}

export function thumbnailOf(file: StoredFile, size: 'small' | 'card_cover'): string | undefined {
  const url = file.thumbnails?.[size]?.url;
  return url && onThisSite(url);
}

export function download(url: string): void {
  Object.assign(document.createElement('a'), { href: onThisSite(url), download: '' }).click();
}

export function sizeText(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return `${(bytes / 1000 ** power).toFixed(power ? 1 : 0)} ${['bytes', 'kB', 'MB', 'GB'][power]}`;
}

/** With a slug, the file goes in through that shared form. */
export function uploadFile(
  file: File,
  slug?: string,
  sending?: Pick<Sending, 'onProgress' | 'signal' | 'query'>,
): Promise<StoredFile> {
  return api.ask(
    slug ? `/database/views/form/${slug}/upload-file/` : '/user-files/upload-file/',
    fileBody(file),
    sending,
  );
}
