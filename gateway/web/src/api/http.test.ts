import { afterEach, expect, test, vi } from 'vitest';
import { exchange } from './http';

afterEach(() => vi.unstubAllGlobals());

test('a reply that is cut off counts as no answer', async () => {
  const cutOff = new ReadableStream({ start: (body) => body.error(new TypeError('Failed to fetch')) });
  vi.stubGlobal('fetch', () => Promise.resolve(new Response(cutOff)));

  await expect(exchange('GET', '/settings/')).rejects.toMatchObject({ status: 0, code: 'NETWORK' });
});
