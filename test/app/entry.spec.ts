import { example, expect, test } from './driver';

test('builds a two-line plan from nothing by keyboard and paste, drags a due date, and undoes it', async ({
  app,
}) => {
  await app.launch();
  await app.button('New plan as a matrix').press('Enter');
  await app.cell(0, 0).waitFor();
  await app.keys('[Control+4]');
  await app.page.getByRole('textbox', { name: 'Plan starts' }).fill('1/3/2027 8:00');
  await app.keys('[Enter]');
  await app.page.getByRole('textbox', { name: 'Shift begins' }).fill('8');
  await app.page.getByRole('textbox', { name: 'Shift ends' }).fill('16');
  await app.keys('[Enter]', '[Control+1]');

  await app.cell(0, 0).waitFor();
  await app.paste('Product\tLine\tSaw\tBooth\r\nCabinet\tParts\t90\t\r\nDoor\tParts\t30\t\r\n');
  await expect(app.toast).toContainText('Added 2 products and 2 machines');
  await app.keys('[Control+Home]', '[ArrowDown]', '[ArrowDown]');
  await app.keys(
    'Cabinet',
    '[Tab]',
    'Finishing',
    '[Tab]',
    'Tue 12:00',
    '[Tab]',
    '[Tab]',
    '[Tab]',
    '1:30',
    '[Enter]',
  );
  await expect(app.startOf('Booth')).toHaveText('Tue 2 Mar 10:30');

  await app.keys('[Control+3]');
  await app.button('Coordinate lines').press('Enter');
  await app.page.getByRole('textbox', { name: 'Least gap' }).fill('3h');
  await app.keys('[Enter]');
  await expect(app.button('1 pair')).toBeVisible();
  await expect(app.button('No partner: Door (Parts)')).toBeVisible();
  // Three working hours before Tuesday 12:00 is 09:00; 90 minutes before that is on Monday.
  await expect(app.startOf('Saw')).toHaveText('Mon 1 Mar 15:30');

  await app.keys('[Control+1]');
  const marker = await app.findInChart('Drag to move this date');
  await app.page.mouse.down();
  await app.page.mouse.move(marker.x - 30, marker.y, { steps: 6 });
  const hour = (await app.page.getByRole('tooltip').getByRole('heading').textContent()).slice(-5);
  expect(hour < '12:00').toBe(true);
  await expect(app.scheduled('Booth').nth(2)).toHaveText(`Tue 2 Mar ${hour}`);
  await app.page.mouse.up();
  await expect(app.cell(2, 2)).toContainText(hour);

  await app.keys('[Control+z]');
  await expect(app.cell(2, 2)).toHaveText('Tue 2 Mar 12:00');
  await expect(app.startOf('Saw')).toHaveText('Mon 1 Mar 15:30');
  await app.keys('[Control+y]');
  await expect(app.cell(2, 2)).toContainText(hour);
});

test('a matrix’s starts follow pins, hours and settings', async ({ app }) => {
  test.slow();
  await test.step('pins a start by dragging or by key, and Escape calls a drag off', async () => {
    await app.launch(example('workshop'));
    const start = app.startOf('Drying kiln');
    await expect(start).toHaveText('Mon 1 Mar 12:00');
    const bar = await app.findInChart('on Drying kiln');
    const drag = async () => {
      await app.page.mouse.move(bar.x, bar.y);
      await app.page.mouse.down();
      await app.page.mouse.move(bar.x - 25, bar.y, { steps: 5 });
      await expect(start).not.toHaveText('Mon 1 Mar 12:00');
    };
    await drag();
    await app.keys('[Escape]');
    await app.page.mouse.up();
    await expect(start).toHaveText('Mon 1 Mar 12:00');
    await expect(app.button('Undo')).toBeDisabled();

    await drag();
    await app.page.mouse.up();
    const [pinned] = (await app.saveAs('pinned.tplan')).machines;
    expect(pinned.startBy).toBe(pinned.availableFrom);
    await expect(start).toContainText(pinned.startBy.slice(-5));

    await app.keys('[Delete]');
    await expect(start).toHaveText('Mon 1 Mar 12:00');
    await app.keys('[Alt+ArrowLeft]');
    await expect(start).toHaveText('Mon 1 Mar 11:45');
  });

  await test.step('a closure, a slot and the goal each move the starts', async () => {
    await app.reopen(example('workshop'));
    await app.page.getByLabel('Slot').selectOption({ label: '1 h slots' });
    await expect(app.startOf('Coating oven')).toHaveText('Tue 2 Mar 11:00');
    await app.tab('Calendar');
    await app.button('Add closure').click();
    await app.page.getByLabel('Closed until').fill('8/3/2027 9:00');
    await app.page.getByLabel('Closed from').fill('1/3/2027 0:00');
    await app.keys('[Enter]');
    await app.page.getByLabel('Goal').selectOption('earliest');
    await expect(app.startOf('Coating oven')).toHaveText('Mon 1 Mar 09:00');
  });

  await test.step('going to plain numbers and back keeps the calendar', async () => {
    await app.reopen(example('workshop'));
    await app.tab('Calendar');
    await app.page.getByRole('radio', { name: 'Plain numbers' }).click();
    await expect(app.startOf('Drying kiln')).toHaveText('300 min');
    await app.page.getByRole('radio', { name: 'Real dates' }).click();
    await expect(app.startOf('Drying kiln')).toHaveText('Mon 1 Mar 12:00');
  });

  await test.step('work that takes long shows progress, and can be cancelled', async () => {
    await app.reopen(example('workshop'));
    await expect(app.verdict).toContainText('Fits');
    // The next job never reaches its worker, which is all that the app sees of a solve that does not end.
    await app.electron.evaluate(() => {
      const { prototype } = process.getBuiltinModule('node:worker_threads').Worker;
      const { postMessage } = prototype;
      prototype.postMessage = function (request) {
        if (request.job.kind === 'solve') prototype.postMessage = postMessage;
        else postMessage.call(this, request);
      };
    });
    await app.type(0, 4, '14h');
    await expect(app.page.getByRole('region', { name: 'Chart' })).toContainText('Working…');
    await app.button('Cancel').click();
    await expect(app.page.getByRole('alert')).toContainText('Scheduling was cancelled');
    await app.button('Try again').click();
    await expect(app.startOf('Drying kiln')).toHaveText('Mon 1 Mar 10:00');
  });
});

test('the matrix works like a spreadsheet', async ({ app }) => {
  test.slow();
  await test.step('cells take durations as people write them, and a bad one keeps its text', async () => {
    await app.launch(example('workshop'));
    await app.cell(0, 5).click();
    await app.keys(
      '90',
      '[Enter]',
      '1,5h',
      '[Enter]',
      '1:30',
      '[Enter]',
      '1h 30m',
      '[Enter]',
      'soon',
      '[Enter]',
    );
    for (const row of [0, 1, 2, 3]) await expect(app.cell(row, 5)).toHaveText('90');
    await expect(app.cell(4, 5)).toHaveText('soon');
    await expect(app.cell(4, 5)).toHaveAttribute('title', /“soon” is not a length of time/);

    await app.page.getByLabel('Unit of plain numbers').selectOption('hour');
    await expect(app.cell(0, 5)).toHaveText('1.5');
    await expect(app.startOf('Drying kiln')).toHaveText('Mon 1 Mar 12:00');
  });

  await test.step('copies, pastes, fills, moves, duplicates and finds like a spreadsheet', async () => {
    await app.reopen(example('workshop'));
    await app.cell(0, 4).click();
    await app.keys('[Shift+ArrowRight]', '[Shift+ArrowDown]', '[Control+c]');
    await expect.poll(app.clipboard).toMatch(/^720\t240\r?\n\t420$/);
    await app.keys('[Control+d]');
    await expect(app.cell(1, 4)).toHaveText('720');
    await app.cell(2, 4).click();
    await app.paste('5\t6\r\n');
    await expect(app.cell(2, 5)).toHaveText('6');

    await app.cell(0, 0).click();
    await app.keys('[Alt+ArrowDown]', '[Control+Shift+D]');
    for (const [row, name] of ['Cabinet', 'Oak table', 'Oak table copy'].entries())
      await expect(app.cell(row, 0)).toHaveText(name);
    await app.keys('[Control+f]');
    await expect(app.page.getByRole('searchbox', { name: 'Find a product' })).toBeFocused();
    await app.keys('bench');
    await expect(app.cell(0, 0)).toHaveText('Garden bench');
  });

  await test.step('inserts a row, enters into a whole selection, and pastes nothing past what Find shows', async () => {
    await app.reopen(example('workshop'));
    await app.cell(1, 4).click({ button: 'right' });
    await app.page.getByRole('menuitem', { name: 'Insert a product above' }).click();
    await expect(app.cell(2, 0)).toHaveText('Cabinet');
    await app.cell(1, 4).click();
    await app.keys('[Shift+ArrowDown]', '1h', '[Control+Enter]');
    for (const row of [1, 2]) await expect(app.cell(row, 4)).toHaveText('60');

    await app.page.getByRole('searchbox', { name: 'Find a product' }).fill('desk');
    await app.cell(0, 6).click();
    await app.paste('11\n22');
    await expect(app.toast).toContainText('Nothing was pasted');
    await expect(app.cell(0, 6)).toHaveText('540');
  });

  await test.step('the verdict is not green while a cell is unread, or work begins before the plan', async () => {
    await app.reopen(example('workshop'));
    await app.type(2, 2, 'Mon 12.00');
    await expect(app.verdict).toHaveText('Incomplete: correct “Bookshelf”');
    await app.menu('undo');
    await app.tab('Machines');
    await app.cell(0, 0).click();
    await app.keys('[End]', '[ArrowLeft]', '26/2/2027 8:00', '[Enter]');
    await app.page.getByLabel('Goal').selectOption('earliest');
    await expect(app.verdict).toHaveText('Fits, but work begins before the plan starts');
  });

  await test.step('a rule reads as a sentence, and deleting its machine says that it goes too', async () => {
    await app.reopen(example('two-lines'));
    await app.tab('Rules');
    const rule = app.page.getByRole('group', { name: 'Paint booth starts 10 min to 2 h after Saw finishes' });
    await rule.getByRole('combobox', { name: 'What comes first' }).fill('drill fin');
    await app.page.getByRole('option', { name: 'Drill line finishes' }).click();

    await app.tab('Machines');
    await app.cell(2, 0).click();
    await app.keys('[Control+Delete]');
    await expect(app.dialog).toContainText('Paint booth starts 10 min to 2 h after Drill line finishes');
    await app.button('Delete', true).click();
    expect((await app.saveAs('less.tplan')).rules.map(({ id }) => id)).toEqual(['r2', 'r3']);
    await app.menu('undo');
    await expect(app.cell(2, 0)).toHaveText('Drill line');
  });
});
