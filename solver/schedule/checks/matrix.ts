import type { Fault, Floor } from './floor';

/** In a plain matrix all work starts with its machine, so there are no times of its own to walk. */
export function matrixIsDone({ model, schedule }: Floor): Fault {
  const { firstOperation, due, notBefore } = model;
  const { column, value } = model.options;
  const { start, finish } = schedule.machines;
  for (let product = 0; product < due.length; product++) {
    let done = -Infinity;
    for (let entry = firstOperation[product]; entry < firstOperation[product + 1]; entry++) {
      const end = start[column[entry]] + value[entry];
      if (!(end <= finish[column[entry]])) return `operation ${entry} is outside its machine's time`;
      if (end > done) done = end;
    }
    if (done !== schedule.done[product] || done > schedule.makespan)
      return `product ${product} is not done when it is said to be`;
    if (done > due[product]) return `product ${product} is late`;
    if (done > -Infinity && done < notBefore[product]) return `product ${product} is too early`;
  }
  return undefined;
}
