import { DomUtils, parseDocument } from 'htmlparser2';
import { describe, expect, test } from 'vitest';
import { solve } from '../../../../solver/explain/solve';
import { examplePlan, fixturePlan, planOf, range } from '../../../support/plans';
import { order, queue, shopOf } from '../../../support/shops';
import { elementsOf, exported, MATRIX, SHOP, shopWith, textsOf } from './support';

const printed = async (plan, parts, choice = {}) =>
  parseDocument(await exported('pages', plan, { paper: { parts, ...choice } })).children;
const cellText = ({ children }) =>
  children.map((child) => (child.name === 'small' ? ' / ' : '') + DomUtils.textContent(child)).join('');
const linesOf = (part) =>
  elementsOf(elementsOf([part], 'tbody'), 'tr').map((row) =>
    elementsOf([row], 'td').slice(1).map(cellText).join(' | '),
  );
const titlesOf = (parts) => parts.map((part) => textsOf([part], 'h1')[0]);

describe('dispatch lists', () => {
  test('have a sheet for each machine with work to do, and say where it comes from and goes', async () => {
    const sheets = elementsOf(await printed(SHOP, ['dispatch']), 'section');
    expect(titlesOf(sheets)).toEqual([
      'Saw Mon 1 Mar to Tue 2 Mar · 2 jobs',
      'Mill Mon 1 Mar to Tue 2 Mar · 2 jobs',
      'Rack Mon 1 Mar · 1 job · any number at once',
    ]);
    expect(sheets.flatMap(linesOf)).toEqual([
      'Mon 1 Mar | 10:00 | 11:00 | WO-2 | Shaft | 4 | 10 | 1 h | First step |  | Mill | Mon 1 Mar 16:00 LATE',
      'Tue 2 Mar | 08:00 | 08:45 | WO-3 |  | 1 | 1 | 45 min | WO-1 | Mon 23:00 | Last step | Tue 2 Mar 12:00',
      'Mon 1 Mar |  | 09:00 | 12:00 | WO-1 STARTED | Bracket | 10 | 2 / Then wait 1 h | 3 h | Saw | Yes | Rack | Wed 3 Mar',
      'Mon 1 Mar | 12:00 / 30 min to White | 12:30 | Tue 11:30 | WO-2 | Shaft | 4 | 20 Keyway / Tool: T7 | 5 h | Saw | 11:00 | Last step | Mon 1 Mar 16:00 LATE',
      'Down Tue 2 Mar 08:00–10:00: Service. The job above pauses for it.',
      'Mon 1 Mar | 13:00 | 23:00 | WO-1 | Bracket | 10 | 3 Dry | 10 h | Mill | 13:00 | Into WO-3 | Wed 3 Mar',
    ]);
  });

  test('keep to the days and the machine chosen, with work that runs on from the day before', async () => {
    const tuesday = { from: '2027-03-02', to: '2027-03-02' };
    const sheetsFor = async (choice) => elementsOf(await printed(SHOP, ['dispatch'], choice), 'section');
    expect(titlesOf(await sheetsFor(tuesday))).toEqual(['Saw Tue 2 Mar · 1 job', 'Mill Tue 2 Mar · 1 job']);
    expect(titlesOf(await sheetsFor({ ...tuesday, machine: 'mill' }))).toEqual(['Mill Tue 2 Mar · 1 job']);
    expect(await sheetsFor({ sharesSheets: true })).toHaveLength(1);
    await expect(sheetsFor({ from: '2027-03-09' })).rejects.toThrow('There is no work to print');
  });

  test('have this evening’s changeover for tomorrow’s first job', async () => {
    const plan = shopWith(({ machines, products }) => {
      delete machines[1].closed;
      products[1].steps[0].duration = 360;
    });
    const monday = { from: '2027-03-01', to: '2027-03-01', machine: 'mill' };
    const [sheet] = elementsOf(await printed(plan, ['dispatch'], monday), 'section');
    expect(linesOf(sheet)[1]).toContain('Tue 2 Mar | Mon 15:30 / 30 min to White | 08:00 | 13:00 | WO-2');
  });

  test('show downtime between the jobs that it parts', async () => {
    const plan = shopWith(
      ({ machines }) => (machines[0].closed = [{ from: '2027-03-01T13:00', to: '2027-03-01T15:00' }]),
    );
    const [saw] = elementsOf(await printed(plan, ['dispatch']), 'section');
    expect(linesOf(saw)[1]).toBe('Down Mon 1 Mar 13:00–15:00');
  });

  test('hold every step of the plant once, each with a tick box', async () => {
    const plan = examplePlan('plant');
    const boxes = DomUtils.findAll(
      ({ attribs }) => attribs.class === 'box',
      await printed(plan, ['dispatch']),
    );
    expect(boxes).toHaveLength(solve(plan).timetable.count);
  });

  test('say by when a machine with one start must start', async () =>
    expect(titlesOf(elementsOf(await printed(MATRIX, ['dispatch']), 'section'))[0]).toContain(
      'all in one batch · must start by Fri 26 Mar 12:00',
    ));
});

describe('route cards', () => {
  const cardsFor = async (choice, plan = SHOP) =>
    elementsOf(await printed(plan, ['cards'], choice), 'article');

  test('have the order’s facts and all its steps, the finished ones ticked', async () => {
    const [card] = await cardsFor({});
    expect(textsOf([card], 'div')).toEqual([
      'Quantity 10',
      'Due Wed 3 Mar',
      'Customer Northside',
      'Family Black',
      'Goes into WO-3',
    ]);
    expect(linesOf(card)).toEqual([
      '1 | Saw | Mon 1 Mar 08:00 | 09:00 |  | ',
      '2 STARTED / Then wait 1 h | Mill | Mon 1 Mar 09:00 | 12:00 |  | ',
      '3 Dry | Rack | Mon 1 Mar 13:00 | 23:00 |  | ',
    ]);
    expect(textsOf([card], 'td').filter((text) => text === '✓')).toHaveLength(1);
  });

  test.each([
    [{ from: '2027-03-02' }, ['WO-2', 'WO-3']],
    [{ from: '2027-03-02', cards: 'starting' }, ['WO-3']],
    [{ from: '2027-03-02', cards: { order: 'a' } }, ['WO-1']],
  ])('for %j are those of %j', async (choice, orders) =>
    expect(titlesOf(await cardsFor(choice)).map((title) => title.split(' ')[0])).toEqual(orders),
  );

  test('of a matrix say that the machines work side by side, and when the last is done', async () => {
    const [card] = await cardsFor({}, fixturePlan('workshop'));
    expect(DomUtils.textContent(card)).toMatch(/Oak table.*To be done Tue 2 Mar 15:00.*work side by side/s);
  });

  test('carry a long route on to further cards', async () => {
    const steps = range(30).map((at) => ({ id: `s${at}`, machine: 'spare', duration: 5 }));
    const plan = shopWith(({ products }) => products.push({ id: 'long', steps }));
    const cards = await cardsFor({ cards: { order: 'long' } }, plan);
    expect(cards.map((card) => linesOf(card).length)).toEqual([14, 14, 2]);
    expect(DomUtils.textContent(cards[2])).toContain('Route card 3 of 3');
  });
});

describe('the late list', () => {
  test('gives each late order its delay and its reason', async () => {
    const [row, ...others] = linesOf(elementsOf(await printed(SHOP, ['late']), 'section')[0]);
    expect(row).toMatch(/^Shaft \| 4 \| Mon 1 Mar 16:00 \| Tue 2 Mar 11:30 \| 19 h 30 min \| .*Mill/);
    expect(others).toEqual([]);
  });

  test('shares the overview’s page if it fits, and takes no paper if it is empty', async () => {
    const titles = async (plan) =>
      elementsOf(await printed(plan, ['overview', 'late']), 'section').map((sheet) =>
        textsOf([sheet], 'h1').map((title) => title.split(' ')[0]),
      );
    const late = range(25).map((at) => ({
      id: `late${at}`,
      due: '2027-03-01T09:00',
      steps: [{ id: `s${at}`, machine: 'spare', duration: 5 }],
    }));
    expect(await titles(SHOP)).toEqual([['Overview', 'Late']]);
    expect(await titles(shopWith(({ products }) => products.push(...late)))).toEqual([
      ['Overview'],
      ['Late'],
    ]);
    expect(await titles(MATRIX)).toEqual([['Overview']]);
  });
});

describe('the chart of a shop', () => {
  const barsOf = (svg) =>
    elementsOf(svg, 'g')
      .filter(({ attribs }) => attribs['text-anchor'])
      .map((row) =>
        elementsOf([row], 'rect').map(({ attribs }) =>
          Object.fromEntries(['x', 'y', 'width', 'height'].map((name) => [name, Number(attribs[name])])),
        ),
      );

  test('has a row for each machine, folds the night, and parts a job at downtime', async () => {
    const [saw, mill, rack, spare] = barsOf(await exported('svg', SHOP));
    expect([saw, mill, rack, spare].map(({ length }) => length)).toEqual([3, 3, 1, 0]);
    const hour = saw[0].width;
    // From Monday 08:00 to Tuesday 08:00 the shop works for eight hours, and the night counts for half of one.
    expect((saw[2].x - saw[0].x) / hour).toBeCloseTo(8.5, 1);
    expect((mill[2].x - saw[2].x) / hour).toBeCloseTo(2, 1);
  });

  test('keeps the beginning of a job that runs wholly in the night', async () => {
    const [saw] = barsOf(
      await exported(
        'svg',
        shopWith(({ machines, products }) => {
          machines[2].mode = 'queue';
          products[0].steps[1].wait = 300;
        }),
      ),
    );
    // The day's eight hours, three of the job, and a fold on either side of those.
    expect((saw[2].x - saw[0].x) / saw[0].width).toBeCloseTo(12, 0);
  });

  test('names every order of the job shop, and lays no bar over another', async () => {
    const plan = examplePlan('job-shop');
    const svg = await exported('svg', plan);
    const labels = new Set(textsOf(svg, 'text'));
    expect(plan.products.filter(({ name }) => !labels.has(name) && !labels.has(name.slice(3)))).toEqual([]);
    const shared = (a, b, from, size) =>
      Math.min(a[from] + a[size], b[from] + b[size]) - Math.max(a[from], b[from]);
    const covers = (a, b) => a !== b && shared(a, b, 'x', 'width') > 1.3 && shared(a, b, 'y', 'height') > 0.1;
    expect(barsOf(svg).flatMap((row) => row.filter((a) => row.some((b) => covers(a, b))))).toEqual([]);
  });

  test('counts jobs where too many run at once to draw', async () => {
    const products = range(20).map((at) => ({ id: `p${at}`, durations: { Oven: 10 + at } }));
    const plan = planOf({ machines: [{ id: 'Oven' }], products });
    expect(textsOf(await printed(plan, ['overview']), 'text')).toContain('20 jobs');
  });

  const overviewOf = async (count, groupOf = () => undefined) => {
    const machines = range(count).map((at) => queue(`M${at}`, { group: groupOf(at) }));
    const products = machines.map(({ id }) => order(`on ${id}`, [[id, 60]]));
    const charts = elementsOf(await printed(shopOf({ machines, products }), ['overview']), 'svg');
    expect(charts).toHaveLength(1);
    expect(Number(charts[0].attribs.height)).toBeLessThanOrEqual(606);
    expect(barsOf(charts).map(({ length }) => length)).toEqual(machines.map(() => 1));
    return textsOf(charts, 'text');
  };

  test.each([12, 44, 60])('names each of %i machines on one page', async (count) =>
    expect((await overviewOf(count)).filter((text) => /^M\d+$/.test(text))).toHaveLength(count),
  );

  test('has more machines than that by group, and says so', async () => {
    const texts = await overviewOf(200, (at) => (at < 199 ? `Hall ${at % 10}` : undefined));
    expect(texts.filter((text) => /^Hall/.test(text))).toHaveLength(10);
    expect(texts).toEqual(expect.arrayContaining(['M199', '20 machines']));
    expect(texts.join()).toContain('To fit 200 machines on the page');
  });

  test('puts neighbours together where there are no groups, or too many', async () => {
    expect(await overviewOf(200)).toContain('M0 to M4');
    expect(await overviewOf(600, (at) => `Cell ${at >> 1}`)).toContain('Cell 0 to Cell 6');
  });
});
