import { planOf, range } from './plans';

/** Whole numbers from `low` to `high`, the same for the same seed. */
export function randomInts(seed) {
  let state = seed + 0x9e3779b9;
  return (low, high) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return low + (((mixed ^ (mixed >>> 14)) >>> 0) % (high - low + 1));
  };
}

function someOf(int, count, first, last) {
  const chosen = new Set<number>();
  while (chosen.size < Math.min(count, last - first + 1)) chosen.add(int(first, last));
  return [...chosen];
}

/** As a file would give it, so that its objects have the shapes that real ones have. */
const asParsed = (parts) => JSON.parse(JSON.stringify(planOf(parts)));

export function dueDatesOnly(machineCount, productCount, perProduct) {
  const int = randomInts(1);
  const products = range(productCount).map((i) => ({
    id: `p${i}`,
    durations: Object.fromEntries(
      someOf(int, perProduct, 0, machineCount - 1).map((j) => [`m${j}`, int(10, 500)]),
    ),
    due: int(1000, 4000),
  }));
  return asParsed({ machines: range(machineCount).map((j) => ({ id: `m${j}` })), products });
}

/** Two lines with machines of their own. Due and not-before dates lie around a schedule that works. */
export function twoLines(machineCount, productCount, perProduct, goal = 'latest') {
  const int = randomInts(2);
  const half = machineCount / 2;
  const hidden = range(machineCount).map((j) => (j < half ? 0 : 1300) + int(0, 700));
  const machines = hidden.map((start, j) => ({
    id: `m${j}`,
    name: `Machine ${j + 1}`,
    availableFrom: j < half ? int(0, start) : 0,
  }));
  const products = range(productCount).map((i) => {
    const isLater = i >= productCount / 2;
    const times = someOf(int, perProduct, isLater ? half : 0, (isLater ? machineCount : half) - 1).map(
      (j) => [j, int(10, 500)],
    );
    const done = Math.max(...times.map(([j, time]) => hidden[j] + time));
    return {
      id: `p${i}`,
      name: `Order ${(i % (productCount / 2)) + 1}`,
      line: isLater ? 'Finishing' : 'Parts',
      durations: Object.fromEntries(times.map(([j, time]) => [`m${j}`, time])),
      ...(isLater && { due: done + int(0, 700) }),
      ...(isLater && int(0, 3) === 0 && { notBefore: done - int(0, 800) }),
    };
  });
  return asParsed({
    goal,
    machines,
    products,
    coordinations: [{ id: 'c', first: 'Parts', then: 'Finishing', minGap: 30 }],
  });
}

/** Activities tied by minimum lags forwards and maximum lags back, in no helpful order. */
export function lagNetwork(activityCount, lagCount) {
  const int = randomInts(3);
  const hidden = range(activityCount).map((j) => 3 * j + int(0, 2));
  const ids = someOf(int, activityCount, 0, activityCount - 1).map((place) => `m${place}`);
  const rules = range(lagCount).map((k) => {
    const from = int(0, activityCount - 2);
    const to = Math.min(activityCount - 1, from + int(1, 60));
    const [first, then] = k % 3 === 0 ? [to, from] : [from, to];
    return {
      id: `r${k}`,
      first: { start: ids[first] },
      then: { start: ids[then] },
      minGap: hidden[then] - hidden[first] - int(0, 40),
    };
  });
  const machines = range(activityCount).map((j) => ({ id: `m${j}` }));
  return asParsed({
    goal: 'earliest',
    machines,
    products: machines.map(({ id }) => ({ id: `p${id}`, durations: { [id]: int(1, 20) } })),
    rules,
  });
}

/**
 * Each machine waits for the next product round a ring, and the ring is `excess` seconds too tight.
 * Every product has two machines to choose from.
 */
export function tightRing(size, { due = undefined, excess = 1 } = {}) {
  const next = (j) => (j + 1) % size;
  return planOf({
    unit: 'second',
    machines: range(size).map((j) => ({ id: `m${j}` })),
    products: range(size).map((j) => ({
      id: `p${j}`,
      durations: { [`m${j}`]: 100, [`m${next(j)}`]: 40 },
      ...(due && { due }),
    })),
    rules: range(size).map((j) => ({
      id: `r${j}`,
      first: { start: `m${j}` },
      then: { done: `p${next(j)}` },
      minGap: 100 + (j === 0 ? excess : 0),
    })),
  });
}
