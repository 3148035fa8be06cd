import type { TimedOperation } from '../../../solver/schedule/timetable';
import { severalAtOnce } from '../../../solver/text/modes';
import { quantityOf } from './columns';
import { detailLines } from '../details';
import type { ExportedSchedule } from './schedule';

/** What a calendar's event or a project's task says about an operation beyond its times, a line to a fact. */
export function notesOn(source: ExportedSchedule, operation: TimedOperation): string[] {
  const { plan, words } = source;
  const { time } = words;
  const { step, machine, state, changeover, latestStart, slack } = operation;
  const product = plan.products[operation.product];
  const { due, lateBy } = source.products[operation.product];
  const quantity = quantityOf(product);
  const atOnce = severalAtOnce(plan.machines[machine]);
  const lines = [
    source.warningOnEveryRow,
    source.title,
    quantity !== undefined && `Quantity: ${quantity}`,
    ...detailLines(product),
    ...detailLines(step),
    state === 'started' && 'Started',
    state === 'finished' && 'Finished',
    changeover > 0 && `Changeover of ${time.span(changeover)} first`,
    latestStart < Infinity && `Must start by ${time.at(latestStart, 'start')} (slack ${time.span(slack)})`,
    due < Infinity && `Due ${time.at(due, 'finish')}`,
    source.isLate(operation) && `The ${source.noun} is ${time.span(lateBy)} late`,
    atOnce && `${words.machine(machine)} takes jobs ${atOnce}`,
  ];
  return lines.filter((line) => typeof line === 'string');
}
