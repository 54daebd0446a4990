import { execFileSync } from 'node:child_process';
import { selectField } from './support/Account';
import { expect, expectAccessible, test } from './support/fixtures';

const RUNNERS: Record<string, [string, ...string[]]> = {
  curl: ['sh', '-e'],
  JavaScript: [process.execPath, '--input-type=module'],
  Python: ['python3'],
};

test('the API page’s examples run as pasted, and touch only the row that they create', async ({ page, ada, open }) => {
  const unique = { field_constraints: [{ type_name: 'unique_with_empty' }] };
  const table = await ada.table([], [{ Name: 'Some text' }]);
  const makers = await ada.call('POST', `/database/tables/database/${table.databaseId}/`, {
    name: 'Makers',
    data: [['Name'], ['Gone'], ['Acme']],
    first_row_header: true,
  });
  await ada.call('DELETE', `/database/rows/table/${makers.id}/1/`);
  const file = await ada.call('POST', `/database/fields/table/${table.id}/`, { name: 'Sheet', type: 'file' });
  const rules: [{ name: string; [option: string]: unknown }, unknown][] = [
    [{ name: '__proto__', type: 'text', text_max_length: 5, ...unique }, 'text'],
    [{ name: 'Größe: true', type: 'number', ...unique }, 42],
    [{ name: 'Ok', type: 'boolean' }, true],
    [{ name: 'Due', type: 'date', date_include_time: true, ...unique }, '2025-03-01T09:30:00Z'],
    [{ name: 'Stars', type: 'rating', ...unique }, 1],
    [{ ...selectField('Bin', 'a', "it's $b"), ...unique }, 'a'],
    [{ name: 'Maker', type: 'link_row', link_row_table_id: makers.id }, [2]],
  ];
  for (const [field, value] of rules) {
    const { id } = await ada.call('POST', `/database/fields/table/${table.id}/`, field);
    await ada.call('PATCH', `/database/rows/table/${table.id}/1/`, { [`field_${id}`]: value });
    await ada.call('PATCH', `/database/fields/${id}/`, { required: true });
  }
  for (const type of ['email', 'url', 'phone_number', 'duration', 'ip_address', 'long_text'])
    await ada.call('POST', `/database/fields/table/${table.id}/`, { name: type, type, ...unique });
  for (const type of ['password', 'multiple_collaborators', 'multiple_select', 'single_select', 'autonumber'])
    await ada.call('POST', `/database/fields/table/${table.id}/`, { name: type, type });
  await ada.call('PATCH', `/database/fields/${table.fields.Name}/`, { name: `-Ada's "$HOME", \`id\` {x} \\ & 5%!` });
  const { key } = await ada.call('POST', '/database/tokens/', { name: 'Examples', workspace: table.workspaceId });
  const form = new FormData();
  form.set('file', new Blob(['Hi']), 'hi.txt');
  const upload = { method: 'POST', body: form, headers: { Authorization: `Token ${key}` } };
  const { name } = await (await fetch(`${process.env.ROWHOUSE_URL}/api/user-files/upload-file/`, upload)).json();
  await ada.call('PATCH', `/database/rows/table/${table.id}/1/`, { [`field_${file.id}`]: [{ name }] });
  await ada.call('PATCH', `/database/fields/${file.id}/`, { required: true });
  const stored = async () => {
    const read = [table, makers].map(({ id }) => ada.call('GET', `/database/rows/table/${id}/`));
    // A file's address is signed anew as time passes.
    return JSON.stringify(await Promise.all(read), (member, value) => (member === 'url' ? undefined : value));
  };
  const before = await stored();

  await open(`${table.url}/api`);
  await expect(page.getByRole('region', { name: 'Delete a row' })).toBeVisible();
  await expectAccessible(page);
  for (const [language, [program, ...options]] of Object.entries(RUNNERS)) {
    await page.getByText(language, { exact: true }).click();
    await expect(page.getByRole('radio', { name: language })).toBeChecked();
    const input = (await page.locator('section pre').allTextContents()).join('\n');
    const output = execFileSync(program, options, {
      input,
      env: { ...process.env, FORCE_COLOR: '0', ROWHOUSE_TOKEN: key },
    });
    expect(String(output), language).toMatch(/created\W+0\W+updated\W+1/);
    expect(await stored(), language).toBe(before);
  }
});
