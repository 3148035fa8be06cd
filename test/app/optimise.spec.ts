import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, shipped, test } from './driver';

// A search takes every core.
test.slow();

const panelOf = (app) => app.page.getByRole('region', { name: 'Optimise' });
const ordersIn = ({ machines }) => Object.fromEntries(machines.map(({ id, order = [] }) => [id, order]));
const placeOf = (step, orders) => Math.max(...Object.values(orders).map((order) => order.indexOf(step)));
const lateCount = async (app) => Number(/(\d+) orders? late/.exec(await app.verdict.textContent())?.[1] ?? 0);

async function openJobShop(app, how = 'launch') {
  await app[how](app.file('shop.tplan', fs.readFileSync(shipped('job-shop'))));
  await expect(app.verdict).toContainText('orders late');
}

const bestSoFar = (app) => app.page.getByRole('status', { name: 'Best so far' });

/** No search proves the soonest end of this shop, so it is still running however fast the machine is. */
async function startLongSearch(app) {
  await app.menu('optimise');
  await panelOf(app).getByRole('radio', { name: 'Finish all work soonest' }).check();
  await panelOf(app).getByRole('radio', { name: '10 min' }).click();
  await app.button('Search', true).click();
  await expect(bestSoFar(app)).toContainText(/All work ends.*→.*late/, { timeout: 60_000 });
}

const resultIsReady = (app) => expect(app.button('Keep as scenario')).toBeEnabled({ timeout: 60_000 });

test('a search proposes an edit', async ({ app }) => {
  await test.step('the job shop is optimised, stopped, applied and undone', async () => {
    await openJobShop(app);
    const verdict = await app.verdict.textContent();
    const before = await app.saveAs('before.tplan');
    await app.button('Optimise', true).click();
    expect(await app.barriers('header')).toEqual([]);

    await startLongSearch(app);
    await expect(panelOf(app).getByRole('img', { name: /^End of all work/ })).toBeVisible();
    await app.button('Stop, keep the best').click();
    await resultIsReady(app);
    for (const colorScheme of ['dark', 'light']) {
      await app.page.emulateMedia({ colorScheme });
      expect(await app.barriers('header')).toEqual([]);
    }
    const [, was, promised = was] = /(\d+)\slate\sorders(?: → (\d+|none))?/.exec(
      (await bestSoFar(app).innerText()).split('\n').slice(1).join(),
    );
    expect(Number(was)).toBe(await lateCount(app));
    expect(await app.title()).toBe('before.tplan – Tropiplan');

    await app.button('Apply', true).click();
    await expect(app.verdict).not.toHaveText(verdict);
    expect(await lateCount(app)).toBe(Number(promised) || 0);
    const after = await app.saveAs('after.tplan');
    expect(ordersIn(after)).not.toEqual(ordersIn(before));
    expect({ ...after, machines: null }).toEqual({ ...before, machines: null });

    await app.button('Undo optimise').click();
    await expect(app.verdict).toHaveText(verdict);
    expect(await app.saveAs('undone.tplan')).toEqual(before);
  });

  await test.step('less lateness is kept as a scenario, and an edit during a search stays', async () => {
    await openJobShop(app, 'reopen');
    const verdict = await app.verdict.textContent();
    await app.menu('optimise');
    await panelOf(app).getByRole('radio', { name: 'Least lateness' }).check();
    await panelOf(app).getByRole('radio', { name: '10 s' }).click();
    await app.button('Search', true).click();
    await resultIsReady(app);
    await expect(panelOf(app).getByRole('table', { name: 'Who gains' })).toContainText('WO-');
    await app.button('Keep as scenario').click();
    await expect(app.toast).toContainText('Kept as the scenario “Optimised”');
    await expect(app.verdict).not.toHaveText(verdict);
    await app.page.getByLabel('Scenario in view').selectOption({ label: 'Base plan' });
    await expect(app.verdict).toHaveText(verdict);

    const before = await app.saveAs('before.tplan');
    await startLongSearch(app);
    await app.type(0, 1, '16', 'Orders');
    await app.button('Stop, keep the best').click();
    await resultIsReady(app);
    await expect(panelOf(app)).toContainText('your edits stay');
    await app.button('Apply', true).click();
    const after = await app.saveAs('after.tplan');
    expect(after.products[0].quantity).toBe(16);
    expect(ordersIn(after)).not.toEqual(ordersIn(before));
  });
});

test('a small edit keeps the order of work, through a power cut too, until it is forgotten', async ({
  app,
}) => {
  await openJobShop(app);
  const planned = ordersIn(await app.saveAs('planned.tplan'));
  expect(Object.values(planned).flat().length).toBeGreaterThan(100);
  await expect.poll(app.title).toBe('planned.tplan – Tropiplan');

  await app.menu('open', app.file('shop.tplan'));
  await expect.poll(app.title).toBe('shop.tplan – Tropiplan');
  await expect(app.verdict).toContainText('orders late');
  await app.type(2, 2, '1/3/2027 12:00', 'Orders');
  await expect.poll(app.journal).toContain('2027-03-01T12:00');
  await app.kill();
  await app.launch();
  await app.button('Restore').click();
  await expect(app.verdict).toContainText('orders late');
  expect(ordersIn(await app.saveAs('edited.tplan'))).toEqual(planned);

  await app.menu('forgetOrder');
  await expect(app.toast).toContainText('made afresh');
  const afresh = ordersIn(await app.saveAs('afresh.tplan'));
  expect(placeOf('wo-1003-10', afresh)).toBeLessThan(placeOf('wo-1003-10', planned));
});

test('killed during a search and a progress update, it gives back all that was entered', async ({ app }) => {
  await app.launch(pathToFileURL(app.file('shop.tplan', fs.readFileSync(shipped('job-shop')))).href);
  await expect(app.verdict).toContainText('orders late');
  await startLongSearch(app);
  async function moveNowTo(text) {
    await app.menu('moveNow');
    await app.dialog.getByRole('textbox', { name: 'Now' }).fill(text);
    await expect(app.dialog).toContainText('steps finished');
  }
  await moveNowTo('Mon 12:00');
  await app.dialog.getByRole('button', { name: 'Move now' }).click();
  await expect.poll(app.journal).toContain('"now": "2027-03-01T12:00"');
  const entered = JSON.parse(app.journal().replace(/.*/, ''));
  await moveNowTo('Tue 12:00');
  await app.kill();

  await app.launch();
  await app.button('Restore').click();
  await expect(app.button('Now Mon 1 Mar 12:00')).toBeVisible();
  await expect(app.verdict).toContainText(/late|Fits/);
  const recovered = await app.saveAs('recovered.tplan');
  expect(recovered.products).toEqual(entered.products);
  expect(recovered.products.some(({ steps }) => steps[0].finished)).toBe(true);
  expect(ordersIn(recovered).saw.length).toBeGreaterThan(0);
  expect(JSON.parse(fs.readFileSync(app.file('profile/settings.json'), 'utf8')).folder).toBe(app.folder);
});
