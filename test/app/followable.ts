// Whether the floor can follow a schedule, checked minute by minute with no code of the solver's.
// It knows shifts within one day, in a plan whose clocks show UTC throughout.

const DAYS = ['thu', 'fri', 'sat', 'sun', 'mon', 'tue', 'wed'];
const minuteOf = (text) => Date.parse(`${text.slice(0, 16)}Z`) / 60_000;
const ofDay = (text) => Number(text.slice(0, 2)) * 60 + Number(text.slice(3));

function isOpen({ calendar }, machine, minute) {
  const isIn = (periods = []) =>
    periods.some(({ from, to }) => minuteOf(from) <= minute && minute < minuteOf(to));
  if (isIn(machine.closed)) return false;
  if (isIn(machine.open) || machine.shifts?.length === 0) return true;
  if (isIn(calendar.closed)) return false;
  const day = DAYS[Math.floor(minute / 1440) % 7];
  return (machine.shifts ?? calendar.shifts).some(
    ({ days, from, to }) => days.includes(day) && ofDay(from) <= minute % 1440 && minute % 1440 < ofDay(to),
  );
}

function workedOn(plan, machine, from, to) {
  let worked = 0;
  for (let minute = from; minute < to; minute++) worked += Number(isOpen(plan, machine, minute));
  return worked;
}

/** What is wrong with the work still to do in the answer of `solve --json`. */
export function faultsIn(plan, answer) {
  const jobs = (answer.operations ?? answer.leastLate.operations).map(
    ({ id, machine, startAt, finishAt }) => ({
      id,
      machine: plan.machines.find((each) => each.id === machine),
      start: minuteOf(startAt),
      end: minuteOf(finishAt),
    }),
  );
  const now = minuteOf(plan.now ?? plan.calendar.start);
  return plan.products.flatMap(({ steps, quantity = 1, release }) =>
    steps.flatMap((step, at) => {
      if (step.finished) return [];
      const job = jobs.find(({ id }) => id === step.id);
      const { machine, start, end } = job;
      const before = jobs.find(({ id }) => id === steps[at - 1]?.id);
      const length = step.duration + (step.each ?? 0) * quantity;
      const worked = workedOn(plan, machine, start, end);
      const overlaps = (other) =>
        other !== job &&
        other.machine === machine &&
        Math.max(now, start, other.start) < Math.min(end, other.end);
      const faults = {
        'is on the wrong machine': step.group ? machine.group !== step.group : machine.id !== step.machine,
        'overlaps another job': jobs.some(overlaps),
        'has too little time': worked < length,
        ...(!step.started && {
          'has too much time': worked > length,
          'starts in the past': start < now,
          'starts while closed': !isOpen(plan, machine, start),
          'starts before its material': release && start < minuteOf(release),
          'starts before the step before': before && start < before.end + (steps[at - 1].wait ?? 0),
        }),
      };
      return Object.keys(faults).flatMap((fault) => (faults[fault] ? `${step.id} ${fault}` : []));
    }),
  );
}
