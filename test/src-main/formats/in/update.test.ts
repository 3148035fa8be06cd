import { expect, test } from 'vitest';
import { solve } from '../../../../solver/explain/solve';
import { updatePlan } from '../../../../src-main/formats/in/update';
import { readWorkbook } from '../../../../src-main/formats/in/workbook';
import { BERLIN, imported, routes } from '../../../support/tables';

const HEADINGS = 'Order,Qty,Op,Machine,Setup (min),Run min/pc,Due (min)';
const A = ['A,10,10,Saw,10,5,300', 'A,10,20,Mill,20,10,300'];
const B = ['B,5,10,Saw,10,10,400', 'B,5,20,Mill,10,10,400'];
const list = (...rows) => [HEADINGS, ...rows].join('\n');

// The saw has A from 0 to 60 and B until 120; the mill has A from 60 to 180 and B until 240.
const PLAN = imported(list(...A, ...B)).plan;

const update = (content, options = {}, base = PLAN) =>
  updatePlan(readWorkbook('list', Buffer.from(content), options), options, base);
const stepsOf = ({ plan }) =>
  Object.fromEntries(plan.products.flatMap(({ steps }) => steps).map((step) => [step.id, step]));
const timesOf = ({ plan }, id) => {
  const { start, finish } = solve(plan).timetable.ofStep(id);
  return [start / 60_000, finish / 60_000];
};

test('the same list changes nothing', () => {
  expect(update(list(...A, ...B))).toMatchObject({ plan: PLAN, changes: [], missing: [] });
});

test('the order of work stays when dates change, and a new order is fitted in', () => {
  const sooner = B.map((row) => row.replace('400', '150'));
  const result = update(list(...A, ...sooner, 'C,1,10,Mill,30,0,900'));
  expect(result.plan.machines.map(({ order }) => order)).toEqual([
    ['a-10', 'b-10'],
    ['a-20', 'b-20'],
  ]);
  expect(result.changes).toHaveLength(2);
  expect(timesOf(result, 'b-20')).toEqual([180, 240]);
  expect(result.summary.headline).toBe('1 order turned late, 1 added. Late orders: 0 before, 1 now.');
  expect(result.summary.orders[0]).toMatchObject({
    name: 'B',
    outcome: 'turnedLate',
    after: 240,
    lateBy: 90,
  });
});

test('steps keep their ids and all that the list is silent on', () => {
  const base = structuredClone(PLAN);
  Object.assign(base.products[0].steps[1], { id: 'mine', pinned: 100, name: 'Face' });
  const { plan } = update(list(A[0], 'A,10,15,Drill,5,0,300', 'A,10,0020,Mill,20,12,300', ...B), {}, base);
  expect(plan.products[0].steps.map(({ id }) => id)).toEqual(['a-10', 'a-15', 'mine']);
  expect(plan.products[0].steps[2]).toEqual({ ...base.products[0].steps[1], each: 12 });
  expect(plan.machines[2]).toMatchObject({ name: 'Drill', mode: 'queue' });
});

test('without numbers, a machine that comes twice is matched from the end', () => {
  const steps = (...rows) => ['Order,Machine,Minutes', ...rows].join('\n');
  const base = imported(steps('A,Saw,1', 'A,Mill,2', 'A,Saw,3'), { steps: true }).plan;
  expect(routes(update(steps('A,Saw,4'), {}, base).plan)).toEqual({ A: ['Saw 1', 'Mill 2', 'Saw 4'] });
});

test('what the list lacks is kept, done or cancelled', () => {
  const later = (options) => update(list(B[1]), { now: 200, ...options });
  expect(later({}).missing).toEqual([
    { id: 'b', name: 'B', steps: ['step 10'] },
    { id: 'a', name: 'A', steps: [] },
  ]);
  expect(timesOf(later({}), 'a-10')).toEqual([200, 260]);
  expect(routes(later({ missing: 'cancelled' }).plan)).toEqual({ B: ['Mill 60'] });

  const done = later({ missing: 'done' });
  expect(stepsOf(done)['a-20']).toMatchObject({ started: 60, finished: 180 });
  expect(timesOf(done, 'b-20')).toEqual([200, 260]);
  expect(done.summary.headline).toContain('1 order later, 1 finished');
  expect(update(list(B[1]), {}, done.plan).missing).toEqual([]);

  const mixed = later({ missing: 'done', missingByOrder: { a: 'cancelled' } });
  expect(Object.keys(stepsOf(mixed))).toEqual(['b-10', 'b-20']);
});

test('a status, actual times and a quantity done are progress', () => {
  const result = update(
    `Order,Op,Status,Actual start,Actual finish,Qty done
A,10,,5,70,
A,20,In progress,70,,4
B,10,Done,,,
B,20,Open,,,`,
    { now: 110 },
  );
  const steps = stepsOf(result);
  expect(steps['a-10']).toMatchObject({ started: 5, finished: 70 });
  expect(timesOf(result, 'a-20')).toEqual([70, 170]);
  // It was to end at 120, which has not come.
  expect(timesOf(result, 'b-10')).toEqual([110, 110]);
  expect(timesOf(result, 'b-20')).toEqual([170, 230]);
});

test('a step that is done gets no scheduled times in which its machine is known to have done other work', () => {
  const reported = (first) =>
    update(`Order,Op,Status,Actual start,Actual finish\nA,10,${first}\nB,10,Done,,`, { now: 500 });
  expect(timesOf(reported('Done,0,60'), 'b-10')).toEqual([60, 120]);
  expect(timesOf(reported('Done,0,90'), 'b-10')).toEqual([500, 500]);
  expect(timesOf(reported('In progress,0,'), 'b-10')).toEqual([500, 500]);
});

test('a work centre that names no machine gets one, and its steps use any that join it', () => {
  const centres = 'Order,Op,Work centre,Machine,Minutes\nA,10,Sawing,Saw,5\nA,20,Turning,,30';
  const { plan, notices } = imported(centres);
  expect(notices.join()).toContain('No machine is named for “Turning”');
  const lathe = { id: 'lathe', name: 'Lathe 2', mode: 'queue', group: 'Turning' };
  const base = { ...plan, machines: [...plan.machines, lathe] };
  expect(routes(base)).toEqual({ A: ['Saw 5', 'Turning 30 or Lathe 2 30'] });
  expect(update(centres, {}, base)).toMatchObject({ changes: [], plan: base });
});

test('an order’s status on all its rows starts only its first step, and a whole order can be closed', () => {
  const started = stepsOf(update('Order,Op,Status\nA,10,In progress\nA,20,In progress', { now: 30 }));
  expect([started['a-10'].started, started['a-20'].started]).toEqual([0, undefined]);
  const closed = update('Order,Status\nA,Completed\nB,Cancelled', { now: 500 });
  expect(Object.values(stepsOf(closed)).map(({ finished }) => finished)).toEqual([60, 180]);
  expect(closed.plan.machines.flatMap(({ order = [] }) => order)).not.toContain('b-10');
});

test.each(['Done', 'In progress'])('“%s” out of sequence is taken, with a notice', (status) =>
  expect(update(`Order,Op,Status\nA,10,Open\nA,20,${status}`, { now: 50 }).notices.join()).toContain(
    'The report is taken as it is',
  ),
);

test('a step finished today, with no time, is not finished in the future', () => {
  const base = imported(list(A[0]), { calendar: BERLIN }).plan;
  const result = update('Order,Op,Finished\nA,10,2027-03-02', { now: '2027-03-02T09:00' }, base);
  expect(stepsOf(result)['a-10'].finished).toBe('2027-03-02T09:00');
});

test('a matrix that is read again as steps gets machines that run one job at a time, unless they are in use', () => {
  const matrix = imported('Product,Saw,Mill\nA,60,120\nZ,,5').plan;
  const { plan } = update(list(...A), {}, matrix);
  expect(plan.products.map(({ steps }) => steps?.length)).toEqual([2, undefined]);
  expect(plan.machines.map(({ mode }) => mode)).toEqual(['queue', undefined]);
});

test('a sheet of orders alone changes their dates and quantities, and no step', () => {
  const { plan, missing } = update('Order,Qty,Due (min),Priority\nA,20,500,2\nB,5,400,');
  expect(plan.products[0]).toEqual({ ...PLAN.products[0], quantity: 20, due: 500, priority: 2 });
  expect(missing).toEqual([]);
});
