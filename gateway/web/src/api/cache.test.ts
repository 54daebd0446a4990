import { QueryObserver } from '@tanstack/react-query';
import { expect, test } from 'vitest';
import { queryClient, reload } from './cache';

test('a reload during the first read does not settle for that read’s answer', async () => {
  let saved = 'before';
  const observer = new QueryObserver(queryClient, { queryKey: ['cell'], queryFn: async () => saved });
  const stop = observer.subscribe(() => undefined);

  saved = 'after';
  await reload(['cell']);

  expect(observer.getCurrentResult().data).toBe('after');
  stop();
});
