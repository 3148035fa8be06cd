import { range } from './plans';

// What a plan without a calendar means, written from docs/file-format.md and sharing no code with the
// solver. A side is a list of [variable, offset], with null for the constant zero, and stands for
// their maximum. A demand says left + gap ≤ right.

export const valueOf = (side, x) => Math.max(...side.map(([j, offset]) => (j === null ? 0 : x[j]) + offset));
export const holds = ({ left, gap, right }, x) => valueOf(left, x) + gap <= valueOf(right, x);

export function meaningOf({ machines, products, rules = [], coordinations = [], slot = 1 }) {
  const zero = [[null, 0]];
  const events = { start: {}, finish: {}, done: Object.fromEntries(products.map(({ id }) => [id, []])) };
  machines.forEach(({ id, mode, order = [], changeover = 0 }, j) => {
    const place = (product) => (order.includes(product.id) ? order.indexOf(product.id) : order.length);
    const work = products
      .filter(({ durations }) => id in durations)
      .sort((a, b) => place(a) - place(b) || (a.due ?? 1e12) - (b.due ?? 1e12));
    let [begin, last] = [0, 0];
    for (const product of work) {
      const end = begin + product.durations[id];
      events.done[product.id].push([j, end]);
      last = Math.max(last, end);
      if (mode === 'sequential') begin = end + changeover;
    }
    [events.start[id], events.finish[id]] = [[[j, 0]], [[j, last]]];
  });

  const demands = [];
  const demand = (name, left, gap, right) => Number.isFinite(gap) && demands.push({ name, left, gap, right });
  for (const { id, availableFrom = 0, startBy } of machines) {
    demand(`availableFrom ${id}`, zero, availableFrom, events.start[id]);
    demand(`startBy ${id}`, events.start[id], -startBy, zero);
  }
  for (const { id, due, notBefore } of products) {
    demand(`due ${id}`, events.done[id], -due, zero);
    demand(`notBefore ${id}`, zero, notBefore, events.done[id]);
  }
  for (const { id, minGap = 0, maxGap, ...ends } of rules) {
    const [first, later] = [ends.first, ends.then].map(
      (event) => Object.entries(event).map(([kind, of]) => events[kind][of])[0],
    );
    demand(`minGap ${id}`, first, minGap, later);
    demand(`maxGap ${id}`, later, -maxGap, first);
  }
  for (const { id, minGap = 0, ...lines } of coordinations) {
    for (const product of products.filter(({ line }) => line === lines.then)) {
      const partner = products.find(({ line, name }) => line === lines.first && name === product.name);
      if (partner)
        demand(`coordination ${id} ${product.id}`, events.done[partner.id], minGap, events.done[product.id]);
    }
  }
  return {
    size: machines.length,
    step: slot,
    demands,
    done: events.done,
    end: Object.values(events.finish).flat(),
  };
}

/** Every solution with all variables from `low` to `high`, by trying them all. */
export function solutionsOf({ size, step, demands }, low, high) {
  const values = range(high - low + 1)
    .map((at) => low + at)
    .filter((value) => value % step === 0);
  const lastVariable = ({ left, right }) => Math.max(0, ...[...left, ...right].map(([j]) => j ?? 0));
  return range(size).reduce(
    (partial, j) => {
      const decided = demands.filter((each) => lastVariable(each) === j);
      return partial.flatMap((x) =>
        values.map((value) => [...x, value]).filter((next) => decided.every((each) => holds(each, next))),
      );
    },
    [[]],
  );
}

export const least = (values) => values.reduce((a, b) => Math.min(a, b), Infinity);
export const most = (values) => values.reduce((a, b) => Math.max(a, b), -Infinity);
