import fc from 'fast-check';
import { randomInts } from './large-plans';
import { planOf, range } from './plans';

const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri'];
export const shift = (from, to, days = WEEKDAYS) => ({ days, from, to });
export const shopOf = (parts) => planOf({ version: 2, goal: 'earliest', ...parts });
export const queue = (id, fields = {}) => ({ id, mode: 'queue', ...fields });

/** An order whose steps are `[machine, duration, other fields]`, with the ids `a1`, `a2` and so on. */
export const order = (id, steps, fields = {}) => ({
  id,
  steps: steps.map(([machine, duration, rest], at) => ({ id: `${id}${at + 1}`, machine, duration, ...rest })),
  ...fields,
});

const local = (start, minutes) =>
  new Date(Date.parse(`${start}Z`) + minutes * 60_000).toISOString().slice(0, 16);

/**
 * A job shop of any size with six steps an order: work centres of three machines, families, changeovers.
 * With `hours`, every machine has its own shifts or downtime. `tightness` above 1 makes orders late.
 */
export function largeShop(machineCount, orderCount, { hours = false, tightness = 0.25 } = {}) {
  const int = randomInts(5);
  const start = '2027-03-01T06:00';
  const centres = Math.ceil(machineCount / 3);
  const busy = Math.round(((orderCount * 6 * 75) / machineCount) * (hours ? 2.1 : 1));
  const bound = (minutes) => (hours ? local(start, minutes) : minutes);
  const machines = range(machineCount).map((j) => {
    const down = int(0, busy);
    return queue(`m${j}`, {
      name: `Machine ${j + 1}`,
      group: `Centre ${j % centres}`,
      changeover: j % 4 ? 0 : 20,
      ...(hours && { closed: [{ from: bound(down), to: bound(down + int(60, 480)) }] }),
      ...(hours && j % 5 === 0 && { shifts: [shift('06:00', '22:00', [...WEEKDAYS, 'sat'])] }),
    });
  });
  const products = range(orderCount).map((i) => {
    const release = int(0, busy >> 1);
    return {
      id: `p${i}`,
      name: `WO-${1000 + i}`,
      quantity: int(5, 40),
      family: ['red', 'white', 'black'][int(0, 2)],
      priority: [1, 1, 1, 2, 4][int(0, 4)],
      release: bound(release),
      due: bound(release + Math.round(int(busy >> 1, busy) / tightness)),
      steps: range(6).map((k) => ({
        id: `p${i}s${k}`,
        group: `Centre ${int(0, centres - 1)}`,
        duration: int(10, 50),
        each: int(1, 3),
        ...(int(0, 9) === 0 && { wait: 120 }),
      })),
    };
  });
  const calendar = hours && {
    calendar: { timeZone: 'Europe/Berlin', start, shifts: [shift('06:00', '22:00')] },
  };
  return JSON.parse(JSON.stringify(shopOf({ machines, products, ...calendar })));
}

/** Each starts a few days before its zone's clocks change, if they do. Lord Howe's move by half an hour. */
const PLACES = [
  ['Europe/Berlin', '2027-03-25T06:00'],
  ['Europe/Berlin', '2027-10-28T06:00'],
  ['America/New_York', '2027-11-04T07:30'],
  ['Australia/Lord_Howe', '2027-04-01T06:00'],
  ['Asia/Kathmandu', '2027-03-04T06:00'],
];
const EVERY_DAY = [...WEEKDAYS, 'sat', 'sun'];

/** A small routed shop in which every right side has one term. With `hours` it has every kind of those. */
function smallShop(seed, { hours, ties }) {
  const int = randomInts(seed);
  const chance = (percent) => int(0, 99) < percent;
  const pick = (list) => list[int(0, list.length - 1)];
  const [timeZone, start] = pick(PLACES);
  const scale = hours ? 12 : 1;
  const bound = (low, high) => (hours ? local(start, int(low, high) * 30) : int(low, high));
  const period = () => {
    const from = int(0, 6000);
    return { from: local(start, from), to: local(start, from + int(30, 700)) };
  };
  const machines = range(int(2, 4)).map((j) => ({
    id: `m${j}`,
    mode: j < 2 || chance(60) ? 'queue' : 'unlimited',
    ...(j < 2 && { group: 'Pair' }),
    ...(chance(40) && { changeover: int(1, 5) * scale }),
    ...(chance(20) && { changeovers: { black: { white: 9 * scale } } }),
    ...(chance(15) && { availableFrom: bound(0, 30) }),
    ...(hours &&
      chance(50) && { shifts: pick([[], [shift('22:00', '06:00', EVERY_DAY)], [shift('06:00', '22:00')]]) }),
    ...(hours && chance(30) && { closed: [period()] }),
    ...(hours && chance(25) && { open: [period()] }),
    ...(hours && chance(15) && { unbroken: true }),
  }));
  const products = range(int(2, 4)).map((i) => ({
    id: `p${i}`,
    quantity: int(1, 4),
    priority: int(1, 3),
    ...(chance(60) && { family: pick(['black', 'white']) }),
    ...(chance(80) && { due: hours ? bound(20, 500) : bound(30, 220) }),
    ...(chance(25) && { release: bound(0, 60) }),
    ...(chance(25) && { notBefore: bound(20, 180) }),
    ...(i > 0 && chance(15) && { needs: [`p${int(0, i - 1)}`] }),
    steps: range(int(1, 3)).map((k) => {
      const wait = chance(25) ? int(1, 20) * scale : undefined;
      return {
        id: `p${i}s${k}`,
        ...(chance(25) ? { group: 'Pair' } : { machine: pick(machines).id }),
        duration: int(0, 18) * scale,
        ...(chance(30) && { each: int(1, 3) }),
        wait,
        ...(chance(15) && { maxWait: (wait ?? 0) + int(0, 10) * scale }),
        ...(ties && chance(4) && { pinned: bound(40, 150) }),
      };
    }),
  }));
  const steps = products.flatMap((product) => product.steps);
  const event = () => ({ [pick(['stepStart', 'stepEnd'])]: pick(steps).id });
  const rules = range(ties ? int(0, 2) : 0).map((k) => {
    const minGap = int(-20, 20) * scale;
    const maxGap = chance(35) ? minGap + int(0, 40) * scale : undefined;
    return { id: `r${k}`, first: event(), then: event(), minGap, maxGap, elapsed: chance(40) };
  });
  const shifts = pick([[shift('06:00', '14:00')], [shift('06:00', '11:30'), shift('12:00', '16:00')]]);
  const plan = shopOf({
    goal: pick(['earliest', 'latest']),
    machines,
    products,
    rules,
    ...(chance(25) && { slot: hours ? pick([15, 60]) : 5 }),
    ...(chance(25) && { now: bound(0, 40) }),
    ...(hours && { calendar: { timeZone, start, shifts, closed: chance(30) ? [period()] : [] } }),
  });
  return JSON.parse(JSON.stringify(plan));
}

/** `ties` adds pins and rules on steps. */
export const routedPlan = ({ hours = false, ties = true } = {}) =>
  fc.noShrink(fc.noBias(fc.nat()).map((seed) => smallShop(seed, { hours, ties })));
