import { largeShop, order, queue, shift, shopOf } from '../support/shops';
import { CONTROL, expect, shipped, test } from './driver';

/**
 * On Monday the saw has WO-101 from 08:00, WO-102 from 10:00, and after a changeover WO-103 from 12:30.
 * Mill 1 has WO-101 from 10:00, and WO-102 from 14:00 until Tuesday 12:00.
 */
function smallShop(pinned?) {
  const onMills = (duration, more = {}) => [undefined, duration, { name: 'Mill', group: 'Mills', ...more }];
  const about = (name, family, due, Part, Customer) => ({ name, family, due, details: { Part, Customer } });
  return shopOf({
    calendar: { timeZone: 'Europe/Berlin', start: '2027-03-01T08:00', shifts: [shift('08:00', '16:00')] },
    machines: [
      queue('saw', { name: 'Saw', changeover: 30, order: ['a1', 'b1', 'c1'] }),
      queue('mill1', { name: 'Mill 1', group: 'Mills', order: ['a2', 'b2'] }),
      queue('mill2', { name: 'Mill 2', group: 'Mills' }),
      { id: 'rack', name: 'Rack', mode: 'unlimited', shifts: [] },
    ],
    products: [
      order(
        'a',
        [['saw', 120, { name: 'Cut' }], onMills(240, { pinned })],
        about('WO-101', 'Black', '2027-03-01T15:00', 'Bracket', 'Northside'),
      ),
      order(
        'b',
        [['saw', 120, { name: 'Cut' }], onMills(360)],
        about('WO-102', 'Black', '2027-03-02T16:00', 'Plate', 'Alder'),
      ),
      order(
        'c',
        [
          ['saw', 180, { name: 'Cut', wait: 15 }],
          ['rack', 1200, { name: 'Dry' }],
        ],
        about('WO-103', 'White', '2027-03-02T10:00', 'Shaft', 'Northside'),
      ),
    ],
  });
}

const chart = (app) => app.page.getByRole('region', { name: 'Chart' });
const tooltip = (app) => app.page.getByRole('tooltip');
const settled = (app) => expect(chart(app)).toHaveAttribute('aria-busy', 'false');
const choose = (app, name, role = 'menuitem') => app.page.getByRole(role, { name }).click();
const showList = (app, name) =>
  app.page.getByRole('radiogroup', { name: 'List' }).getByRole('radio', { name }).click();
const listed = (app) =>
  app.page.getByRole('table', { name: /^Schedule of/ }).locator('[role=cell]:first-child bdi:first-child');
const operation = (app, name) => app.scheduled(name).first().locator('..');

async function open(app, plan = smallShop()) {
  await app.launch(app.file('shop.tplan', plan));
  await app.page.emulateMedia({ colorScheme: 'light' });
  await app.page.locator('canvas').waitFor();
}

async function fromView(app, name, role = 'menuitemcheckbox') {
  await app.button('View', true).click();
  await choose(app, name, role);
}

/** Runs in the page: sweeps coarsely for a tooltip with this text, and then feels for the edges of what has it. */
async function sweep(canvas, text) {
  const { left, top, right, bottom } = canvas.getBoundingClientRect();
  const has = async (clientX, clientY) => {
    canvas.dispatchEvent(new PointerEvent('pointermove', { clientX, clientY }));
    await Promise.resolve();
    return document.querySelector('[role=tooltip]')?.textContent.includes(text);
  };
  const reach = async (x, y, across, down) => {
    let steps = 0;
    while (await has(x + (steps + 1) * across, y + (steps + 1) * down)) steps++;
    return steps * (across + down);
  };
  for (let y = Math.round(top) + 10; y < bottom; y += 14) {
    for (let x = Math.round(left) + 130; x < right; x += 24) {
      if (!(await has(x, y))) continue;
      const middle = y + ((await reach(x, y, 0, -3)) + (await reach(x, y, 0, 3))) / 2;
      return { left: x + (await reach(x, y, -5, 0)), right: x + (await reach(x, y, 5, 0)), y: middle };
    }
  }
  throw new Error(`Nothing in the chart says “${text}”.`);
}

/** Where the thing whose tooltip has this text lies. The pointer is left on it. */
async function find(app, text) {
  await settled(app);
  const { left, right, y } = await app.page.locator('canvas').evaluate(sweep, text);
  const x = (left + right) / 2;
  await app.page.mouse.move(x, y);
  return { left, right, x, y, width: right - left };
}

const colourAt = (app, { x, y }) =>
  app.page.locator('canvas').evaluate(
    (canvas, [x, y]) => {
      const { left, top } = canvas.getBoundingClientRect();
      const [across, down] = [x - left, y - top].map((length) => length * devicePixelRatio);
      const [...parts] = canvas.getContext('2d').getImageData(across, down, 1, 1).data.slice(0, 3);
      return `#${parts.map((part) => part.toString(16).padStart(2, '0')).join('')}`;
    },
    [x, y],
  );
const themed = (app, name) =>
  app.page.evaluate((name) => getComputedStyle(document.body).getPropertyValue(`--${name}`).trim(), name);
const expectColour = async (app, point, name) =>
  expect.poll(() => colourAt(app, point)).toBe(await themed(app, name));

async function hold(app, from, to) {
  await app.page.mouse.move(from.x, from.y);
  await app.page.mouse.down();
  await app.page.mouse.move(to.x, to.y, { steps: 4 });
}

test('shows the whole job shop, fills the window, and remembers its panels', async ({ app }) => {
  await app.launch(shipped('job-shop'));
  const scroller = app.page.getByRole('application');
  const { height } = await app.page.locator('canvas').boundingBox();
  await app.page.locator('canvas').hover({ position: { x: 40, y: height - 16 } });
  await expect(tooltip(app)).toContainText('Packing');
  expect(await scroller.evaluate((each) => each.scrollHeight - each.clientHeight)).toBe(0);
  await expect(listed(app).first()).toHaveText('WO-1007');
  await expect(app.scheduled('WO-1007').last()).toContainText('late');
  await app.scheduled('WO-1007').first().click();
  await app.page.getByRole('radio', { name: 'Why this time' }).click();
  await expect(app.page.getByRole('region', { name: 'Why this time' })).toContainText('WO-1007');
  expect(await app.barriers('[aria-label=Chart], [aria-label=Schedule]')).toEqual([]);

  const size = async () => {
    const { width, height } = await chart(app).boundingBox();
    return [Math.round(width), Math.round(height)];
  };
  const usual = await size();
  await app.page.getByRole('separator', { name: 'Height of the editor' }).press('ArrowUp');
  await expect.poll(async () => (await size())[1]).toBeGreaterThan(usual[1]);
  const resized = await size();
  await app.button('Fold the list').click();
  await app.menu('fillWindow');
  await expect.poll(size).toEqual([1262, expect.any(Number)]);
  expect((await size())[1]).toBeGreaterThan(650);
  await app.keys('[Control+f]');
  await expect(app.page.getByLabel('Search the chart')).toBeFocused();

  await expect
    .poll(() => app.page.evaluate(() => Object.keys(localStorage).join()))
    .toContain('editor-and-board');
  await app.electron.evaluate(({ session }) => session.defaultSession.flushStorageData());
  const exited = new Promise((resolve) => app.child.once('exit', resolve));
  await app.electron.evaluate(({ app }) => void setTimeout(() => app.quit()));
  await exited;
  await app.launch(shipped('job-shop'));
  await app.button('Bring the panels back').click();
  await expect.poll(size).toEqual(resized);
  await expect(app.button('Show the list')).toBeVisible();
});

test('folds closed time, colours, lights an order, finds and filters', async ({ app }) => {
  await open(app);
  const fourHours = await find(app, 'WO-101 (Mill) on Mill 1');
  const overnight = await find(app, 'WO-102 (Mill) on Mill 1');
  await expect(tooltip(app)).toContainText('6 h, and pauses for 16 h');
  expect(overnight.width / fourHours.width).toBeCloseTo(6.5 / 4, 0);
  const late = await find(app, 'WO-103 (Cut) on Saw');
  await expect(tooltip(app)).toContainText(/Changeover30 min.*Least wait15 min.*Late by1 h 45 min/);
  await find(app, 'WO-103 (Dry) on Rack (any number at once)');

  const bracket = { x: fourHours.right - 12, y: fourHours.y };
  const plate = { x: overnight.right - 12, y: overnight.y };
  await expectColour(app, plate, 'tint-1');
  await fromView(app, 'Colour by family', 'menuitemradio');
  await expectColour(app, plate, 'tint-0');
  await fromView(app, 'Colour by lateness', 'menuitemradio');
  await expectColour(app, bracket, 'tight');
  await expectColour(app, { x: late.right - 20, y: late.y + 4 }, 'late');

  await app.page.mouse.click(bracket.x, bracket.y);
  await expect.poll(() => colourAt(app, plate)).not.toBe(await themed(app, 'work'));
  const flag = await find(app, 'Drag to move this date');
  await hold(app, flag, { x: fourHours.x, y: flag.y });
  await expect(tooltip(app)).toContainText('2 orders late');
  await app.keys('[Escape]');
  await app.page.mouse.up();
  await expect(app.verdict).toContainText('1 order late');
  await app.keys('[Escape]');
  await expectColour(app, plate, 'work');

  await fromView(app, 'Fold closed time away');
  await app.button('Fit the whole schedule').click();
  const unfolded = await find(app, 'WO-102 (Mill) on Mill 1');
  await expectColour(app, { x: unfolded.x + 7, y: unfolded.y + 8 }, 'closed');
  const rack = await find(app, 'WO-103 (Dry)');
  await expectColour(app, { x: unfolded.x + 7, y: rack.y + 4 }, 'late');

  const search = app.page.getByLabel('Search the chart');
  await expect(listed(app)).toHaveText(['WO-103', 'WO-101', 'WO-102']);
  await search.fill('northside');
  await expect(listed(app)).toHaveText(['WO-103', 'WO-101']);
  await search.fill('late');
  await expect(app.page.getByRole('status', { name: 'Matches' })).toHaveText('1 order');
  await app.button('Show only the matches').click();
  expect((await find(app, 'WO-103 (Dry)')).y).toBeLessThan(rack.y - 50);
  await search.fill('nothing such');
  await expect(chart(app)).toContainText('Nothing matches the search.');
  await search.fill('');

  await app.page.getByRole('radio', { name: 'By order' }).click();
  const cut = await find(app, 'WO-101 (Cut) on Saw');
  const milled = await find(app, 'WO-101 (Mill) on Mill 1');
  expect(Math.abs(milled.y - cut.y)).toBeLessThan(4);
  expect(milled.left).toBeGreaterThan(cut.x);
  expect((await find(app, 'WO-102 (Cut) on Saw')).y).toBeGreaterThan(cut.y + 15);
  expect(await app.barriers('[aria-label=Chart]')).toEqual([]);

  await app.page.getByRole('radio', { name: 'Load' }).click();
  await expect(chart(app)).toContainText('The bottleneck is Mill 1: 10 h of work in the 12 h');
  const row = (name) => chart(app).getByRole('row', { name }).getByRole('cell');
  await expect(row('Saw')).toHaveText(['63%', '7.5 of 8 h', '0 of 8 h']);
  await app.page.getByLabel('Load of').selectOption('group');
  await app.page.getByLabel('Load per').selectOption('week');
  await expect(row('Mills')).toHaveText(['42%', '10 of 80 h']);
  for (const colorScheme of ['light', 'dark']) {
    await app.page.emulateMedia({ colorScheme });
    expect(await app.barriers('[aria-label=Chart]')).toEqual([]);
  }
});

test('brings a selected order into view on a board that shows only some days', async ({ app }) => {
  const plan = largeShop(12, 200, { hours: true });
  plan.products[2].release = '2027-04-20T08:00';
  await open(app, plan);
  await app.cell(2, 0, 'Orders').click();
  await app.findInChart('WO-1002 step 1');
  await expect(tooltip(app)).toContainText('Tue 20 Apr');
});

test('drags a job with a preview, and never into a clash', async ({ app }) => {
  await open(app);
  await showList(app, 'Operations');
  await expect(operation(app, 'WO-101 (Mill)')).toHaveText(/Mill 1 Mon 1 Mar 10:00 Mon 1 Mar 11:00 1 h/);
  const first = await find(app, 'WO-101 (Cut)');
  const second = await find(app, 'WO-102 (Cut)');
  const ahead = { x: first.left + 4, y: first.y };
  await hold(app, second, ahead);
  await expect(tooltip(app)).toContainText('Turns late: WO-101 (by 1 h).');
  await expect(chart(app).locator('.reach')).toHaveCount(1);
  await expect(chart(app).locator('.worse')).toHaveCount(2);
  await app.keys('[Escape]');
  await app.page.mouse.up();
  await expect(app.button('Undo')).toBeDisabled();

  await hold(app, second, ahead);
  await app.page.mouse.up();
  await expect(app.verdict).toContainText('2 orders late');
  await expect(app.startOf('WO-102 (Cut)')).toHaveText('Mon 1 Mar 08:00');
  await app.menu('undo');
  await expect(app.startOf('WO-102 (Cut)')).toHaveText('Mon 1 Mar 10:00');

  const milling = await find(app, 'WO-102 (Mill)');
  await hold(app, milling, { x: milling.x, y: first.y });
  await expect(tooltip(app)).toContainText('Saw cannot run it.');
  await expect(chart(app).locator('.reach')).toHaveCount(2);
  await app.page.mouse.move(milling.x, 2 * milling.y - first.y);
  await expect(tooltip(app)).toContainText(/on Mill 2StartsMon 1 Mar 12:00.*Nothing turns late/);
  await app.page.mouse.up();
  await expect(operation(app, 'WO-102 (Mill)')).toContainText('Mill 2 Mon 1 Mar 12:00');

  // Put down in a gap, it is pinned; and then the saw cannot make it wait.
  const bracket = await find(app, 'WO-101 (Mill)');
  await hold(app, bracket, { x: bracket.x + bracket.width / 4, y: bracket.y });
  await app.page.mouse.up();
  await expect(app.toast).toContainText(/WO-101 \(Mill\) is pinned to Mon 1 Mar 1[01]:/);
  await hold(app, await find(app, 'WO-102 (Cut)'), ahead);
  await expect(tooltip(app)).toContainText('WO-101 (Mill) is pinned, and could not start then.');
  await app.page.mouse.up();
  await expect(app.toast).toContainText('WO-102 (Cut) stays where it is.');

  const { machines, products } = await app.saveAs('moved.tplan');
  expect(machines.map((machine) => machine.order)).toEqual([['a1', 'b1', 'c1'], ['a2'], ['b2'], undefined]);
  expect(products[0].steps[1].pinned).toMatch(/^2027-03-01T1[01]:/);

  // With Shift it is pinned wherever it is put down, on another machine too.
  const plate = await find(app, 'WO-102 (Mill)');
  await hold(app, plate, { x: plate.x, y: bracket.y });
  await expect(tooltip(app)).toContainText('on Mill 1Starts');
  await app.page.keyboard.down('Shift');
  await app.page.mouse.move(plate.right, bracket.y, { steps: 2 });
  await expect(tooltip(app)).toContainText('on Mill 1Pinned to');
  await app.page.mouse.up();
  await app.page.keyboard.up('Shift');
  await expect(app.toast).toContainText('WO-102 (Mill) is pinned to');
  await expect(operation(app, 'WO-102 (Mill)')).toContainText('Mill 1');
});

test('moves and pins by keyboard and by menu, and says when a schedule cannot be followed', async ({
  app,
}) => {
  await open(app, smallShop('2027-03-01T09:00'));
  const alert = chart(app).getByRole('alert');
  await expect(alert).toContainText('This schedule cannot be followed.');
  await showList(app, 'Operations');
  const pinned = await find(app, 'WO-101 (Mill)');
  await app.page.mouse.click(pinned.x, pinned.y, { button: 'right' });
  expect(await app.barriers('[role=menu]')).toEqual([]);
  await choose(app, 'Unpin');
  await expect(alert).toHaveCount(0);

  const chosen = chart(app).locator('[aria-live]');
  const press = async (key, expected) => {
    await settled(app);
    await app.keys(`[${key}]`);
    await expect(chosen).toContainText(expected);
  };
  await press('ArrowRight', 'WO-102 (Mill) on Mill 1');
  await press('Alt+ArrowDown', 'WO-102 (Mill) on Mill 2. From Mon 1 Mar 12:00');
  await press('p', 'Pinned to Mon 1 Mar 12:00');
  await press('Alt+Shift+ArrowRight', /Pinned to Mon 1 Mar 12:(05|15)/);
  await press('Delete', 'From Mon 1 Mar 12:00');
  await press(',', 'WO-102 (Cut) on Saw');
  await press('Alt+ArrowLeft', 'From Mon 1 Mar 08:00');
  await settled(app);
  await app.keys('[Shift+F10]');
  await choose(app, 'One place later');
  await expect(chosen).toContainText('From Mon 1 Mar 10:00');
  await press('.', 'WO-102 (Mill) on Mill 2');
  await app.keys('[Shift+F10]');
  await choose(app, 'Move to Mill 1');
  await expect(operation(app, 'WO-102 (Mill)')).toContainText('Mill 1 Mon 1 Mar 14:00');
});

test('draws downtime and overtime, and takes progress', async ({ app }) => {
  await open(app);
  const draw = async (kind) => {
    await app.button('Draw', true).click();
    await choose(app, `Draw ${kind}`);
  };
  const bracket = await find(app, 'WO-101 (Mill)');
  await draw('downtime');
  await hold(app, { x: bracket.left + bracket.width / 4, y: bracket.y }, bracket);
  await app.page.mouse.up();
  await expect(app.toast).toContainText('Mill 1: down Mon 1 Mar');
  const down = await find(app, 'Mill 1: downtime');
  await expect(app.scheduled('WO-101').nth(1)).toHaveText(/Mon 1 Mar (14:[45]|15:[01])/);
  await app.page.mouse.click(down.x, down.y, { button: 'right' });
  await choose(app, 'Delete this downtime');
  await expect(app.scheduled('WO-101').nth(1)).toHaveText('Mon 1 Mar 14:00');

  // The night opens up for it, and lies in the middle of the chart.
  await settled(app);
  await draw('overtime');
  const { x, width } = await app.page.locator('canvas').boundingBox();
  await hold(app, { x: x + width / 2, y: bracket.y }, { x: x + width * 0.75, y: bracket.y });
  await app.page.mouse.up();
  await expect(app.toast).toContainText('Mill 1: overtime');
  await expect(app.scheduled('WO-102').nth(1)).toHaveText(/Mon 1 Mar|Tue 2 Mar 0/);
  await app.menu('undo');

  const cut = await find(app, 'WO-101 (Cut)');
  const milled = await find(app, 'WO-101 (Mill)');
  await app.page.keyboard.down('Shift');
  await hold(app, { x: cut.x, y: milled.y }, { x: milled.left + milled.width / 4, y: cut.y });
  await app.page.mouse.up();
  await app.page.keyboard.up('Shift');
  await expect(chart(app)).toContainText('3 steps selected.');
  await app.keys('[Escape]');

  await app.page.mouse.click(cut.x, cut.y);
  await app.page.keyboard.down(CONTROL);
  await app.page.mouse.click(milled.x, milled.y);
  await app.page.keyboard.up(CONTROL);
  await app.page.mouse.click(milled.x, milled.y, { button: 'right' });
  await choose(app, 'Finish 2 steps…');
  await app.dialog.getByRole('checkbox', { name: 'Move now to' }).check();
  await app.dialog.getByRole('button', { name: 'Finish' }).click();
  await expect(listed(app)).toHaveText(['WO-103', 'WO-102']);
  await find(app, 'Now: Mon 1 Mar 14:00');

  const next = await find(app, 'WO-102 (Cut)');
  await app.page.mouse.click(next.x, next.y);
  await app.keys('s');
  await app.dialog.getByRole('button', { name: 'Start' }).click();
  await expect(chart(app).locator('[aria-live]')).toContainText('Under way');
  await app.keys('r');
  await app.page.getByLabel('Left to do').fill('30 min');
  await app.keys('[Enter]');
  await expect(chart(app).locator('[aria-live]')).toContainText('To Mon 1 Mar 14:30');

  await fromView(app, 'Show finished orders');
  await app.button('Fit the whole schedule').click();
  await find(app, 'WO-101 (Mill)');
  await expect(tooltip(app)).toContainText('Finished');
});
