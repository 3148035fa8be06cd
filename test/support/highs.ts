import loadHighs from 'highs';
import { range } from './plans';

const highs = await loadHighs();

/**
 * A meaning as a model in LP format, as an operations researcher would write it: one variable above
 * each maximum on a left side, and for each on a right side, binaries that pick its leading term.
 * It minimises the maximum of `objective`'s terms or, without one, maximises the sum of all variables.
 */
export function linearModel({ size, step, demands }, objective, [low, high]) {
  const rows = [];
  const [free, binaries] = [[], []];
  const bounds = range(size).map(() => [Math.ceil(low / step), Math.floor(high / step)]);
  const scaled = ([j, offset]) => ({ name: j === null ? null : `x${j}`, factor: step, offset });
  const term = (sign, { name, factor }) => (name ? `${sign} ${factor} ${name}` : '');
  const atMost = (left, right, gap, extra = '', allowance = 0) => {
    const limit = right.offset - left.offset - gap + allowance;
    if (left.name === right.name) rows.push(`0 x0 ${extra} <= ${limit}`);
    else rows.push(`${term('+', left)} ${term('-', right)} ${extra} <= ${limit}`);
  };

  const known = { above: new Map(), below: new Map() };
  function boundOn(side, way) {
    if (side.length === 1) return scaled(side[0]);
    if (known[way].has(side)) return known[way].get(side);
    const bound = { name: `y${free.length}`, factor: 1, offset: 0 };
    free.push(bound.name);
    known[way].set(side, bound);
    if (way === 'above') side.forEach((each) => atMost(scaled(each), bound, 0));
    else {
      const offsets = side.map(([, offset]) => offset);
      const big = high - low + Math.max(...offsets) - Math.min(...offsets);
      const picks = side.map(() => `z${binaries.push(`z${binaries.length}`) - 1}`);
      side.forEach((each, at) => atMost(bound, scaled(each), 0, `+ ${big} ${picks[at]}`, big));
      rows.push(`${picks.join(' + ')} ${picks.length > 0 ? '' : '0 x0'} >= 1`);
    }
    return bound;
  }

  for (const { left, gap, right } of demands) {
    const [j, offset] = right.length === 1 ? right[0] : [];
    if (j === null && left.every(([variable]) => variable !== null)) {
      // A deadline is a row for each term, and needs no variable of its own.
      left.forEach((each) => atMost(scaled(each), scaled([null, offset]), gap));
    } else if (left.length > 0) atMost(boundOn(left, 'above'), boundOn(right, 'below'), gap);
  }
  const variables = range(size).map((j) => `x${j}`);
  if (objective) objective.forEach((each) => atMost(scaled(each), { name: 'top', factor: 1, offset: 0 }, 0));
  return [
    objective ? 'Minimize\n top' : `Maximize\n ${variables.map((name) => `${step} ${name}`).join(' + ')}`,
    'Subject To',
    ...rows.map((row, at) => ` c${at}: ${row}`),
    'Bounds',
    ...variables.map((name, j) => ` ${bounds[j][0]} <= ${name} <= ${bounds[j][1]}`),
    ...[...free, ...(objective ? ['top'] : [])].map((name) => ` ${name} free`),
    ...(step > 1 ? ['General', ...variables] : []),
    ...(binaries.length > 0 ? ['Binary', ...binaries] : []),
    'End',
  ].join('\n');
}

/** The optimum, or null if there is none, and the time of the solve alone. */
export function solveWithHighs(data) {
  return highs.withModel({ format: 'lp', data }, (model) => {
    model.options.set({ output_flag: false, mip_rel_gap: 0 });
    const begun = performance.now();
    model.run();
    const milliseconds = performance.now() - begun;
    const isOptimal = model.getModelStatus() === highs.constants.modelStatus.optimal;
    return { value: isOptimal ? Math.round(model.getObjectiveValue()) + 0 : null, milliseconds };
  });
}
