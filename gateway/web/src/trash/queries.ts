import { useEffect } from 'react';
import { reload } from '@/api/cache';
import type { Reply } from '@/api/types';
import { ApiError } from '@/errors/ApiError';
import { onRealtimeMessage, useRealtimePage } from '@/realtime/socket';
import { delay } from '@/ui/delay';

export interface TrashPlace {
  id: number;
  name: string;
  trashed: boolean;
}

export type TrashWorkspace = Reply<'TrashWorkspace'>;

/** The trash of a workspace, or of one database in it. */
export interface TrashRange {
  workspace: TrashWorkspace;
  database?: TrashPlace;
}

const BURST_MILLIS = 200;
const BEARS_ON_TRASH = /^(trash_|group_|application_|permissions_|page_add|page_discard)/;

/** The places come first, so that nothing is asked about one that is gone. */
export async function reloadTrash(): Promise<void> {
  await reload(['trash', 'places']);
  await delay();
  await reload(['trash', 'contents']);
}

/** Reads the trash again whenever it, its places or the right to it may have changed. */
export function useLiveTrash(): void {
  useEffect(() => {
    let timer: number | undefined;
    // One read at a time: in a busy workspace, each would otherwise cancel the last, and none would be shown.
    let reading: Promise<void> = Promise.resolve();
    const read = () => {
      reading = reading.then(() => {
        timer = undefined;
        return reloadTrash();
      });
    };
    const stop = onRealtimeMessage(({ type }) => {
      if (BEARS_ON_TRASH.test(type)) timer ??= window.setTimeout(read, BURST_MILLIS);
    });
    return () => {
      stop();
      window.clearTimeout(timer);
    };
  }, []);
}

export function useTrashMessages(workspaceId: number): void {
  useRealtimePage({ page: 'trash', workspace_id: workspaceId });
}

const NO_RIGHT = 'Your role does not allow this.';
const GONE = 'It is no longer in the trash: it has been restored, or deleted for good.';
const BREAKS_A_RULE =
  'It would break a field’s rule, such as that its values must differ. Change the rows that clash first.';

/** The server words these refusals for programs, with ids and the names of operations. */
export function inPlainWords(cause: unknown): never {
  if (!(cause instanceof ApiError)) throw cause;
  if (/^PERMISSION_DENIED|_PERMISSIONS$/.test(cause.code)) throw new Error(NO_RIGHT);
  if (cause.code.endsWith('_DOES_NOT_EXIST')) throw new Error(GONE);
  throw cause.code.endsWith('_CONSTRAINT') ? new Error(BREAKS_A_RULE) : cause;
}
