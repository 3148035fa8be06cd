import { checkpoint } from '../algebra/interruption';
import { joined } from '../algebra/records';
import { faultAt } from '../plan/file/faults';
import { InputError, quoted } from '../plan/input-error';
import { LIMITS } from '../plan/limits';
import { ALWAYS, type Hours } from '../plan/time/hours';
import { HOUR } from '../plan/time/units';
import { nameOf } from '../plan/types';
import { indexSystem, type System } from '../programs/engine/system';
import { compile, type Compiled } from './compile';
import { isRouted, machineOfVariable, type Model } from './model';
import { isUnbrokenOn, NONE } from './shop';
import { sideOf } from './sides';
import { firstAllowed, stretchFor } from './starts';
import { sweptSystem, type Clocks, type SweptSystem } from './sweep/system';

/** The paper's plans go to the linear engine. Routings and hours are swept. */
export type AnySystem = System | SweptSystem;

/** A model's constraints, ready to be solved. */
export type Network = Compiled & AnySystem;

export type Method = 'residuation' | 'tslp' | 'two-sided';

export const isSwept = <Given extends System>(system: Given): system is Given & SweptSystem =>
  'graph' in system;

const needsSweeping = (model: Model): boolean => isRouted(model) || model.timeline.wall !== undefined;

export function networkOf(model: Model): Network {
  checkpoint();
  const compiled = compile(model);
  const system = needsSweeping(model)
    ? sweptSystem(compiled, clocksOf(model, compiled))
    : indexSystem(compiled);
  return joined(compiled, system);
}

/** The same network with other due dates, for products that had one. */
export function withDueDates(network: Network, due: ArrayLike<number>): Network {
  const gap = network.gap.slice();
  network.kinds.forEach((kind, link) => {
    if (kind === 'due') gap[link] = -due[network.indexes[link]];
  });
  return joined(network, { gap });
}

export const hasOnlyDeadlines = (model: Model): boolean =>
  model.rules.length + model.pairs.length === 0 &&
  model.notBefore.every((time) => time === -Infinity) &&
  !needsSweeping(model);

export function hasSingleRightTerms(system: AnySystem): boolean {
  const { rowStart } = system.sides;
  return isSwept(system)
    ? system.choices.length === 0
    : system.right.every((side) => rowStart[side + 1] - rowStart[side] === 1);
}

export function methodFor(network: Network | null): Method {
  if (!network) return 'residuation';
  return hasSingleRightTerms(network) ? 'tslp' : 'two-sided';
}

function clocksOf(model: Model, { sides, gapHours }: Compiled): Clocks {
  const { origin, variable, lead, length, machines, orders, slot, timeline } = model;
  // A machine's variable with no work on it has no hours to keep.
  const hours = new Array<Hours>(origin + 1).fill(ALWAYS);
  const stretch = new Float64Array(origin + 1).fill(1);
  const isStart = new Uint8Array(sides.rowCount);
  const hasSides = isRouted(model);
  for (let operation = 0; operation < variable.length; operation++) {
    if (variable[operation] === NONE) continue;
    const machine = orders.machineOf[operation];
    const needed = stretchFor(lead[operation] + length[operation], isUnbrokenOn(model, operation, machine));
    hours[variable[operation]] = machines[machine].hours;
    stretch[variable[operation]] = Math.max(stretch[variable[operation]], needed);
    if (hasSides) isStart[sideOf(model, { kind: 'stepStart', index: operation })] = 1;
  }
  const clocks = { hours, stretch, isStart, gapHours, grid: { slot, timeline } };
  if (timeline.wall) refuseUnworkable(model, clocks);
  return clocks;
}

/** No order of work helps here, so it is a fault of the plan and not a conflict. */
function refuseUnworkable(model: Model, { hours, stretch, grid }: Clocks): void {
  const { plan, availableFrom, now } = model;
  const proven = new Float64Array(availableFrom.length);
  for (let variable = 0; variable < model.origin; variable++) {
    const machine = machineOfVariable(model, variable);
    if (hours[variable] === ALWAYS || stretch[variable] <= proven[machine]) continue;
    const from = Math.max(now, availableFrom[machine]);
    proven[machine] = stretch[variable];
    if (firstAllowed(hours[variable], from, stretch[variable], grid) < Infinity) continue;
    if (firstAllowed(hours[variable], from, 1, grid) === Infinity) {
      const when = model.slot > 1 ? ' at the beginning of a slot' : '';
      throw faultAt(
        plan,
        ['machines', machine],
        `has work, but is never open${when} in ${LIMITS.years} years`,
      );
    }
    throw tooLongToFit(model, variable, stretch[variable]);
  }
}

function tooLongToFit(model: Model, variable: number, stretch: number): InputError {
  const { plan, lead, length } = model;
  const machine = machineOfVariable(model, variable);
  const operation = model.variable.findIndex(
    (own, at) => own === variable && lead[at] + length[at] >= stretch,
  );
  const product = model.productOf[Math.max(0, operation)];
  const step = model.steps[operation];
  const reason = model.machines[machine].isUnbroken
    ? 'work there never pauses'
    : 'it has a most wait beside it';
  const hours = Number((stretch / HOUR).toFixed(2));
  return faultAt(
    plan,
    step ? ['products', product, 'steps', step.place] : ['products', product],
    `needs ${hours} h on ${quoted(nameOf(plan.machines[machine]))} without a break, as ${reason}, and that machine is never open for so long`,
  );
}
