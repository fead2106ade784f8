// Ways for a browser's storage to fail, and a look at what it holds.
import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';

/** Runs in the page. `window.trouble` is 'denied', 'full', 'dropped' or nothing. */
function breakable(trouble) {
  window.trouble = trouble;
  const refusal = (name) => new DOMException('Refused by the test', name);
  const { open } = IDBFactory.prototype;
  IDBFactory.prototype.open = function (...details) {
    if (window.trouble === 'denied') throw refusal('SecurityError');
    if (window.trouble === 'dropped') throw refusal('UnknownError');
    return open.apply(this, details);
  };
  const { transaction } = IDBDatabase.prototype;
  IDBDatabase.prototype.transaction = function (...details) {
    if (window.trouble === 'dropped') this.close();
    return transaction.apply(this, details);
  };
  const { put } = IDBObjectStore.prototype;
  IDBObjectStore.prototype.put = function (...details) {
    if (window.trouble === 'full') throw refusal('QuotaExceededError');
    return put.apply(this, details);
  };
}

export const makeBreakable = (page, trouble) => page.addInitScript(breakable, trouble);
export const setTrouble = (page, trouble) =>
  page.evaluate((trouble) => (window.trouble = trouble), trouble);

export const saveStatus = (page) => page.locator('[data-save-state]');
export const expectSaved = (page) =>
  expect(saveStatus(page)).toHaveAttribute('data-save-state', 'saved');

/** Puts `rows` in the table first, if there are any. */
export const rowsIn = (page, table, rows = []) =>
  page.evaluate(
    async ([table, rows]) => {
      const resultOf = (request) =>
        new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await resultOf(indexedDB.open('mfa-lab'));
      const store = database.transaction(table, 'readwrite').objectStore(table);
      for (const row of rows) store.put(row);
      return resultOf(store.getAll()).finally(() => database.close());
    },
    [table, rows],
  );

export async function downloadedBackup(page, within = page) {
  const download = page.waitForEvent('download');
  await within.getByRole('button', { name: 'Download a backup' }).click();
  return readFileSync(await (await download).path());
}

export async function crash(page) {
  const crashed = page.waitForEvent('crash');
  void (await page.context().newCDPSession(page)).send('Page.crash').catch(() => {});
  await crashed;
}
