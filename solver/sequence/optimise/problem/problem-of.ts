import { groupBy } from '../../../algebra/sparse';
import { ALWAYS, type Hours } from '../../../plan/time/hours';
import { WEEK } from '../../../plan/time/units';
import { runsOneAtATime } from '../../../plan/types';
import { NONE, type Shop } from '../../../schedule/shop';
import { changeoversFor, changeoverSum, changeoverTimes } from './changeovers';
import { clocksOf, edgesOf, NO_CLOCK } from './clocks';
import { listByKeys } from './listing';
import { followsStep, nodesOf, type NodeLink, type Nodes } from './nodes';
import { doneAt, isFree, type Past } from './past';
import type { Links, Options, Problem, Routes, Totals } from './problem';
import { commonDivisor, grainsAt, grainsIn, NEVER, scaleOf, type Scale } from './scale';
import { keepsHours, windowsOf, type Windows } from './windows';

/** Hours are tabled this many times as far ahead as the schedule at hand reaches, and some weeks more. */
const HORIZON_FACTOR = 3;
const HORIZON_MARGIN = 4 * WEEK;

const greatest = (values: readonly number[], floor: number): number =>
  values.reduce((most, value) => (value > most && value < Infinity ? value : most), floor);

/** `lastEnd` is the end of some schedule of the shop, if one is known. */
export function problemOf(shop: Shop, past: Past, lastEnd?: number): Problem {
  const problem = problemFrom(shop, past, nodesOf(shop, past, shop.rules), lastEnd);
  const rulesLoop =
    shop.rules.length > 0 && listByKeys(problem, new Float64Array(problem.size)).length < problem.size;
  return rulesLoop ? problemFrom(shop, past, nodesOf(shop, past, []), lastEnd) : problem;
}

function problemFrom(shop: Shop, past: Past, nodes: Nodes, lastEnd: number | undefined): Problem {
  const size = nodes.source.length;
  const machineCount = shop.machines.length + 1;
  const windows = windowsOf(shop, past, nodes);
  const lastOnMachine = [...past.queues.map((queue) => queue.at(-1) ?? NONE), NONE];
  const busyUntil = lastOnMachine.map((operation) => (operation === NONE ? -Infinity : past.end[operation]));

  const clockHours: Hours[] = [];
  const clockFor = (hours: Hours): number => {
    if (!clockHours.includes(hours)) clockHours.push(hours);
    return clockHours.indexOf(hours);
  };
  const clockOf = Int32Array.from(lastOnMachine, (_, machine) => {
    if (!keepsHours(shop, machine)) return NO_CLOCK;
    const { hours } = shop.machines[machine];
    return hours === ALWAYS && shop.slot === 1 ? NO_CLOCK : clockFor(hours);
  });
  const linkClocks = nodes.links.map(({ hours }) => (hours === ALWAYS ? NO_CLOCK : clockFor(hours)));

  const origin = -greatest(
    [...windows.floor, ...busyUntil].map((time) => -time),
    -shop.timeline.zero,
  );
  const lastFloor = greatest([...windows.floor, ...busyUntil], origin);
  const serial = serialTime(shop, nodes, windows);
  const span = Math.max(lastEnd ?? lastFloor + serial, lastFloor) - origin;
  const horizon = clockHours.length > 0 ? origin + HORIZON_FACTOR * span + HORIZON_MARGIN : lastFloor;
  const edges = clockHours.map((hours) => edgesOf(hours, origin, horizon));
  const times = [
    windows.floor,
    windows.deadline,
    busyUntil,
    [...shop.due],
    ...edges.map((own) => own.filter((edge) => edge !== horizon)),
  ];
  const divisor = commonDivisor([
    ...times.map((list) => list.map((time) => time - origin)),
    windows.length,
    windows.stretch,
    changeoverTimes(shop),
    nodes.links.map(({ gap }) => gap),
    shop.steps.flatMap((step) => (step ? [step.wait, step.maxWait] : [])),
    shop.slot > 1 ? [shop.slot, shop.timeline.zero - origin] : [],
  ]);
  const scale = scaleOf(origin, horizon, horizon + serial, divisor);

  const linksBy = (own: 'from' | 'to'): Links => linksOf(nodes.links, linkClocks, own, size, scale);
  return {
    size,
    nobody: size + machineCount,
    scale,
    clocks: clocksOf(edges, scale, shop.slot, shop.timeline.zero),
    source: Int32Array.from(nodes.source),
    settled: settledTotals(shop, past, nodes, scale),
    ...routesOf(shop, past, nodes, size + machineCount, scale),
    waitsFor: linksBy('to'),
    holdsUp: linksBy('from'),
    ...optionsOf(windows, scale),
    machineCount,
    isQueue: Uint8Array.from(lastOnMachine, (_, machine) =>
      Number(runsOneAtATime(shop.machines[machine] ?? {})),
    ),
    clockOf,
    busyUntil: Int32Array.from(busyUntil, (time) => grainsAt(scale, time)),
    ...changeoversFor(shop, [...nodes.source, ...lastOnMachine], scale),
  };
}

/** How long all the work takes, one operation at a time and round the clock, at worst. */
function serialTime(shop: Shop, nodes: Nodes, { firstOption, length }: Windows): number {
  const between = greatest(changeoverTimes(shop), 0) + shop.slot;
  let time = nodes.links.reduce((sum, { gap }) => sum + gap, 0);
  nodes.source.forEach((operation, node) => {
    const longest = greatest(length.slice(firstOption[node], firstOption[node + 1]), 0);
    time += longest + between + (shop.steps[operation]?.wait ?? 0);
  });
  return time;
}

function settledTotals(shop: Shop, past: Past, { doneNode }: Nodes, { origin, grain }: Scale): Totals {
  let lateness = 0;
  doneNode.forEach((node, product) => {
    // Free work is due at the origin at the soonest, and is late by the rest already.
    const done = node === NONE ? doneAt(shop, past.end, product) : origin;
    lateness += shop.priority[product] * Math.max(0, done - shop.due[product]);
  });
  const lastEnd = past.end.reduce((most, end) => (end > most ? end : most), origin);
  return {
    lateness: lateness / grain,
    makespan: (lastEnd - origin) / grain,
    changeover: changeoverSum(shop, past) / grain,
  };
}

function routesOf(
  shop: Shop,
  past: Past,
  nodes: Nodes,
  nobody: number,
  scale: Scale,
): Omit<Routes, 'waitsFor' | 'holdsUp'> {
  const { source, product, doneNode } = nodes;
  const previous = new Int32Array(source.length).fill(nobody);
  const next = new Int32Array(source.length).fill(nobody);
  const wait = new Int32Array(source.length);
  const maxWait = new Int32Array(source.length).fill(NEVER);
  source.forEach((operation, node) => {
    const step = shop.steps[operation - 1];
    if (!step || !followsStep(shop, operation) || !isFree(past, operation - 1)) return;
    previous[node] = node - 1;
    next[node - 1] = node;
    wait[node] = grainsIn(scale, step.wait);
    maxWait[node] = grainsIn(scale, step.maxWait, Math.ceil);
  });
  const all = Int32Array.from(source.keys());
  const finals = all.filter((node) => next[node] === nobody);
  const dueOf = (node: number): number =>
    doneNode[product[node]] === node ? shop.due[product[node]] : Infinity;
  return {
    previous,
    next,
    wait,
    maxWait,
    hurried: all.filter((node) => maxWait[node] < NEVER),
    finals,
    due: Int32Array.from(finals, (node) => grainsAt(scale, dueOf(node), Math.ceil)),
    weight: Float64Array.from(finals, (node) => shop.priority[product[node]]),
  };
}

function optionsOf(
  { firstOption, machine, length, stretch, floor, deadline }: Windows,
  scale: Scale,
): Options {
  const optionDeadline = Int32Array.from(deadline, (time) => grainsAt(scale, time, Math.ceil));
  const hasDeadline = (node: number): boolean => optionDeadline[firstOption[node]] < NEVER;
  return {
    firstOption,
    optionMachine: Int32Array.from(machine),
    optionLength: Int32Array.from(length, (ticks) => grainsIn(scale, ticks)),
    optionStretch: Int32Array.from(stretch, (ticks) => grainsIn(scale, ticks)),
    optionFloor: Int32Array.from(floor, (time) => grainsAt(scale, time)),
    optionDeadline,
    pinned: Int32Array.from(firstOption.subarray(1).keys()).filter(hasDeadline),
  };
}

function linksOf(
  links: readonly NodeLink[],
  clocks: readonly number[],
  own: 'from' | 'to',
  size: number,
  scale: Scale,
): Links {
  const owners = Int32Array.from(links, (link) => link[own]);
  const { start, items } = groupBy(owners, size);
  return {
    start,
    other: items.map((at) => links[at][own === 'to' ? 'from' : 'to']),
    gap: items.map((at) => grainsIn(scale, links[at].gap)),
    clock: items.map((at) => clocks[at]),
  };
}
