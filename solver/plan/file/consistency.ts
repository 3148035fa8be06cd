import { quoted } from '../input-error';
import { LIMITS, overLimit } from '../limits';
import { TICKS_PER, toTicks } from '../time/units';
import { zoneOf } from '../time/zone';
import { eventParts, LISTS, type Bound, type Plan } from '../types';
import { described, faultAt, type Path } from './faults';

/** Throws the first fault that lies between fields: ids, references, and times out of range. */
export function checkConsistency(plan: Plan): void {
  const refuse = (path: Path, cause: string): never => {
    throw faultAt(plan, path, cause);
  };
  const longest = LIMITS.ticks / TICKS_PER[plan.unit];
  const checkTimes = <Field extends string>(
    item: Partial<Record<Field, Bound | null>>,
    path: Path,
    fields: readonly Field[],
  ): void => {
    for (const field of fields) {
      const time = item[field];
      if (typeof time === 'string' && !plan.calendar) {
        refuse([...path, field], `is the date ${quoted(time)}, but the plan has no calendar`);
      }
      if (typeof time === 'number' && Math.abs(time) > longest) refuse([...path, field], tooLong(time, plan));
    }
  };

  const [machines, products] = [...LISTS, 'scenarios' as const].map((list) => uniqueIds(plan, list));
  checkTimes(plan, [], ['slot']);
  if (plan.slot !== undefined && toTicks(plan.slot, plan.unit) < 1)
    refuse(['slot'], 'is under a millisecond');

  plan.machines.forEach((machine, j) => {
    checkTimes(machine, ['machines', j], ['availableFrom', 'startBy', 'changeover']);
    machine.order?.forEach((id, at) => {
      if (!products.has(id)) refuse(['machines', j, 'order', at], `no product has the id ${quoted(id)}`);
    });
  });

  let durationCount = 0;
  plan.products.forEach((product, i) => {
    checkTimes(product, ['products', i], ['due', 'notBefore']);
    for (const id in product.durations) {
      const duration: unknown = product.durations[id];
      durationCount++;
      if (typeof duration === 'number' && duration >= 0 && duration <= longest && machines.has(id)) continue;
      const path = ['products', i, 'durations', id];
      if (!machines.has(id)) refuse(path, `no machine has the id ${quoted(id)}`);
      if (typeof duration === 'number' && duration > 0) refuse(path, tooLong(duration, plan));
      refuse(path, `must be a number, 0 or more, not ${described(duration)}`);
    }
  });
  if (durationCount > LIMITS.durations)
    refuse(['products'], overLimit(durationCount, LIMITS.durations, 'durations'));

  plan.rules?.forEach((rule, k) => {
    checkTimes(rule, ['rules', k], ['minGap', 'maxGap']);
    for (const end of ['first', 'then'] as const) {
      const { kind, id } = eventParts(rule[end]);
      const [known, thing] = kind === 'done' ? [products, 'product'] : [machines, 'machine'];
      if (!known.has(id)) refuse(['rules', k, end, kind], `no ${thing} has the id ${quoted(id)}`);
    }
  });
  plan.coordinations?.forEach((coordination, k) =>
    checkTimes(coordination, ['coordinations', k], ['minGap']),
  );

  const names = new Set<string>();
  plan.scenarios?.forEach(({ name }, k) => {
    if (names.has(name)) refuse(['scenarios', k, 'name'], 'an earlier scenario has this name');
    names.add(name);
  });

  if (plan.calendar) {
    const zone = zoneOf(plan.calendar.timeZone);
    plan.calendar.closed?.forEach(({ from, to }, k) => {
      if (zone.parse(to) < zone.parse(from)) refuse(['calendar', 'closed', k, 'to'], 'is before its “from”');
    });
  }
}

const tooLong = (time: number, { unit }: Plan): string =>
  `${time} ${unit}s is beyond the limit of ${LIMITS.years} years`;

function uniqueIds(plan: Plan, list: (typeof LISTS)[number] | 'scenarios'): Set<string> {
  const ids = new Set<string>();
  plan[list]?.forEach(({ id }, at) => {
    if (id === '__proto__') throw faultAt(plan, [list, at, 'id'], 'is a reserved word');
    if (ids.has(id)) throw faultAt(plan, [list, at, 'id'], `${quoted(id)} is used twice`);
    ids.add(id);
  });
  return ids;
}
