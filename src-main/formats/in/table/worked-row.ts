import type { Unit } from '../../../../solver/plan/types';
import { TimeText } from '../../../../solver/text/time-text';
import { hasWork, isClosed, ticksFor, type Table } from './table';

/** A calendar only so that lengths are written in hours and minutes. */
const ANY_CALENDAR = { timeZone: 'UTC', start: '2000-01-01T00:00' };

/** One row of a list worked through, so that a column which was misread shows at once. */
export function workedRow({ products, roles }: Table, unit: Unit): string | undefined {
  if (!roles.has('machine')) return undefined;
  const rows = products
    .slice(0, 50)
    .flatMap((product) => product.steps.map((step) => ({ product, step, work: step.options[0] })))
    .filter(
      ({ product, step, work }) => hasWork(work) && !isClosed(step.report) && !isClosed(product.report),
    );
  const row = rows.find(({ work }) => work.fixed && work.each) ?? rows.at(0);
  if (!row) return undefined;

  const { product, step, work } = row;
  const time = new TimeText({ unit, calendar: ANY_CALENDAR }, 'en');
  const span = (ticks: number): string => time.span(Math.round(ticks));
  const quantity = step.quantity ?? product.quantity ?? 1;
  const terms = [
    ...(work.fixed ? [span(work.fixed)] : []),
    ...(work.each ? [`${quantity} × ${span(work.each)}`] : []),
  ];
  const total = span(ticksFor(work, quantity));
  const who = step.number === undefined ? product.name : `${product.name}, step ${step.number}`;
  return `${who} on ${work.place}: ${work.each ? `${terms.join(' + ')} = ${total}` : total}`;
}
