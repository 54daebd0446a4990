import { notifications } from '@mantine/notifications';
import type { ReactNode } from 'react';
import { ApiError, reasonOf } from '@/errors/ApiError';

export function showNotice(message: ReactNode, id?: string): void {
  if (id) notifications.hide(id);
  notifications.show({ id, message, autoClose: 4000 });
}

export function showProblem(title: string, cause: unknown): void {
  // The sign-in page says that the session has ended.
  if (cause instanceof ApiError && cause.code === 'ERROR_NOT_AUTHENTICATED') return;
  notifications.show({ title, message: reasonOf(cause), color: 'red', autoClose: 9000 });
}
