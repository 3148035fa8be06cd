import { edited, machineOf, shop, stepOf } from '../solver/plan/change/shops';
import { example, expect, test } from './driver';

// As it stands WO-1 is cut until 10:00, milled until 16:00 and dry on Tuesday at 02:00.
const open = (app, plan = shop()) => app.launch(app.file('shop.tplan', plan));
const reopen = (app, plan = shop()) => app.reopen(app.file('shop.tplan', plan));
const expectEnd = (app, time) => expect(app.verdict).toContainText(`All work ends ${time}`);

test('hours, what-ifs and progress change the schedule', async ({ app }) => {
  test.slow();
  await test.step('edits the hours of a group and a machine beside their week', async () => {
    const hoursOf = (name) =>
      app.page.getByRole('listbox', { name: 'Hours of' }).getByTitle(name, { exact: true }).click();
    const day = (name) => app.page.getByRole('region', { name: 'Week' }).getByRole('img', { name });
    await open(app);
    await expectEnd(app, 'Tue 2 Mar 02:00');
    await app.tab('Calendar');

    await hoursOf('Mills');
    await app.button('Add downtime').click();
    await app.keys('Coolant', '[Tab]');
    await app.fill('Down from', '12:00');
    await app.fill('Down until', '11:00');
    await expect(app.page.getByRole('alert')).toContainText('It must end after it begins');
    await app.fill('Down until', '2pm');
    await expect(day('Mon 1 Mar')).toHaveAccessibleName(
      /Works 08:00–12:00, Works 14:00–16:00, Down 12:00–14:00 \(Coolant\)/,
    );
    await expectEnd(app, 'Tue 2 Mar 20:00');

    const { x, y, width, height } = await day('Mon 1 Mar').boundingBox();
    await app.page.mouse.move(x + (width * 16) / 24, y + height / 2);
    await app.page.mouse.down();
    await app.page.mouse.move(x + (width * 18) / 24, y + height / 2);
    await app.page.mouse.up();
    await expectEnd(app, 'Tue 2 Mar 04:00');
    for (const colorScheme of ['light', 'dark']) {
      await app.page.emulateMedia({ colorScheme });
      expect(await app.barriers()).toEqual([]);
    }
    await app.menu('undo');
    await expectEnd(app, 'Tue 2 Mar 20:00');

    await hoursOf('Rack');
    await app.page.getByRole('radio', { name: 'Its own' }).click();
    await expectEnd(app, 'Wed 3 Mar 12:00');
    await app.fill('Shift ends', '10pm');
    await expectEnd(app, 'Tue 2 Mar 20:00');

    await app.page.getByRole('radio', { name: 'Plain numbers' }).click();
    await expect(app.dialog).toContainText('Downtime on Mill 1, Mill 2');
    await app.dialog.getByRole('button', { name: 'Cancel' }).click();
    const saved = await app.saveAs('hours.tplan');
    expect(machineOf(saved, 'mill2').closed).toEqual([
      { name: 'Coolant', from: '2027-03-01T12:00', to: '2027-03-01T14:00' },
    ]);
    expect(machineOf(saved, 'rack').shifts[0].to).toBe('22:00');
  });

  await test.step('compares a breakdown, a Saturday and a second shift', async () => {
    const ask = async (question) => {
      await app.button('New scenario').click();
      await app.choose(question);
    };
    await reopen(app);
    await expectEnd(app, 'Tue 2 Mar 02:00');
    await app.tab('What-if');
    const rows = app.page.getByRole('table', { name: 'Scenarios' }).getByRole('row');

    await ask('A machine is down');
    await app.fill('Down from', 'Sat 08:00');
    await expect(app.dialog).toContainText('It must end after it begins');
    await app.fill('Until', '12pm');
    await expect(app.dialog).toContainText('This changes nothing');
    expect(await app.barriers()).toEqual([]);
    await app.fill('Down from', 'Mon 08:00');
    await app.fill('Until', 'Fri');
    await app.button('Create scenario').click();
    await expect(rows.nth(2)).toContainText('Saw: down Mon 1 Mar 08:00 to Fri 5 Mar 24:00');
    await expect(rows.nth(2)).toContainText(/1 order, 130 h\s*Tue 9 Mar 02:00.*2 orders later/);

    await ask('Saturday is worked');
    await app.button('Create scenario').click();
    await expect(rows.nth(3)).toContainText(/1 order, 82 h\s*Sun 7 Mar 02:00/);

    await app.page.getByRole('radio', { name: 'Base plan' }).check();
    await ask('A shift is added');
    await app.fill('Begins', '6');
    await app.fill('Ends', '8');
    expect(await app.barriers()).toEqual([]);
    await app.button('Create scenario').click();
    await expect(rows.nth(4)).toContainText(
      'All machines: extra shift Mon–Fri 06:00–08:00, Mon 1 Mar to Sun 14 Mar',
    );
    await app.button('Adopt as base').click();
    expect(machineOf(await app.saveAs('adopted.tplan'), 'saw').open).toHaveLength(10);
  });

  await test.step('moves now, takes reports in and out of sequence, and clears a finished order out', async () => {
    const report = async (row, name) => {
      await app.cell(row, 0, 'Steps').click({ button: 'right' });
      await app.choose(name);
    };
    await reopen(
      app,
      edited(shop(), (plan) => (machineOf(plan, 'mill2').order = ['a2'])),
    );
    await expectEnd(app, 'Tue 2 Mar 02:00');

    await app.menu('moveNow');
    await app.fill('Now', 'Mon 12:00');
    await expect(app.dialog).toContainText('2 steps finished, 2 under way');
    await app.dialog.getByRole('checkbox', { name: 'WO-2 step 1' }).uncheck();
    await expect(app.dialog).toContainText('1 step finished, 1 under way');
    expect(await app.barriers()).toEqual([]);
    await app.button('Move now').click();
    await expect(app.button('Now Mon 1 Mar 12:00')).toBeVisible();

    // Ten pieces at half an hour each, of which four hours' worth fit into Monday.
    await report(1, 'Report a remainder');
    await app.page.getByRole('radio', { name: 'Pieces' }).click();
    await app.fill('Left to do', '10');
    await app.button('Report', true).click();
    await expectEnd(app, 'Tue 2 Mar 19:00');

    await app.cell(1, 0, 'Orders').click();
    await report(1, /^Finish/);
    await app.fill('Finished', '13:30');
    await expect(app.dialog).toContainText('WO-2 step 1 comes first, and is not finished');
    expect(await app.barriers()).toEqual([]);
    await app.button('Finish', true).click();
    await expect(app.toast).toContainText('Out of sequence');
    await expect(app.button('Now Mon 1 Mar 13:30')).toBeVisible();
    await app.menu('clearFinished');
    await expect(app.dialog).toContainText('WO-2 stays: an earlier step is not reported as finished');
    await app.button('Close').click();

    await app.menu('undo');
    await expect(app.button('Now Mon 1 Mar 12:00')).toBeVisible();
    await report(1, /^Finish/);
    await app.fill('Finished', '13:30');
    await app.dialog.getByLabel('Mark the earlier steps as finished too').check();
    await app.button('Finish', true).click();
    await app.menu('clearFinished');
    await app.button('Clear out', true).click();
    const saved = await app.saveAs('monday.tplan');
    await expectEnd(app, 'Tue 2 Mar 19:00');
    expect(saved.products.map(({ id }) => id)).toEqual(['a']);
    expect(stepOf(saved, 'a2')).toMatchObject({
      started: '2027-03-01T10:00',
      remaining: 210,
      ranOn: 'mill2',
    });

    await app.menu('open', example('workshop'));
    await expect(app.cell(0, 0)).toHaveText('Oak table');
    await app.menu('moveNow');
    await expect(app.dialog).toContainText('Products in a matrix have no steps to mark as done');
  });
});
