import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parsePlan } from '../../solver/plan/file/parse';
import { formatPlan } from '../../solver/plan/file/text';
import { TimeText } from '../../solver/text/time-text';
import { pastedByHeadings } from '../../src-renderer/grid/ranges';
import { nextSorting } from '../../src-renderer/grid/sorting';
import { ChangeoverGrid } from '../../src-renderer/machines/changeover-grid';
import { withScenariosFollowing } from '../../src-renderer/machines/groups';
import { machineEdits } from '../../src-renderer/machines/machine-edits';
import { MachineGrid } from '../../src-renderer/machines/machine-grid';
import { ProductGrid } from '../../src-renderer/matrix/product-grid';
import { orderEdits, withStepsOf } from '../../src-renderer/orders/order-edits';
import { OrderGrid } from '../../src-renderer/orders/order-grid';
import { stepEdits } from '../../src-renderer/orders/step-edits';
import { StepGrid } from '../../src-renderer/orders/step-grid';
import { Entry } from '../../src-renderer/state/entry';
import { cellAt, Desk, type } from '../support/sheet';
import { BERLIN } from '../support/tables';
import { runs } from '../support/runs';

const SHOP = {
  format: 'tropiplan',
  version: 2,
  unit: 'minute',
  calendar: BERLIN,
  machines: [
    { id: 'saw', name: 'Saw', mode: 'queue' },
    { id: 'm1', name: 'Mill 1', mode: 'queue', group: 'Mills' },
    { id: 'm2', name: 'Mill 2', mode: 'queue', group: 'Mills' },
    { id: 'oven', name: 'Oven, big', startBy: '2027-03-03T08:00' },
  ],
  products: [
    {
      id: 'a',
      name: 'WO-10',
      quantity: 4,
      family: 'Black',
      steps: [
        { id: 'a1', machine: 'saw', each: 5, started: '2027-03-01T08:00' },
        { id: 'a2', group: 'Mills', duration: 30, pinned: '2027-03-02T08:00' },
      ],
    },
    {
      id: 'b',
      name: 'WO-9',
      family: 'White',
      needs: ['a'],
      steps: [{ id: 'b1', machine: 'saw', duration: 9 }],
    },
    { id: 'kit', name: 'Kit', durations: { oven: 60 } },
  ],
  rules: [
    { id: 'r1', first: { stepEnd: 'b1' }, then: { start: 'oven' } },
    { id: 'r2', first: { stepEnd: 'a1' }, then: { stepStart: 'b1' } },
  ],
};

class Shop extends Desk {
  reports = [];
  view = {
    search: '',
    showsFinished: false,
    details: ['Part'],
    keepDetails: (details) => Object.assign(this.view, { details }),
  };

  constructor(plan = SHOP) {
    super(plan);
  }

  orders = () => new OrderGrid(this.sheet, this.view);
  steps = (...places) =>
    new StepGrid(this.sheet, places, {
      machineOf: ({ group, machine }) =>
        machine ?? this.plan.machines.findLast((m) => group && m.group === group)?.id,
      report: (...report) => this.reports.push(report),
    });
  machines = () => new MachineGrid(this.sheet, () => {});
  do = (edit) => this.sheet.carryOut('Edit', edit);
  step = (id) => this.plan.products.flatMap(({ steps = [] }) => steps).find((step) => step.id === id);
}

describe('orders', () => {
  test('a loop of needs is refused at its cell, which keeps the text', () => {
    const shop = new Shop();
    type(shop.orders(), 'Needs', 0, 'Kit, wo-9');
    expect(shop.plan.products[0].needs).toBeUndefined();
    expect(cellAt(shop.orders(), 'Needs', 0)).toMatchObject({
      text: 'Kit, wo-9',
      fault: 'This would go round in a loop: “WO-10” needs “WO-9” needs “WO-10”.',
    });
    type(shop.orders(), 'Needs', 0, 'Kit');
    expect(shop.plan.products[0]).toEqual({ ...SHOP.products[0], needs: ['kit'] });
  });

  test('a pasted block goes under its headings, and may need an order further down', () => {
    const shop = new Shop();
    const block = [
      ['needs', 'Order', 'Part', 'Qty'],
      ['B', 'A', 'Lid', '1,200'],
      ['A', 'B', '', '2'],
    ];
    shop.orders().write('Paste', pastedByHeadings(shop.orders(), block, 2));
    const [a, b] = shop.plan.products.slice(3);
    expect(a).toMatchObject({
      name: 'A',
      needs: [b.id],
      quantity: 1200,
      details: { Part: 'Lid' },
      steps: [],
    });
    expect(b.unread).toEqual({ needs: 'A' });
  });

  test('a column of details is added, filled and renamed, but never named twice', () => {
    const shop = new Shop();
    const column = shop.orders().columns.length - 1;
    const write = (row, text) => shop.orders().write('Typing', [{ row, column, text }]);
    write(0, 'lost');
    write(-1, 'due');
    expect([shop.plan, shop.notes.at(-1)]).toEqual([SHOP, 'There is a column “due” already.']);
    write(-1, 'constructor');
    type(shop.orders(), 'constructor', 1, 'N/A');
    expect(cellAt(shop.orders(), 'constructor', 0).text).toBe('');
    type(shop.orders(), 'constructor', -1, 'Drawing');
    expect(shop.plan.products[1].details).toEqual({ Drawing: 'N/A' });
  });

  test('sorting ranks the view and leaves the plan, and edits land on the row that is shown', () => {
    const shop = new Shop();
    shop.view.sorting = nextSorting(undefined, shop.orders().columns[0], SHOP.products, 'en');
    expect([0, 1].map((row) => cellAt(shop.orders(), 'Order', row).text)).toEqual(['WO-9', 'WO-10']);
    type(shop.orders(), 'Order', 0, 'WO-99');
    expect(shop.plan.products.map(({ name }) => name)).toEqual(['WO-10', 'WO-99', 'Kit']);
    expect(cellAt(shop.orders(), 'Order', 0).text).toBe('WO-99');
  });

  test('a finished order leaves the view unless it is asked for', () => {
    const shop = new Shop();
    type(shop.steps(1), 'Finished', 0, '1 Mar 12:00');
    expect([shop.orders().places, shop.orders().finishedCount]).toEqual([[0], 1]);
    shop.view.showsFinished = true;
    expect(shop.orders().places).toEqual([0, 1]);
  });

  test('copied steps are new work, and what the old ones carried is asked about', () => {
    const shop = new Shop();
    shop.do(withStepsOf(shop.sheet, SHOP.products[0], [1]));
    expect(shop.plan.products[1].steps.map(({ id, ...rest }) => rest)).toEqual([
      { machine: 'saw', each: 5 },
      { group: 'Mills', duration: 30 },
    ]);
    expect([shop.questions[0].items.length, shop.plan.rules]).toEqual([2, []]);
  });

  test('deleting an order names those that need it', () => {
    const shop = new Shop();
    shop.do(orderEdits(shop.orders(), [0]).removed());
    expect(shop.questions[0].items).toContain('WO-9 needs WO-10');
  });
});

describe('steps', () => {
  test('a name is a machine, a group, or else a new queue, made once', () => {
    const shop = new Shop();
    type(shop.steps(1), 'Machine', 0, 'mill 2', 'MILLS', 'Lathe', 'lathe');
    const lathe = shop.plan.machines[4];
    expect(shop.plan.machines.slice(4)).toEqual([{ id: lathe.id, name: 'Lathe', mode: 'queue' }]);
    const places = shop.plan.products[1].steps.map(({ machine, group }) => machine ?? group);
    expect(places).toEqual(['m2', 'Mills', lathe.id, lathe.id]);
  });

  test('alternatives read back as they are shown', () => {
    const shop = new Shop();
    type(shop.steps(1), 'Alternatives', 0, 'Oven, big (1,5h + 2 each); mill 1 (30s per piece), Mill 2');
    const alternatives = [
      { machine: 'oven', duration: 90, each: 2 },
      { machine: 'm1', each: 0.5 },
      { machine: 'm2' },
    ];
    expect(shop.step('b1').alternatives).toEqual(alternatives);
    type(shop.steps(0), 'Alternatives', 1, cellAt(shop.steps(1), 'Alternatives', 0).text);
    expect(shop.step('a2').alternatives).toEqual(alternatives);
  });

  test('progress that cannot be is refused, and a typed start keeps the planned machine', () => {
    const shop = new Shop();
    type(shop.steps(0), 'Finished', 0, '1 Mar 7:00');
    type(shop.steps(0), 'Remaining', 1, '1h');
    expect(cellAt(shop.steps(0), 'Finished', 0).fault).toMatch('would finish before it started');
    expect(cellAt(shop.steps(0), 'Remaining', 1).fault).toMatch('has started and not finished');
    type(shop.steps(0), 'Started', 1, '2 Mar 9:00');
    expect(shop.step('a2').ranOn).toBe('m2');
  });

  test('a status typed down the steps of several orders is one report', () => {
    const shop = new Shop();
    type(shop.steps(0, 1), 'Status', 0, 's', 'Started', 'started');
    expect(shop.reports).toEqual([['started', ['a2', 'b1']]]);
  });
});

describe('machines', () => {
  test('a group is renamed in its steps and in scenarios', () => {
    const shop = new Shop();
    shop.machines().renameGroup('Mills', 'CNC');
    expect(shop.step('a2').group).toBe('CNC');
    const changes = (group) => [
      { kind: 'overtime', group, from: '2027-03-06T08:00', to: '2027-03-06T12:00' },
      { kind: 'set', path: ['products', 'b', 'steps', 'b1', 'group'], value: group },
      { kind: 'set', path: ['products', 'c'], value: { id: 'c', steps: [{ id: 'c1', group }] } },
      { kind: 'set', path: ['products', 'b', 'details', 'group'], value: 'Mills' },
    ];
    const plan = { ...SHOP, scenarios: [{ id: 's', name: 's', changes: changes('Mills') }] };
    expect(withScenariosFollowing(plan, new Map([['Mills', 'CNC']])).scenarios[0].changes).toEqual(
      changes('CNC'),
    );
  });

  test('other capitals make no second group', () => {
    const shop = new Shop();
    type(shop.machines(), 'Group', 0, 'MILLS', 'mills');
    expect(shop.plan.machines.map(({ group }) => group)).toEqual(['Mills', 'Mills', 'Mills', undefined]);
  });

  test('the steps of a group that is dissolved stay on its machines', () => {
    const shop = new Shop();
    type(shop.machines(), 'Group', 1, '', '');
    expect(shop.step('a2')).toMatchObject({ machine: 'm1', alternatives: [{ machine: 'm2' }] });
  });

  test('giving up one start asks about the rules and “Start by” that need it', () => {
    const shop = new Shop();
    type(shop.machines(), 'Takes jobs', 3, 'a');
    expect(cellAt(shop.machines(), 'Takes jobs', 3).fault).toMatch('must be “One at a time” or');
    type(shop.machines(), 'Takes jobs', 3, 'any');
    expect(shop.questions[0].items).toEqual([
      '“Start by” of Oven, big',
      expect.stringMatching(/^Oven, big starts/),
    ]);
    expect(shop.plan.machines[3]).toEqual({ id: 'oven', name: 'Oven, big', mode: 'unlimited' });
  });

  test('changeovers go from the row’s family to the column’s', () => {
    const shop = new Shop();
    type(new ChangeoverGrid(shop.sheet, 0), 'to White', 0, '1h');
    expect(shop.plan.machines[0].changeovers).toEqual({ Black: { White: 60 } });
    type(new ChangeoverGrid(shop.sheet, 0), 'to White', 0, '');
    expect(shop.plan).toEqual(SHOP);
  });
});

test('no run of edits leaves a plan that the file check refuses', () => {
  const TEXTS = [
    '',
    '0',
    '5',
    '-1',
    '1e9',
    '30000d',
    '2 Mar 9:00',
    '1 Mar 7:00',
    '1/1/2999',
    '__proto__',
    'yes',
  ].concat([
    'WO-9',
    'WO-10, Kit',
    'Saw',
    'Mills',
    'Mill 1',
    'Saw (9000d each)',
    'one',
    'all',
    'in',
    'any',
    '3h',
  ]);
  const place = fc.nat(40);
  const writes = fc.array(fc.record({ row: place, column: place, text: fc.constantFrom(...TEXTS) }), {
    maxLength: 5,
  });
  const action = fc.constantFrom('write', 'write', 'write', 'inserted', 'moved', 'duplicated', 'removed');
  const move = fc.record({ grid: fc.nat(4), which: place, writes, action });
  fc.assert(
    fc.property(fc.array(move, { minLength: 10, maxLength: 25 }), (moves) => {
      const listing = SHOP.machines.map((each) => (each.id === 'm1' ? { ...each, order: ['a2'] } : each));
      const shop = new Shop({ ...SHOP, machines: listing });
      for (const { grid: kind, which, writes, action } of moves) {
        const { places } = shop.orders();
        const machineCount = shop.plan.machines.length;
        const steps = shop.steps(...(which % 3 === 0 ? places : places.slice(which % 2).slice(0, 1)));
        const rowOf = (count) => (count > 0 ? [which % count] : []);
        const [grid, edits] = [
          () => [shop.orders(), orderEdits(shop.orders(), rowOf(places.length))],
          () => [steps, stepEdits(steps, rowOf(steps.steps.length))],
          () => [shop.machines(), machineEdits(shop.sheet, rowOf(machineCount))],
          () => [new ProductGrid(shop.sheet, { search: '', showsAllColumns: true })],
          () => [machineCount > 0 ? new ChangeoverGrid(shop.sheet, which % machineCount) : shop.machines()],
        ][kind]();
        const within = ({ row, column, text }) => ({
          row: (row % (grid.rowCount + 1)) - 1,
          column: column % grid.columns.length,
          text,
        });
        if (action === 'write' || !edits?.count || !edits.canMove) grid.write('Paste', writes.map(within));
        else shop.do(edits[action](which % 2 ? 1 : -1));
      }
      expect(parsePlan(formatPlan(shop.plan))).toEqual(shop.plan);
    }),
    // Each run makes up to 25 edits.
    runs(20),
  );
});

describe('dates', () => {
  const time = new TimeText({ unit: 'minute', calendar: BERLIN }, 'en-GB');

  test('a bare number is no date, and Excel’s number for one is named', () => {
    expect(() => new Entry(time).bound('5', 'due')).toThrow('“5” is not a date. Try');
    expect(() => new Entry(time).bound('46451', 'due')).toThrow('Excel’s number for 2027-03-05');
    expect(new Entry(time).bound('8h', 'due')).toBe(480);
  });

  test('a weekday lies ahead of now, but behind it in a report', () => {
    const entry = new Entry(time, '2027-03-17T10:00');
    expect(entry.bound('Mon 9:00', 'due')).toBe('2027-03-22T09:00');
    expect(entry.bound('Mon 9:00', 'started')).toBe('2027-03-15T09:00');
    expect(entry.bound('9:00', 'finished')).toBe('2027-03-17T09:00');
  });
});
