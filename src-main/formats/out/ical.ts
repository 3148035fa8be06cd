import ical, { ICalCalendarMethod } from 'ical-generator';
import { createHash } from 'node:crypto';
import { SECOND } from '../../../solver/plan/time/units';
import type { ExportedSchedule } from './schedule';

const SEQUENCE_EPOCH = Date.UTC(2025, 0, 1);

/** An event for each operation, and for the start of each machine that has none. Times are in UTC. */
export function toICalendar(source: ExportedSchedule, now: Date): string {
  const { plan, schedule, words, warning, work } = source;
  const clock = source.clockFor('iCalendar');
  const calendar = ical({
    name: `${warning ? 'LATE: ' : ''}${source.title}`.replace(/\s+/g, ' '),
    prodId: { company: 'Tropiplan', product: 'Tropiplan', language: 'EN' },
    method: ICalCalendarMethod.PUBLISH,
  });
  // Calendars replace an event only if it comes with the same id and a higher sequence number.
  const sequence = Math.max(0, Math.floor((now.getTime() - SEQUENCE_EPOCH) / SECOND));

  plan.machines.forEach(({ id }, machine) => {
    const idle = { product: undefined, start: schedule.start[machine], finish: schedule.start[machine] };
    for (const { product, start, finish } of work[machine].length > 0 ? work[machine] : [idle]) {
      const made = product === undefined ? undefined : plan.products[product];
      const isLate = product !== undefined && source.lateness(product) > 0;
      const [from, to] = clock.periodOf(start, finish);
      const key = JSON.stringify([plan.id ?? plan.name ?? '', id, made?.id]);
      const what = product === undefined ? 'start' : words.product(product);
      calendar.createEvent({
        id: `${createHash('sha256').update(key).digest('hex').slice(0, 32)}@tropiplan`,
        sequence,
        stamp: now,
        start: new Date(from),
        end: to - from >= SECOND ? new Date(to) : null,
        summary: `${isLate ? 'LATE: ' : ''}${words.machine(machine)}: ${what}`,
        location: words.machine(machine),
        description: [
          warning,
          source.title,
          made?.due !== undefined && `Due ${words.time.bound(made.due, 'finish')}`,
        ]
          .filter(Boolean)
          .join('\n'),
      });
    }
  });
  return `${calendar.toString()}\r\n`;
}
