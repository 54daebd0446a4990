import { notifications } from '@mantine/notifications';
import type { ReactNode } from 'react';
import { reasonOf } from '@/api/errors';

export function showNotice(message: ReactNode, id?: string): void {
  if (id) notifications.hide(id);
  notifications.show({ id, message, autoClose: 4000 });
}

export function showProblem(title: string, cause: unknown): void {
  notifications.show({ title, message: reasonOf(cause), color: 'red', autoClose: 9000 });
}
