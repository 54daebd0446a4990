import { expect, test } from 'vitest';
import { inScreenWords } from './wording';

test('an outage names no service, and says what became of the change', () => {
  expect(inScreenWords('rows-service is not answering. Nothing was changed.', 'ERROR_SERVICE_UNAVAILABLE')).toBe(
    'The server is not answering. Nothing was changed.',
  );
});
