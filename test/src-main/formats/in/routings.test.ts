import { describe, expect, test } from 'vitest';
import { previewImport } from '../../../../src-main/formats/in/preview';
import { BERLIN, gist, imported, routes, styled, workbook } from '../../../support/tables';

const ROUTED = `Order,Customer,Part,Qty,Op,Machine,Setup (min),Run min/pc,Due (min)
WO-1,Acme,Bracket,25,10,Saw,20,3,900
WO-1,Acme,Bracket,25,20,Mill,15,4,900
WO-2,Birch,Bracket,10,10,Mill,0,6,600
WO-2,Birch,Bracket,10,20,Saw,5,1,600
WO-2,Birch,Bracket,10,30,Mill,30,0,600`;
const MEANING = { 'WO-1': ['Saw 95', 'Mill 115'], 'WO-2': ['Mill 60', 'Saw 15', 'Mill 30'] };

const read = (content, options?) => routes(imported(content, { unit: 'minute', ...options }).plan);
const notices = (content, options?) => imported(content, options).notices.join('\n');
const headed = (headings) => ROUTED.replace(/.*/, headings);
const orderIn = (content, options?) => imported(content, options).plan.products[0];

test('a list with step numbers becomes steps on machines that run one job at a time', () => {
  const { plan, workedRow } = imported(ROUTED);
  expect(plan).toMatchObject({ version: 2, goal: 'earliest' });
  expect(plan.machines.map(({ mode }) => mode)).toEqual(['queue', 'queue']);
  expect(plan.products[0]).toEqual({
    id: 'wo-1',
    name: 'WO-1',
    quantity: 25,
    due: 900,
    details: { Part: 'Bracket', Customer: 'Acme' },
    steps: [
      { id: 'wo-1-10', number: '10', machine: 'saw', duration: 20, each: 3 },
      { id: 'wo-1-20', number: '20', machine: 'mill', duration: 15, each: 4 },
    ],
  });
  expect(workedRow).toBe('WO-1, step 10 on Saw: 20 min + 25 × 3 min = 1 h 35 min');
});

test('a list without them is read as a matrix, unless steps are asked for', () => {
  const list = 'Product,Machine,Duration,Customer\nDoor,Saw,5,Acme\nDoor,Oven,7,Acme\nDoor,Saw,1,Acme';
  expect(imported(list).plan.version).toBe(1);
  expect(gist(imported(list).plan)).toEqual([{ name: 'Door', Saw: 6, Oven: 7 }]);
  expect(read(list, { steps: true })).toEqual({ Door: ['Saw 5', 'Oven 7', 'Saw 1'] });
  expect(read('Product,Saw,Oven\nDoor,5,7', { steps: true })).toEqual({ Door: ['Saw 5', 'Oven 7'] });
  expect(gist(imported(ROUTED, { steps: false }).plan)[1]).toEqual({
    name: 'WO-2',
    Mill: 90,
    Saw: 15,
    due: 600,
  });
});

describe('headings are known by their words', () => {
  test.each([
    'job_id,customer,part_no,order_qty,operation_no,machine_id,setup_minutes,minutes_per_unit,due',
    'JobNum,CustID,PartNum,ProdQty,OprSeq,ResourceID,SetupMinutes,CycleTime,ReqDueDate',
    'Prod. Order No.,Customer,Item No.,Input Quantity,Operation No.,Work Center No.,Setup Time,Run Time,Due Date',
    'Fertigungsauftrag,Kunde,Material,Gesamtmenge,Vorgang,Arbeitsplatz,Rüstzeit,Stückzeit,Liefertermin',
    'Manufacturing Order,Customer,Product,Quantity To Produce,Work Orders/Sequence,Work Orders/Work Center,Work Orders/Setup,Work Orders/Duration Per Unit,Deadline',
    'WO #,Client,Item,Pcs,Step #,Machine / work center,Set-up,Run time per part,Need by',
    'ID,Customer,Item To Manufacture,Qty To Manufacture,Sequence ID (Operations),Workstation (Operations),Duration,Duration per unit,Due',
  ])('%s', (headings) => expect(read(headed(headings))).toEqual(MEANING));

  test.each(['Setup station', 'Part washer', 'Machine 1', 'Wait area', 'Saw time', 'Order picking'])(
    'but in a matrix “%s” is a machine',
    (name) =>
      expect(gist(imported(`Product,${name},Oven\nDoor,5,7`).plan)).toEqual([
        { name: 'Door', [name]: 5, Oven: 7 },
      ]),
  );

  test.each([
    'Order,Activity,Work center,Operation Quantity,Setup,Unit,Machine,Unit\nA,0010,100,5,1,H,12,MIN',
    'Prod. Order No.,Operation No.,Type,No.,Input Quantity,Setup Time,Run Time\nA,10,Work Center,100,5,60,12',
  ])('and by what stands beside them (%#)', (list) => expect(read(list)).toEqual({ A: ['100 120'] }));

  test('and a list whose machines are under an unknown heading is asked about', () => {
    const list = 'Part,Cell,Minutes per part,Qty\nDoor,Saw,5,2';
    expect(() => imported(list)).toThrow('no column names the machine');
    expect(gist(imported(list, { columns: { B: 'machine' } }).plan)).toEqual([{ name: 'Door', Saw: 10 }]);
  });
});

describe('times', () => {
  test.each([
    ['a rate', 'Pieces per hour', '40', 30],
    ['a rate that does not divide', 'pcs/min', '7', 2.857143],
    ['a total', 'Total time (min)', '100', 100],
    ['a total that holds the set-up', 'Setup (min),Total time (min)', '10,100', 100],
    ['a total beside the set-up', 'Setup (min),Total run time (min)', '10,100', 110],
    ['a run time that the total shows to be for all', 'Setup,Run time,Total time', '10,90,100', 100],
    ['a run time that the total shows to be for each', 'Setup,Run time,Total time', '10,4.5,100', 100],
    ['different units', 'Setup (h),Run (s/pc)', '0.5,90', 60],
    ['a unit in its own column', 'Duration,Unit', '0.1,H', 120],
    ['a unit for each', 'Setup,Unit,Run time,Unit', '1,H,2,MIN', 100],
    ['a standard and its format', 'EstSetHours,ProdStandard,StdFormat', '0.5,40,PH', 60],
    ['fixed hours as a standard', 'Prod. Std,Std Format', '2,HR', 120],
    ['minutes and seconds as Odoo shows them', 'Expected Duration', '60:00', 60],
    ['a base quantity', 'Duration (min),Base quantity', '50,100', 10],
    ['a base quantity in the heading', 'Minutes per 100', '50', 10],
    ['minutes and seconds', 'Duration (minutes)', '02:30', 50],
    ['planned beside actual', 'Real Duration,Expected Duration', '7,45', 45],
  ])('%s', (_, headings, cells, minutes) =>
    expect(read(`Order,Op,Machine,Qty,${headings}\nA,1,Saw,20,${cells}`)).toEqual({ A: [`Saw ${minutes}`] }),
  );

  test('a time that is not counted is pointed out', () =>
    expect(notices('Order,Op,Machine,Run (min),Teardown (min)\nA,1,Saw,5,9')).toContain(
      'not counted as work: column E (“Teardown (min)”)',
    ));

  test('a step with its own quantity takes its own time', () =>
    expect(read('Order,Op,Machine,Qty,Min/pc\nA,1,Saw,12,1\nA,2,Mill,9,2')).toEqual({
      A: ['Saw 12', 'Mill 18'],
    }));
});

describe('rows', () => {
  const [HEADINGS, ...ROWS] = ROUTED.split('\n');
  test.each(
    Object.entries({
      'in any order': [HEADINGS, ROWS[1], ROWS[4], ROWS[0], ROWS[2], ROWS[3]].join('\n'),
      'with the order only on its first row': ROUTED.replace(/^WO-\d,\w+,\w+,\d+(,[23]0,.*,)\d+$/gm, ',,,$1'),
      'under a row for each order': `${HEADINGS}\nWO-1,Acme,Bracket,25,,,,,900\n,,,,10,Saw,20,3,\n,,,,20,Mill,15,4,\n${ROWS.slice(2).join('\n')}`,
      'under a row of units': ROUTED.replace('\n', '\n,,,pcs,no.,,min,min,min\n'),
      'among group headings and totals': `${HEADINGS}\nAcme (2),,,50,,,35,7,\n${ROWS.join('\n')}\n*,,,,,,70,14,`,
      'with numbers such as 0010 and OP20': ROUTED.replaceAll(',20,Mill', ',OP20,Mill').replace(
        ',10,Saw',
        ',0010,Saw',
      ),
    }),
  )('%s', (_, content) => expect(read(content)).toEqual(MEANING));

  test('the last step’s date is the order’s', () =>
    expect(orderIn('Order,Op,Machine,Minutes,Due\nA,20,Mill,4,500\nA,10,Saw,3,200').due).toBe(500));

  test('done and cancelled rows are left out, and an unknown status is not', () => {
    const list = `Order,Op,Machine,Minutes,Status\nA,1,Saw,1,REL CNF\nA,2,Mill,2,Not finished\nB,1,Saw,3,Cancelled\nC,1,Saw,4,On hold`;
    expect(read(list)).toEqual({ A: ['Mill 2'], C: ['Saw 4'] });
    expect(notices(list)).toMatch(/done or cancelled: row 2, 4.*“On hold” is not known/s);
  });

  test('a tick closes a row, and a status that is not the work’s does not', () => {
    const list =
      'Order,Op,Machine,Minutes,State,Payment status,Done\nA,1,Saw,1,Ohio,Completed,\nB,1,Saw,2,Iowa,Open,x';
    expect(read(list)).toEqual({ A: ['Saw 1'] });
  });

  test.each(['0', '00.00.0000', '31.12.9999', '01.01.1753', '1900-01-01 00:00:00'])(
    '%s is no date',
    (none) => {
      const list = `Order,Op,Machine,Minutes,Due\nA,1,Saw,1,${none}\nB,1,Saw,1,2027-03-04`;
      expect(imported(list, { calendar: BERLIN }).plan.products.map(({ due }) => due)).toEqual([
        undefined,
        '2027-03-05T00:00',
      ]);
    },
  );

  test('a due day takes its time from another column', () =>
    expect(
      orderIn('Order,Op,Machine,Minutes,Due date,Due time\nA,1,Saw,1,2027-03-04,14:30', { calendar: BERLIN })
        .due,
    ).toBe('2027-03-04T14:30'));

  test('an order for two parts is two orders', () =>
    expect(read('Order,Part,Op,Machine,Minutes\nS1,Lid,10,Saw,1\nS1,Box,10,Mill,2')).toEqual({
      'S1 Lid': ['Saw 1'],
      'S1 Box': ['Mill 2'],
    }));
});

test('priority, material date, family, needs, waits and details are kept', () => {
  const { products } = imported(
    `Order,Op,Operation name,Machine,Minutes,Wait (h),Priority,Material date,Family,Needs,Drawing,Tool
A,1,Paint,Booth,5,2,High,2027-03-02,Black,B,D-7,Gun
A,2,Pack,Bench,5,,High,2027-03-02,Black,B,D-7,Tape
B,1,Cut,Saw,5,,Normal,,,,D-8,`,
    { calendar: BERLIN },
  ).plan;
  expect(products[0]).toMatchObject({
    priority: 3,
    release: '2027-03-02T00:00',
    family: 'Black',
    needs: ['b'],
    details: { Drawing: 'D-7' },
    steps: [{ name: 'Paint', wait: 120, details: { Tool: 'Gun' } }, { name: 'Pack' }],
  });
});

test.each([true, false])('an order with time per piece and no quantity is named (steps: %s)', (steps) => {
  const said = notices(ROUTED.replaceAll('Bracket,10,', 'Bracket,,'), { steps }).split('\n');
  expect(said.filter((notice) => notice.includes('counts as 1'))).toEqual([
    'A blank quantity counts as 1: “WO-2”.',
  ]);
  expect(notices(ROUTED, { steps })).not.toContain('counts as 1');
});

test.each([
  ['Setup Time', 'soon', '5'],
  ['Setup Time', '5', 'soon'],
  ['Setup Time', 'soon', 'later'],
  ['Setup', 'soon', '5'],
  ['Wait time', 'soon', '5'],
  ['Order qty open', 'soon', '5'],
  ['Material date', 'soon', '2027-03-02'],
])('under “%s”, the cells %s and %s are refused at the first bad one', (heading, first, second) => {
  const list = `Order,Op,Machine,Run Time,${heading}\nA,10,Saw,3,${first}\nB,10,Mill,4,${second}`;
  expect(() => imported(list, { unit: 'minute', calendar: BERLIN })).toThrow(
    new RegExp(`Row ${first === 'soon' ? 2 : 3}, column E .*“soon”`),
  );
});

test('“TBC” is no date, where “ASAP” is refused with a way on', () => {
  const dueAt = (text) => `Order,Op,Machine,Minutes,Due\nA,10,Saw,3,${text}\nB,10,Saw,3,2027-03-02`;
  expect(notices(dueAt('TBC'), { calendar: BERLIN })).toContain('“TBC” is taken to mean no date: row 2.');
  expect(previewImport('list', Buffer.from(dueAt('ASAP')), { calendar: BERLIN }).result.refusal).toMatch(
    /^Row 2, column E.*Correct it in the file/,
  );
});

test('names under a lone “Setup” are a detail', () =>
  expect(orderIn('Order,Op,Machine,Minutes,Setup\nA,10,Saw,3,Fixture').details).toEqual({
    Setup: 'Fixture',
  }));

test('which way priorities run is said, and can be turned round', () => {
  const list = 'Order,Op,Machine,Minutes,Priority\nA,1,Saw,1,1\nB,1,Saw,1,3';
  const priorities = (options?) => imported(list, options).plan.products.map(({ priority }) => priority);
  expect(notices(list)).toContain('3 is taken to be more urgent than 1');
  expect([priorities(), priorities({ columns: { E: 'rank' } })]).toEqual([
    [1, 3],
    [3, 1],
  ]);
});

describe('a choice of machines', () => {
  test.each([
    ['repeated numbers', 'Machine,Minutes\nA,1,Mill 1,30\nA,1,Mill 2,45', 'Mill 1 30 or Mill 2 45'],
    ['a list in a cell', 'Machine,Minutes\nA,1,"Mill 1, Haas",30', 'Mill 1 30 or Haas 30'],
    ['a slash between like names', 'Machine,Minutes\nA,1,Mill 1/Mill 2,30', 'Mill 1 30 or Mill 2 30'],
    ['no slash between others', 'Machine,Minutes\nA,1,Wash/dry,30', 'Wash/dry 30'],
    ['a column for each', 'Mill 1,Mill 2,Saw\nA,1,30,45,\nB,1,,,5\nB,2,5,,', 'Mill 1 30 or Mill 2 45'],
    [
      'its own column and time',
      'Machine,Minutes,Alt machine,Alt time\nA,1,Mill 1,30,Mill 2,45',
      'Mill 1 30 or Mill 2 45',
    ],
    ['its own column', 'Machine,Alt. machine,Minutes\nA,1,Mill 1,Mill 2,30', 'Mill 1 30 or Mill 2 30'],
    [
      'a group',
      'Work centre,Machine,Minutes\nA,1,Mills,,30\nB,1,Mills,Mill 1,5\nC,1,Mills,Mill 2,5',
      'Mill 1 30 or Mill 2 30',
    ],
  ])('%s', (_, rest, step) => expect(read(`Order,Op,${rest}`).A).toEqual([step]));

  test('steps with one number and different names are not a choice', () =>
    expect(read('Order,Sequence,Operation,Machine,Minutes\nA,100,Cut,Saw,1\nA,100,Sand,Bench,2').A).toEqual([
      'Saw 1',
      'Bench 2',
    ]));
});

test('orders are joined to routings by part, with groups from a third sheet', () => {
  const file = workbook({
    Orders: [
      ['Work order', 'Part no', 'Qty', 'Due (min)'],
      ['A-1', 'Hinge', 10, 900],
      ['A-2', 'Hinge', 2, 900],
      ['A-3', 'Knob', 1, 900],
    ],
    Routings: [
      ['Part no', 'Op', 'Work centre', 'Setup (min)', 'Run time'],
      ['Hinge', 10, 'Saw', 5, 1],
      ['Hinge', 20, 'Mills', 20, 2],
      ['Latch', 10, 'Saw', 1, 1],
    ],
    Machines: [
      ['Machine', 'Group'],
      ['Mill 1', 'Mills'],
      ['Mill 2', 'Mills'],
    ],
  });
  expect(read(file)).toEqual({
    'A-1': ['Saw 15', 'Mill 1 40 or Mill 2 40'],
    'A-2': ['Saw 7', 'Mill 1 24 or Mill 2 24'],
    'A-3': [],
  });
  expect(notices(file)).toMatch(/has none for them: “A-3” \(“Knob”\).*no order is for them: “Latch”/s);
});

test('an empty date cell of a workbook is no date', () => {
  const rows = [
    ['Order', 'Op', 'Machine', 'Minutes', 'Due'],
    ['A', 1, 'Saw', 5, styled(0, 'dd/mm/yyyy')],
  ];
  expect(orderIn(workbook({ rows })).due).toBeUndefined();
});

test.each([
  [
    'a step twice on one machine',
    'Order,Op,Machine,Minutes\nA,1,Saw,1\nA,1,Saw,2',
    /Row 3, column B: row 2 has step 1/,
  ],
  ['a step with no number', 'Order,Op,Machine,Minutes\nA,1,Saw,1\nA,,Mill,2', /Row 3, column B.*no number/],
  ['a time with no machine', 'Order,Op,Machine,Minutes\nA,1,Saw,1\nA,2,,2', /Row 3, column C.*no machine/],
  ['no machines at all', 'Order,Op,Setup,Run min/pc\nA,1,5,2', /no column names the machine/],
  ['two likely durations', 'Order,Op,Machine,Planned time,Standard time\nA,1,Saw,1,2', /both “Duration”/],
  [
    'a lot size beside the quantity',
    'Order,Op,Machine,Qty,Run time,Lot size\nA,1,Saw,5,1,50',
    /column F.*Say which/,
  ],
  [
    'a unit that is none',
    'Order,Op,Machine,Time,Unit\nA,1,Saw,1,H\nA,2,Saw,1,H\nA,3,Saw,1,KG',
    /Row 4, column E: “KG”/,
  ],
  ['a rate of 0', 'Order,Op,Machine,Qty,Pcs/h\nA,1,Saw,5,0', /Row 2, column E.*never end/],
  ['a machine in two groups', 'Order,Op,Machine,Group,Minutes\nA,1,Saw,X,1\nA,2,Saw,Y,1', /Row 3, column D/],
])('%s is refused with the place and the cause', (_, content, message) =>
  expect(() => imported(content)).toThrow(message),
);
