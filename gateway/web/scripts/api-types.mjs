// Writes src/api/schema.d.ts from the OpenAPI document of the installation at ROWHOUSE_URL.
// With --check it writes nothing, and fails if the file is out of date.
import { readFile, writeFile } from 'node:fs/promises';
import openapiTS, { astToString } from 'openapi-typescript';

const installation = process.env.ROWHOUSE_URL ?? 'http://127.0.0.1:8080';
const target = new URL('../src/api/schema.d.ts', import.meta.url);
const header = '// Generated from /api/schema.json by `npm run api-types`. Do not edit.\n\n';

const response = await fetch(new URL('/api/schema.json', installation));
if (!response.ok) {
  throw new Error(`${response.url} answered ${response.status}.`);
}
const types = header + astToString(await openapiTS(await response.json(), { alphabetize: true, silent: true }));

if (!process.argv.includes('--check')) {
  await writeFile(target, types);
} else if (types !== (await readFile(target, 'utf8'))) {
  console.error('src/api/schema.d.ts is out of date. Run `npm run api-types` against a running installation.');
  process.exitCode = 1;
}
