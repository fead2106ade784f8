import { expect } from '@playwright/test';
import { test } from './support/learner';

test('the mistakes on the card can be found, and another card has others', async ({ page }) => {
  await page.goto('en/fdc/a5/');
  const task = page.getByRole('region', { name: 'Find the four mistakes' });
  const part = (name) => task.getByRole('button', { name });
  const number = await task.getByText(/^Card no/).textContent();

  await part(/^C2$/).click();
  await expect(task).toContainText('C2 is fine: ceramic capacitors');
  await part(/socket with an IC/).click();
  await part('Zoom in').click();
  await part(/plus at the bottom/).press('Enter');
  await page.keyboard.press('ArrowDown');
  await expect(part(/plus at the bottom/)).not.toBeFocused();
  await part(/solder between/).press('Space');
  await expect(task).toContainText('solder joins pins');
  await expect(task).toContainText('3/4');

  await page.reload();
  await expect(task).toContainText('An IC fitted too early: IC');
  await expect(task).toContainText(number);
  await part('Another card').click();
  await expect(task).not.toContainText(number);
  await expect(task).not.toContainText('An IC fitted too early: IC');
  await expect(task).not.toContainText('0/4');
});

test('steps are put in order by taps, and a wrong order is explained', async ({ page }) => {
  await page.goto('en/fdc/a1/');
  const task = page.getByRole('region', { name: 'From blank to board' });
  const tap = async (...names) => {
    for (const name of names) await task.getByRole('button', { name }).click();
  };
  await tap('Expose', 'Develop', 'Etch', 'Clean', 'Cut', 'Check');
  await expect(task.getByRole('alert')).toContainText('The lacquer goes on the finished board');
  await tap('Clean', 'Clean', 'Check');
  await expect(task).toContainText('1/1');
});

test('the colour code shows a value, and parts are placed by taps', async ({ page }) => {
  await page.goto('en/fdc/a2/');
  const task = page.getByRole('region', { name: 'Where does the part go?' });
  await expect(task.getByRole('button', { name: 'Hint' })).toBeEnabled();
  await page.getByRole('group', { name: 'Zeros' }).getByRole('radio', { name: 'yellow' }).check();
  await expect(page.getByText('120 kΩ')).toBeVisible();

  await task.getByRole('button', { name: 'R9' }).click();
  await expect(task.getByRole('alert')).toContainText('R9: 56 kΩ');
  for (const name of ['D1', 'R11', 'R3', 'R8', 'C8', 'C6'])
    await task.getByRole('button', { name }).click();
  await expect(task).toContainText('6/6');
});

test('on a phone, the header leads to the search, and a result to the glossary', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 700 });
  const indexes = [];
  page.on('request', (request) => request.url().endsWith('index.json') && indexes.push(request));
  await page.goto('de/glossary/');
  await expect(page.getByRole('link', { name: 'English' })).toBeInViewport({ ratio: 1 });
  expect(indexes).toEqual([]);

  await page.getByRole('link', { name: 'Suche', exact: true }).click();
  await expect.poll(() => indexes.length).toBe(1);
  await page.getByRole('searchbox', { name: 'Im Kurs suchen' }).fill('loetbruke');
  await expect(page).toHaveURL(/\?q=loetbruke$/);
  await page.getByRole('link', { name: 'Lötbrücke · solder bridge' }).click();
  await expect(page.getByText('Lötzinn, das zwei Anschlüsse verbindet')).toBeInViewport();

  await page.getByRole('searchbox', { name: 'Begriffe filtern' }).fill('jumper');
  await expect(page.getByRole('term')).toHaveText(['Brücke jumper']);
  await page.goBack();
  await expect(page.locator('mark').first()).toHaveText('Lötbrücke');
});

test('a query from the address stays text, and goes along to the other language', async ({
  page,
}) => {
  const query = '<img src=x onerror=alert(1)>';
  await page.goto(`de/search/?q=${encodeURIComponent(query)}`);
  await expect(page.getByRole('status')).toContainText(`Nichts gefunden für „${query}“`);
  await page.getByRole('link', { name: 'English' }).click();
  await expect(page.getByRole('status')).toContainText(`Nothing found for “${query}”`);
});
