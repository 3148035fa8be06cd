import fs from 'node:fs';
import http from 'node:http';
import { DONT_SAVE, example, expect, test } from './driver';

test('opens an example, moves a start by changing a duration, saves, reopens and exports', async ({
  app,
}) => {
  await app.launch();
  await app.button('Metal job shop').click();
  await expect(app.verdict).toContainText('orders late');
  await app.menu('open', example('workshop'));
  await expect(app.startOf('Drying kiln')).toHaveText('Mon 1 Mar 12:00');

  // The oak table is due on Tuesday at 15:00, and a working day runs from 07:00 to 16:00.
  await app.type(0, 4, '14h');
  await expect(app.startOf('Drying kiln')).toHaveText('Mon 1 Mar 10:00');
  await expect(app.startOf('CNC router')).toHaveText('Tue 2 Mar 11:00');
  await expect.poll(app.title).toBe('• workshop.tplan – Tropiplan');

  expect((await app.saveAs('week.tplan')).products[0].durations.kiln).toBe(840);
  await expect.poll(app.title).toBe('week.tplan – Tropiplan');
  await app.kill();

  await app.launch(app.file('week.tplan'), { env: { TZ: 'Asia/Tokyo' } });
  await expect(app.startOf('Drying kiln')).toHaveText('Mon 1 Mar 10:00');
  const rows = String(await app.export('week.csv'))
    .trim()
    .split('\r\n');
  expect(rows).toHaveLength(15);
  expect(rows[1]).toBe(
    'Drying kiln,Oak table,,2027-03-01 10:00,2027-03-02 15:00,840,2027-03-01 10:00,2027-03-02 15:00,2027-03-02 15:00,0,On time,All in one batch',
  );
});

test('bad and hasty input', async ({ app }) => {
  await test.step('after a burst of edits, the schedule is that of the last', async () => {
    await app.launch(example('workshop'));
    await app.cell(0, 4).click();
    for (const hours of [16, 13, 17, 15]) await app.keys(`${hours}h`, '[Enter]', '[ArrowUp]');
    await expect(app.startOf('Drying kiln')).toHaveText('Mon 1 Mar 09:00');
  });

  await test.step('a malformed plan gets a message naming the field and the cause', async () => {
    const text = fs.readFileSync(example('workshop'), 'utf8').replace('"kiln":720', '"kiln":-5');
    await app.menu('open', app.file('bad.tplan', text), DONT_SAVE);
    await expect(app.dialog).toContainText('products[0]');
    await expect(app.dialog).toContainText('durations.kiln');
    await expect(app.dialog).toContainText('must be a number, 0 or more');
  });
});

test('the page has no Node, no network, no new windows and no inline script', async ({ app }) => {
  await app.launch();
  const server = http.createServer((_, response) => response.end(String(++requests)));
  let requests = 0;
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${server.address().port}/`;

  const found = await app.page.evaluate(async (url) => {
    document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
    return {
      node: [typeof require, typeof process],
      ran: window.ran ?? false,
      fetched: await fetch(url).then(Boolean, () => false),
      opened: window.open(url),
      bridge: Object.keys(window.tropiplan).sort(),
      nonsense: (await window.tropiplan.act({ kind: 'openFile', file: 'plan.tplan' })).status,
    };
  }, url);
  const navigation = app.electron.evaluate(
    ({ BrowserWindow }, url) =>
      new Promise((resolve) => {
        const { webContents } = BrowserWindow.getAllWindows()[0];
        webContents.once('will-navigate', (event) => resolve(event.defaultPrevented));
        webContents.executeJavaScript(`location.href = ${JSON.stringify(url)}`);
      }),
    url,
  );
  expect(await navigation).toBe(true);
  server.close();

  expect(found).toEqual({
    node: ['undefined', 'undefined'],
    ran: false,
    fetched: false,
    opened: null,
    bridge: [
      'act',
      'ask',
      'cancel',
      'connect',
      'flushed',
      'openDropped',
      'optimise',
      'promptReply',
      'stopOptimising',
      'update',
    ],
    nonsense: 'refused',
  });
  expect(requests).toBe(0);
  expect(app.errors.splice(0).join()).toContain('Content Security Policy');
});
