import type { Period } from '../../../../solver/plan/time/open-periods';
import { hasOneStart, type Product } from '../../../../solver/plan/types';
import type { TimedOperation } from '../../../../solver/schedule/timetable';
import { periodText } from '../../../../solver/text/hours';
import { counted } from '../../../../solver/text/lists';
import { severalAtOnce } from '../../../../solver/text/modes';
import { changeoverStart } from '../../../../solver/text/paper-choice';
import { quantityOf } from '../columns';
import { detailOf, PART } from '../../details';
import { markup, type Content, type Markup } from '../markup';
import { listing, type ListColumn } from './listing';
import { LATE_TAG, named, separated, smallPrint, STARTED_TAG, TICK_BOX, type Page } from './page';
import type { Routes } from './routes';

/** So few leave room on their sheet for larger type. */
const FEW_JOBS = 12;

interface Job {
  readonly operation: TimedOperation;
  /** The end of the job before it. */
  readonly freeFrom: number;
  readonly day: string;
  readonly beginsDay: boolean;
  readonly endsDay: boolean;
}

/** Work in a matrix has no route, which leaves room to write in. */
const NOTES: ListColumn<Job> = { heading: 'Notes', kind: 'notes', cell: () => null };

function headerOf(page: Page, work: readonly TimedOperation[]): Markup {
  const { plan, words, machines } = page.source;
  const { machine, start } = work[0];
  const { latestStart } = machines[machine];
  const finish = work.reduce((last, each) => Math.max(last, each.finish), start);
  const [from, to] = page.period;
  const hasDeadline = hasOneStart(plan.machines[machine]) && latestStart < Infinity;
  const facts = [
    page.days([from > -Infinity ? from : start, to < Infinity ? to : finish]),
    counted(work.length, 'job'),
    severalAtOnce(plan.machines[machine]),
    hasDeadline && `must start by ${page.at(latestStart, 'start')}`,
  ];
  return page.header(named(words.machine(machine)), separated(facts, ' · '), 'Dispatch list');
}

/** The machine's downtime that begins within a period, and so explains a gap before a job or a pause in it. */
function downtimeIn({ source, time }: Page, machine: number, [from, to]: Period): Content[] {
  return (source.plan.machines[machine].closed ?? [])
    .filter((closure) => {
      const begins = time.clock?.zone.parse(closure.from) ?? NaN;
      return begins >= from && begins < to;
    })
    .map((closure) => separated([`Down ${periodText(closure, time)}`, named(closure.name)], ': '));
}

/** One machine's work in order. */
export function dispatchList(page: Page, routes: Routes, work: readonly TimedOperation[]): Markup {
  const { source } = page;
  const { plan, words } = source;
  const days = work.map(({ start }) => page.dayAndTime(start, 'start')[0]);
  const firstDay = Number.isFinite(page.period[0]) ? page.period[0] : Infinity;
  const jobs = work.map((operation, at): Job => ({
    operation,
    freeFrom: work[at - 1]?.finish ?? Math.min(operation.start, firstDay),
    day: days[at],
    beginsDay: days[at] !== days[at - 1],
    endsDay: days[at] !== days[at + 1],
  }));
  const productOf = ({ operation }: Job): Product => plan.products[operation.product];
  const changeover = (job: Job): Content => {
    const { operation } = job;
    const { family } = productOf(job);
    if (operation.changeover === 0) return null;
    return [
      page.atNear(changeoverStart(source.timetable, operation), 'start', operation.start),
      smallPrint([[page.span(operation.changeover), family && [' to ', named(family)]]]),
    ];
  };
  return listing<Job>({
    kind: jobs.length <= FEW_JOBS && !page.choice.sharesSheets ? 'roomy' : undefined,
    header: headerOf(page, work),
    rows: jobs,
    kindOf: ({ endsDay }) => endsDay && 'ends-day',
    remarksBefore: ({ operation: { machine, start }, freeFrom }) =>
      downtimeIn(page, machine, [freeFrom, start]),
    remarksAfter: ({ operation: { machine, start, finish }, freeFrom }) =>
      downtimeIn(page, machine, [Math.max(freeFrom, start), finish]).map((down) => [
        down,
        '. The job above pauses for it.',
      ]),
    columns: [
      { heading: '', kind: 'tick', cell: () => TICK_BOX },
      {
        heading: 'Day',
        kind: 'whole',
        cell: ({ day, beginsDay }) =>
          day && (beginsDay ? markup`<b>${day}</b>` : markup`<span class="muted">${day}</span>`),
      },
      { heading: 'Changeover', kind: 'whole', cell: changeover },
      {
        heading: 'Start',
        kind: 'whole',
        cell: ({ operation }) => markup`<b>${page.dayAndTime(operation.start, 'start')[1]}</b>`,
      },
      {
        heading: 'Finish',
        kind: 'whole',
        cell: ({ operation }) => page.atNear(operation.finish, 'finish', operation.start),
      },
      {
        heading: page.noun,
        cell: ({ operation }) => [
          markup`<b>${named(words.product(operation.product))}</b>`,
          operation.state === 'started' && STARTED_TAG,
        ],
      },
      { heading: 'Part', cell: (job) => named(detailOf(productOf(job), PART)) },
      { heading: 'Qty', kind: 'number', cell: (job) => page.count(quantityOf(productOf(job))) },
      {
        heading: 'Step',
        cell: ({ operation }) => [
          separated([named(source.stepNumber(operation)), named(operation.step?.name)], ' '),
          smallPrint(routes.instructions(operation)),
        ],
      },
      { heading: 'Takes', kind: 'number', cell: ({ operation }) => page.span(operation.length) },
      { heading: 'From', cell: ({ operation }) => routes.from(operation) },
      { heading: 'Ready', kind: 'whole', cell: ({ operation }) => routes.ready(operation) },
      { heading: 'Next', cell: ({ operation }) => routes.next(operation) },
      {
        heading: `${page.noun} due`,
        kind: 'whole',
        cell: ({ operation }) => [page.due(operation.product), source.isLate(operation) && LATE_TAG],
      },
      ...(work.some(({ step }) => step) ? [] : [NOTES]),
    ],
  });
}
