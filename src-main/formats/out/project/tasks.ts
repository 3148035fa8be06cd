import { DAY, MINUTE, toTicks } from '../../../../solver/plan/time/units';
import type { WallTime } from '../../../../solver/plan/time/zone';
import type { TimedOperation } from '../../../../solver/schedule/timetable';
import { detailOf, PART } from '../../details';
import type { Markup } from '../markup';
import { notesOn } from '../notes';
import type { ExportedSchedule } from '../schedule';
import type { BaseCalendar, ProjectCalendars } from './calendars';
import { clipped, dateTime, duration, element, IN_HOURS, type Fields } from './elements';

const MUST_START_ON = 2;
const FIXED_DURATION = 1;
const FINISH_TO_START = 1;
const IN_ELAPSED_HOURS = 6;
const LAG_UNIT = MINUTE / 10;

/** An operation, or an order that sums up its steps. Times and lengths are as the wall clock shows them. */
interface Task {
  readonly uid: number;
  readonly outline: string;
  readonly product: number;
  readonly operation?: TimedOperation;
  readonly calendar: BaseCalendar;
  readonly from: WallTime;
  readonly to: WallTime;
  readonly length: number;
  readonly remaining: number;
}

/** Work in a matrix by machine, and then each order with its steps beneath it. */
export class ProjectTasks {
  readonly all: Task[] = [];
  /** By product: its operations' tasks. */
  private readonly routes: Task[][];

  constructor(
    private readonly source: ExportedSchedule,
    private readonly calendars: ProjectCalendars,
  ) {
    const { plan, timetable, work } = source;
    this.routes = plan.products.map(() => []);
    for (const operation of work.flat().filter(({ step }) => !step))
      this.addOperation(operation, `${this.all.length + 1}`);
    let outline = this.all.length;
    plan.products.forEach(({ steps }, product) => {
      const route = steps ? timetable.ofProduct(product) : [];
      if (route.length === 0) return;
      outline++;
      this.addOrder(product, route, `${outline}`);
      route.forEach((operation, at) => this.addOperation(operation, `${outline}.${at + 1}`));
    });
  }

  elements(): Markup[] {
    return this.all.map((task) =>
      task.operation ? this.operationElement(task, task.operation) : this.orderElement(task),
    );
  }

  assignments(): Markup[] {
    return this.all.flatMap((task) => {
      if (!task.operation) return [];
      const { PercentComplete, ActualStart, ActualFinish, ActualWork } = progressOf(task);
      return element('Assignment', {
        UID: task.uid,
        TaskUID: task.uid,
        ResourceUID: task.operation.machine + 1,
        PercentWorkComplete: PercentComplete,
        ActualFinish,
        ActualStart,
        ActualWork,
        Finish: dateTime(task.to),
        RegularWork: duration(task.length),
        RemainingWork: duration(task.remaining),
        Start: dateTime(task.from),
        Units: 1,
        Work: duration(task.length),
      });
    });
  }

  private addOrder(product: number, route: readonly TimedOperation[], outline: string): void {
    const { calendars } = this;
    const from = calendars.wallAt(this.source.products[product].start);
    const to = route.reduce((last, { finish }) => Math.max(last, calendars.wallAt(finish)), from);
    const calendar = calendars.standard;
    const length = calendar.clock.between(from, to);
    this.all.push({
      uid: this.all.length + 1,
      outline,
      product,
      calendar,
      from,
      to,
      length,
      remaining: length,
    });
  }

  private addOperation(operation: TimedOperation, outline: string): void {
    const { calendars } = this;
    const { product, machine, state } = operation;
    const { clock } = calendars.bases[machine];
    const from = calendars.wallAt(operation.start);
    const to = Math.max(from, calendars.wallAt(operation.finish));
    const length = clock.between(from, to);
    const now = calendars.wallAt(this.source.momentOf(this.source.plan.now ?? 0));
    const left = state === 'started' ? Math.min(length, Math.max(0, clock.between(now, to))) : length;
    const remaining = state === 'finished' ? 0 : left;
    const calendar = calendars.ofTask(machine, to);
    const task = {
      uid: this.all.length + 1,
      outline,
      product,
      operation,
      calendar,
      from,
      to,
      length,
      remaining,
    };
    this.all.push(task);
    this.routes[product].push(task);
  }

  private orderElement(task: Task): Markup {
    const { plan, words, products } = this.source;
    const { product } = task;
    const name = [words.product(product), detailOf(plan.products[product], PART)].filter(Boolean).join(' ');
    return element('Task', {
      ...headOf(task, `${products[product].lateBy > 0 ? 'LATE: ' : ''}${name}`),
      Summary: 1,
      Notes: this.source.whyLate(product),
    });
  }

  /** It is pinned to its start, so that Project's own scheduling leaves it there. */
  private operationElement(task: Task, operation: TimedOperation): Markup {
    const { source, calendars } = this;
    const { step, product, machine } = operation;
    const { due } = source.products[product];
    const mark = !step && source.isLate(operation) ? 'LATE: ' : '';
    const hasDeadline = due < Infinity && (!step || this.routes[product].at(-1) === task);
    const fields = {
      ...headOf(task, `${mark}${source.operationName(operation)} on ${source.words.machine(machine)}`),
      Work: duration(task.length),
      EffortDriven: 0,
      Estimated: 0,
      Milestone: operation.start === operation.finish ? 1 : 0,
      Summary: 0,
      ...progressOf(task),
      ConstraintType: MUST_START_ON,
      CalendarUID: task.calendar === calendars.standard ? -1 : task.calendar.uid,
      ConstraintDate: dateTime(task.from),
      Deadline: hasDeadline ? dateTime(deadlineFor(task, calendars.wallAt(due))) : undefined,
      Notes: notesOn(source, operation).join('\n'),
    };
    return element(
      'Task',
      fields,
      this.predecessorsOf(task).map(({ earlier, wait }) => link(earlier, task, wait)),
    );
  }

  /** The step before, or else the last work on all that its product needs. */
  private predecessorsOf(task: Task): { earlier: Task; wait: number }[] {
    const { plan, words } = this.source;
    const { steps, needs = [] } = plan.products[task.product];
    const route = this.routes[task.product];
    const earlier = steps ? route[route.indexOf(task) - 1] : undefined;
    if (earlier) return [{ earlier, wait: toTicks(earlier.operation?.step?.wait ?? 0, plan.unit) }];
    return [...new Set(needs)]
      .flatMap((id) => words.placeOf('products', id) ?? [])
      .flatMap((needed) => this.routes[needed].slice(plan.products[needed].steps ? -1 : 0))
      .map((last) => ({ earlier: last, wait: 0 }));
  }
}

const headOf = ({ uid, outline, from, to, length }: Task, name: string): Fields => ({
  UID: uid,
  ID: uid,
  Name: clipped(name),
  Type: FIXED_DURATION,
  IsNull: 0,
  OutlineNumber: outline,
  OutlineLevel: outline.split('.').length,
  Start: dateTime(from),
  Finish: dateTime(to),
  Duration: duration(length),
  DurationFormat: IN_HOURS,
});

/** What is due at midnight is due on the day that ends then. ProjectLibre would take 00:00 for 17:00 on the next. */
const deadlineFor = ({ to }: Task, due: WallTime): WallTime =>
  due % DAY === 0 && !(to > due - MINUTE && to <= due) ? due - MINUTE : due;

function progressOf({ operation, from, to, length, remaining }: Task): Fields {
  const isFinished = operation?.state === 'finished';
  const hasBegun = operation?.state !== 'planned';
  const worked = hasBegun ? duration(length - remaining) : undefined;
  // Project takes 100% for finished, which a step that has overrun is not.
  const percent = Math.min(99, Math.floor((100 * (length - remaining)) / Math.max(1, length)));
  return {
    PercentComplete: isFinished ? 100 : percent,
    ActualStart: hasBegun ? dateTime(from) : undefined,
    ActualFinish: isFinished ? dateTime(to) : undefined,
    ActualDuration: worked,
    ActualWork: worked,
    RemainingDuration: duration(remaining),
    RemainingWork: duration(remaining),
  };
}

/** A wait over the night when the clocks go back looks shorter on the wall, and must not clash with the pin. */
function link(earlier: Task, later: Task, wait: number): Markup {
  return element('PredecessorLink', {
    PredecessorUID: earlier.uid,
    Type: FINISH_TO_START,
    CrossProject: 0,
    LinkLag: Math.floor(Math.max(0, Math.min(wait, later.from - earlier.to)) / LAG_UNIT),
    LagFormat: IN_ELAPSED_HOURS,
  });
}
