import { dropAt, textFile } from './support/files';
import { expect, test } from './support/fixtures';

test('the warning of a conversion comes into view, with the button that accepts it', async ({
  page,
  ada,
  open,
  grid,
}) => {
  const names = ['bolt', 'nut', 'washer', 'screw', 'rivet'];
  await open(
    (
      await ada.table(
        [],
        names.map((Name) => ({ Name })),
      )
    ).url,
  );
  await grid.choose(0, -1, 'Edit field');
  await page.getByRole('textbox', { name: 'Type' }).fill('Number');
  await page.getByRole('option', { name: 'Number', exact: true }).click();
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page.getByText('5 cells would be emptied')).toBeInViewport();
  await expect(page.getByRole('button', { name: 'Convert anyway' })).toBeInViewport({ timeout: 5000 });
});

test('an import lists the encoding that was detected only once', async ({ page, ada, open, grid }) => {
  await open((await ada.table()).url);
  await dropAt(page, await grid.point(0, 3), textFile('Parts.csv', 'Name\nbolt\n'));
  await expect(page.getByLabel('Encoding')).toBeVisible();
  expect(await page.getByLabel('Encoding').getByText('utf-8').allTextContents()).toEqual(['UTF-8']);
  await expect(page.getByLabel('Encoding')).toHaveValue('UTF-8');
});
