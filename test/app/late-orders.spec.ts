import { order, queue, shift, shopOf } from '../support/shops';
import { example, expect, shipped, test } from './driver';

const TROUBLE = '[aria-label="Why it does not fit"]';
const TOOL = '[role=tabpanel]';
const MANY_SOLVES = { timeout: 60_000 };

const trouble = (app) => app.page.locator(TROUBLE);
const why = (app) => app.page.getByRole('region', { name: 'Why this time' });
const quote = (app, name) => app.page.getByRole('radio', { name });

async function openTool(app, name) {
  await app.tab('What-if');
  await app.page.getByRole('radio', { name, exact: true }).click();
}

/** The saw does four jobs of two hours on Monday, and the first of them then takes ten on the mill. */
const shop = (dues, sawOrder = ['a1', 'b1', 'c1', 'd1']) =>
  shopOf({
    calendar: { timeZone: 'Europe/London', start: '2027-03-01T08:00', shifts: [shift('08:00', '16:00')] },
    machines: [queue('saw', { name: 'Saw', order: sawOrder }), queue('mill', { name: 'Mill' })],
    products: Object.entries(dues).map(([id, due], at) =>
      order(id, [['saw', 120], ...(id === 'a' ? [['mill', 600]] : [])], {
        name: `WO-${at + 1}`,
        due: `2027-03-0${due}`,
      }),
    ),
  });

test('late orders are rescued, and conflicts mended', async ({ app }) => {
  test.slow();
  await test.step('gives each late order its reason, and rescues them by a move and by overtime', async () => {
    await app.launch(
      app.file('late.tplan', shop({ a: '2T10:30', b: '1T16:00', c: '1T16:00', d: '1T14:00' })),
    );
    const late = trouble(app).getByRole('group', { name: 'Late, and why' }).getByRole('button');
    await expect(late).toHaveText([
      /WO-4.*2 h late.*It waits 6 h for Saw, behind WO-3/,
      /WO-1.*1 h 30 min late.*Even with no queues/,
    ]);
    await expect(trouble(app).getByRole('button', { name: 'Optimise' })).toBeVisible();
    expect(await app.barriers(TROUBLE)).toEqual([]);

    await app.cell(2, 0, 'Orders').click();
    await expect(why(app)).toContainText('waits for Saw, which has WO-2 until Mon 1 Mar 12:00');
    await app.cell(3, 0, 'Orders').click();
    await expect(why(app)).toContainText('any delay makes it later still');
    await why(app).getByRole('button', { name: 'Rescue it' }).click();
    await expect(trouble(app)).toContainText(/WO-4 is 2 h late.*Due Mon 1 Mar 14:00, done Mon 1 Mar 16:00/);
    await expect(trouble(app)).toContainText('Saw has 3 jobs in a row, from WO-1 to WO-3');
    const move = app.button('Move it up on Saw, ahead of WO-3');
    await expect(move).toContainText('On time. 1 other order moves, and none turns late or later.');
    expect(await app.barriers(TROUBLE)).toEqual([]);
    await move.click();
    await expect(app.verdict).toHaveText('1 order late, by 1 h 30 min');

    const overtime = app.button('Work 1 h 30 min of overtime on Mill');
    await expect(overtime).toContainText(/The whole plan then fits.*Mon 1 Mar 16:00–17:30/);
    await overtime.click();
    await expect(app.verdict).toContainText('Fits');
    const { machines } = await app.saveAs('rescued.tplan');
    expect([machines[0].order, machines[1].open]).toEqual([
      ['a1', 'b1', 'd1', 'c1'],
      [{ from: '2027-03-01T16:00', to: '2027-03-01T17:30' }],
    ]);
    await app.menu('undo');
    await expect(app.verdict).toHaveText('1 order late, by 1 h 30 min');
  });

  await test.step('offers another machine, and a later date', async () => {
    const plan = shop({ a: '2T12:00', b: '1T10:00' }, ['a1', 'b1']);
    plan.machines.push(queue('spare', { name: 'Band saw' }));
    plan.products[1].steps[0].alternatives = [{ machine: 'spare' }];
    await app.reopen(app.file('spare.tplan', plan));
    await app.button('Run WO-2 step 1 on Band saw').click(MANY_SOLVES);
    await expect(app.verdict).toContainText('Fits');
    await app.menu('undo');
    await app.button('Move the due date of WO-2 to Mon 1 Mar 12:00').click(MANY_SOLVES);
    await expect(app.cell(1, 2, 'Orders')).toHaveText('Mon 1 Mar 12:00');
    await expect(app.verdict).toContainText('Fits');
  });

  await test.step('mends an order of work that contradicts a routing, and shows the model of a routed plan', async () => {
    const plan = shop({ a: '5T16:00', b: '5T16:00' }, ['a2', 'a1', 'b1']);
    plan.products[0].steps[1].machine = 'saw';
    await app.reopen(app.file('clash.tplan', plan));
    await expect(trouble(app)).toContainText('The order of work on “Saw” goes against the order of steps');
    const mend = app.button('On Saw, do WO-1 step 1 before WO-1 step 2');
    await expect(mend).toContainText('The whole plan then fits');
    expect(await app.barriers(TROUBLE)).toEqual([]);
    await mend.click();
    await expect(app.verdict).toContainText('Fits');

    await app.tab('Model');
    const deadlines = app.page.getByRole('table', { name: /^Due dates/ });
    await expect(deadlines.getByRole('columnheader', { name: /step/ })).toHaveText([
      'WO-1 step 1',
      'WO-1 step 2',
      'WO-2 step 1',
    ]);
    await expect(deadlines.getByRole('row', { name: /^WO-1 ε/ }).getByRole('cell')).toHaveText([
      'ε',
      '600',
      'ε',
      '6240',
    ]);
  });
});

test('rush orders are quoted', async ({ app }) => {
  test.slow();
  await test.step('quotes a rush order three ways in a shop that is late already, and keeps the date', async () => {
    await app.launch(shipped('job-shop'));
    await expect(app.verdict).toContainText('orders late');
    const verdict = await app.verdict.textContent();
    await openTool(app, 'Rush order');
    await app.page.getByRole('combobox', { name: 'Same as' }).fill('1007');
    await app.page.getByRole('option', { name: 'WO-1007' }).click();
    await app.page.getByLabel('Quantity').fill('some');
    await expect(app.page.getByRole('tabpanel')).toContainText('Quantity: “some” is not a number.');
    await app.page.getByLabel('Material from').fill('Tue 09:00');
    await app.page.getByLabel('Quantity').fill('6');
    const dateOf = async (way) =>
      (await quote(app, way).locator('..').locator('strong').textContent()).trim();
    await expect(app.button('Add to the plan')).toBeEnabled(MANY_SOLVES);
    const soonest = await dateOf('First everywhere');
    expect(await dateOf('Using others’ slack')).not.toBe(soonest);
    await expect(app.page.getByRole('tabpanel')).toContainText(/In the gaps.*Nothing else moves/);
    expect(await app.barriers(TOOL)).toEqual([]);
    await app.button('Show all').click();
    await expect(app.dialog).toContainText(/WO-10\d\d turns .* late/);
    await app.keys('[Escape]');

    await quote(app, `First everywhere ${soonest}`).check();
    await app.button('Try as a scenario').click();
    await expect(why(app)).toContainText(`Rush order is done ${soonest}`, MANY_SOLVES);
    await expect(app.verdict).not.toHaveText(verdict);
  });

  await test.step('promises a rush order of a matrix as it is typed, and adopts a date from the curve', async () => {
    await app.reopen(example('workshop'));
    await openTool(app, 'Rush order');
    await app.page.getByLabel('Time on Drying kiln').fill('10h');
    await app.tab('Products');
    await openTool(app, 'Rush order');
    await expect(quote(app, 'Using others’ slack Tue 2 Mar 08:00')).toBeChecked();
    await app.button('Add to the plan').click();
    await expect(app.startOf('Drying kiln')).toHaveText('Mon 1 Mar 07:00');
    await app.menu('undo');
    await expect(app.startOf('Drying kiln')).toHaveText('Mon 1 Mar 12:00');

    await openTool(app, 'Deadline curve');
    await expect(app.page.getByRole('tabpanel')).toContainText(
      'the soonest you can promise is Tue 2 Mar 10:00',
    );
    await expect(app.page.getByRole('tabpanel')).toContainText('present due date, Tue 2 Mar 15:00');
    expect(await app.barriers(TOOL)).toEqual([]);
    await app.page.getByRole('application', { name: /^Total slack/ }).click({ position: { x: 20, y: 60 } });
    await expect(app.startOf('Drying kiln')).toHaveText('Mon 1 Mar 07:00');
  });
});
