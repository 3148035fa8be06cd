import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { example, expect, launchOptions, ROOT, test } from './driver';

const workshop = fs.readFileSync(example('workshop'), 'utf8');
const kilnTime = (file) => JSON.parse(fs.readFileSync(file, 'utf8')).products[0].durations.kiln;
const close = (app) => app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());

async function edited(app, how = 'launch') {
  const file = app.file('week.tplan', workshop);
  await app[how](file);
  await app.type(0, 4, '777');
  return file;
}

test('killed in the middle of an untitled plan, it offers the work back', async ({ app }) => {
  await app.launch();
  await app.button('New plan as a matrix').click();
  await app.type(0, 0, 'Half-finished');
  await expect.poll(app.journal).toContain('Half-finished');
  await app.kill();

  await app.launch();
  await app.button('Restore').click();
  await expect(app.cell(0, 0)).toHaveText('Half-finished');
  await app.saveAs('draft.tplan');
  await app.kill();
  await app.launch(app.file('draft.tplan'));
  await expect(app.cell(0, 0)).toHaveText('Half-finished');
});

test('recovered work still belongs to its file', async ({ app }) => {
  const file = await edited(app);
  await expect.poll(app.journal).toContain(':777');
  await app.kill();
  await app.launch();
  await app.button('Restore').click();
  await expect.poll(app.title).toBe('• week.tplan – Tropiplan');
  await app.menu('save');
  await expect.poll(() => kilnTime(file)).toBe(777);
  expect(kilnTime(`${file}.bak`)).toBe(720);
});

test('a crashed window comes back with the plan', async ({ app }) => {
  await edited(app);
  await expect.poll(app.title).toContain('•');
  // Playwright cannot follow a page through a crash, so the main process looks at it.
  const shown = () =>
    app.electron.evaluate(({ BrowserWindow }) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      return webContents.isCrashed() || webContents.isLoading()
        ? ''
        : webContents.executeJavaScript('document.body.innerText');
    });
  await app.electron.evaluate(
    ({ BrowserWindow }) =>
      new Promise((resolve) => {
        const { webContents } = BrowserWindow.getAllWindows()[0];
        webContents.once('did-finish-load', () => resolve(true));
        process.kill(webContents.getOSProcessId(), 'SIGKILL');
      }),
  );
  await expect.poll(shown).toMatch(/Fits.*777.*Your plan is intact/s);
});

test('New, Open and closing ask first, and a half-typed cell is saved too', async ({ app }) => {
  const file = await edited(app);
  await app.menu('new', 'Cancel');
  await app.menu('open', example('plant'), 'Cancel');
  await close(app);
  await expect.poll(app.questions).toEqual(Array(3).fill('Save the changes to week.tplan?'));
  await expect(app.cell(0, 4)).toHaveText('777');

  await app.cell(0, 4).click();
  await app.keys('555');
  await app.willAnswer('Save');
  await Promise.all([app.electron.waitForEvent('close'), close(app)]);
  expect(kilnTime(file)).toBe(555);
  expect(app.journal()).toBe('');
});

test('a save harms nothing', async ({ app }) => {
  test.slow();
  await test.step('a file changed by someone else is noticed before it is overwritten', async () => {
    const file = await edited(app);
    fs.writeFileSync(file, workshop.replace('720', '600'));
    await app.menu('save', 'Cancel');
    await expect.poll(app.questions).toEqual([expect.stringContaining('changed by someone else')]);
    expect(kilnTime(file)).toBe(600);
    await app.menu('save', 'Overwrite');
    await expect.poll(() => kilnTime(file)).toBe(777);
    expect(kilnTime(`${file}.bak`)).toBe(600);
  });

  await test.step('every field of version 1 survives a save, and so do unknown ones', async () => {
    const plan = JSON.parse(fs.readFileSync(path.join(ROOT, 'test/fixtures/version-1.tplan'), 'utf8'));
    plan.erp = { plant: 7 };
    plan.products[0].colour = 'red';
    await app.reopen(app.file('all.tplan', plan));
    await app.type(0, 4, '91');
    plan.products[0].durations.saw = 91;
    expect(await app.saveAs('copy.tplan')).toEqual(plan);
  });

  await test.step('a version 1 file’s own fields survive its upgrade, and have no effect', async () => {
    const plan = JSON.parse(workshop);
    plan.now = 'ask Jo';
    plan.products[0].quantity = 'a dozen';
    await app.reopen(app.file('own.tplan', plan));
    await expect(app.verdict).toContainText('Fits');
    expect(await app.saveAs('same.tplan')).toEqual(plan);

    await app.tab('Machines');
    await app.type(0, 1, 'any');
    const upgraded = await app.saveAs('upgraded.tplan');
    expect(upgraded).toMatchObject({ version: 2, fromVersion1: { now: 'ask Jo' } });
    expect(upgraded.products[0].fromVersion1).toEqual({ quantity: 'a dozen' });
    await app.menu('undo');
    expect(await app.saveAs('undone.tplan')).toEqual(plan);
  });

  await test.step('a save that fails says why, and the work stays open', async () => {
    await edited(app, 'reopen');
    await app.menu('saveAs', app.file('no-such-folder/week.tplan'));
    await expect(app.dialog).toContainText(/not saved.*no such file or folder/);
    expect(await app.title()).toBe('• week.tplan – Tropiplan');
  });
});

test('a damaged file is refused with the cause, and its backup is offered', async ({ app }) => {
  app.file('week.tplan.bak', workshop);
  await app.launch(app.file('week.tplan', Buffer.alloc(900)));
  await expect(app.dialog).toContainText('The file is empty');
  await app.button('Open the backup').click();
  await expect(app.cell(0, 0)).toHaveText('Oak table');
});

test('one window serves every launch', async ({ app }) => {
  await test.step('the window’s size and the recent files are remembered', async () => {
    await app.launch(example('workshop'), { size: [1100, 650] });
    await app.cell(0, 0).waitFor();
    const width = () =>
      app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getContentSize()[0]);
    await Promise.all([app.electron.waitForEvent('close'), close(app)]);
    await app.launch(undefined, { size: null });
    expect(await width()).toBe(1100);
    await app.button('workshop.tplan').click();
    await expect(app.cell(0, 0)).toHaveText('Oak table');
  });

  await test.step('a second launch opens its file in the running app', async () => {
    const { executablePath, args, env } = launchOptions(app.folder, example('plant'));
    expect(spawnSync(executablePath, args, { env, timeout: 30_000 }).status).toBe(0);
    await expect.poll(app.title).toBe('plant.tplan – Tropiplan');
  });
});
