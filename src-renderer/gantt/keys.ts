import { least } from 'd3-array';
import type { TimedOperation } from '../../solver/window/answers';
import { hasOneStart } from '../../solver/window/plan';
import { finishSteps, reportRemainder, startSteps } from '../progress/report';
import { runCommand } from '../state/commands';
import { useMessages } from '../state/messages';
import { useSchedule } from '../state/schedule';
import { useBoard } from './board';
import { chosenJobs, selectJob, selectNothing, selectRow } from './choosing';
import { nudge } from './drag-date';
import { canPin, isPinned, jobAfter, machinesOf, moveJob, moveToMachine, shiftJob, togglePins } from './jobs';
import { movesWithMachine, roundStep, toggleStartPin, unpinStart } from './moves';
import { rowOfJob, type View } from './view';
import { operationsOf, type ItemRow } from './rows';
import type { Chart } from './use-chart';

type Way = 1 | -1;

const REPORTS: Readonly<Record<string, typeof startSteps | undefined>> = {
  s: startSteps,
  f: finishSteps,
  r: reportRemainder,
};

function selectedRow(view: View): ItemRow | undefined {
  const { layout, selected } = view;
  if (selected.job) return rowOfJob(view, selected.job);
  return layout.byPlace[(layout.grouping === 'machines' ? selected.machine : selected.product) ?? -1];
}

const shownWork = ({ timetable, layout, sieve }: View, { place }: ItemRow): TimedOperation[] =>
  operationsOf(timetable, layout.grouping, place)
    .map((index) => timetable.operation(index))
    .filter(({ product }) => sieve.shows(product));

/** From a step to the nearest one on the next row, or else to that row. */
function goToRow(view: View, way: Way): void {
  const rows = view.layout.rows.filter((each) => each.kind === 'item');
  const row = selectedRow(view);
  const next = rows[row ? rows.indexOf(row) + way : 0];
  const { job } = view.selected;
  if (!next) return;
  const nearest = job?.step && least(shownWork(view, next), ({ start }) => Math.abs(start - job.start));
  if (nearest) selectJob(view.timetable, nearest);
  else selectRow(view, next);
}

/** False if the selected row has no jobs to go through. */
function goAlongRow(view: View, way: Way): boolean {
  const row = selectedRow(view);
  const work = row ? shownWork(view, row) : [];
  if (work.every((each) => movesWithMachine(view.timetable.plan, each))) return false;
  const at = work.findIndex(({ index }) => index === view.selected.job?.index);
  const next =
    at < 0 ? (work.find(({ finish }) => finish > view.scale.period[0]) ?? work.at(-1)) : work[at + way];
  if (next) selectJob(view.timetable, next);
  return true;
}

function goAlongOrder({ timetable, selected: { product, job } }: View, way: Way): void {
  const work = product === undefined ? [] : timetable.ofProduct(product);
  const next = job ? work[work.findIndex(({ index }) => index === job.index) + way] : work[0];
  if (next) selectJob(timetable, next);
}

function moveAcross(view: View, job: TimedOperation, way: Way): void {
  const machines = machinesOf(view.timetable.plan, job);
  const next = machines[machines.indexOf(job.machine) + way];
  if (next !== undefined) moveToMachine(view.timetable, job, next);
  else useMessages().tell(`No machine ${way > 0 ? 'below' : 'above'} this one can run it.`);
}

/** Alt moves the job in its queue, or its machine's one start; Shift the due date; and both pin the job a little off. */
function moveAlong(view: View, { altKey, shiftKey }: KeyboardEvent, way: Way): void {
  const { timetable, selected } = view;
  const { machine, product, job } = selected;
  if (!altKey) {
    if (product !== undefined) nudge(view, { kind: 'due', place: product }, way);
  } else if (job && shiftKey && canPin(job)) {
    const hours = timetable.timeline.hoursOf(timetable.plan.machines[job.machine]);
    const step = roundStep(view);
    const pinAt = way > 0 ? hours.after(job.start, step) : hours.before(job.start, step);
    void moveJob(job, {
      machine: job.machine,
      before: jobAfter(timetable, job, job.machine, job.start),
      pinAt,
    });
  } else if (job && !movesWithMachine(timetable.plan, job)) {
    void shiftJob(job, way > 0 ? 'later' : 'sooner');
  } else if (machine !== undefined && hasOneStart(timetable.plan.machines[machine])) {
    nudge(view, { kind: 'start', place: machine }, way);
  }
}

function pin(view: View, onlyFrees: boolean): void {
  const { timetable, selected } = view;
  const steps = chosenJobs(view).filter(({ step }) => step);
  if (steps.length > 0) {
    const affected = onlyFrees ? steps.filter(isPinned) : steps;
    if (affected.length > 0) togglePins(timetable, affected);
  } else if (selected.machine !== undefined && hasOneStart(timetable.plan.machines[selected.machine])) {
    if (onlyFrees) unpinStart(selected.machine);
    else toggleStartPin(view, selected.machine);
  }
}

/** The keys that change the plan. */
function editFor(event: KeyboardEvent, view: View, way: Way): (() => void) | undefined {
  const { key, altKey, shiftKey } = event;
  const { job } = view.selected;
  const report = REPORTS[key.toLowerCase()];
  if ((key === 'ArrowLeft' || key === 'ArrowRight') && (altKey || shiftKey))
    return () => moveAlong(view, event, way);
  if ((key === 'ArrowUp' || key === 'ArrowDown') && altKey && job) return () => moveAcross(view, job, way);
  if (key === 'Delete' || key === 'Backspace') return () => pin(view, true);
  if (altKey) return undefined;
  if (key.toLowerCase() === 'p') return () => pin(view, false);
  return report && (() => report(chosenJobs(view).map(({ id }) => id)));
}

/** The keys that only move the selection or the view. */
function lookFor(key: string, view: View, way: Way, chart: Chart): (() => void) | undefined {
  const row = selectedRow(view);
  const board = useBoard();
  switch (key) {
    case 'ArrowUp':
    case 'ArrowDown':
      return () => goToRow(view, way);
    case 'ArrowLeft':
    case 'ArrowRight':
      return () => {
        if (!goAlongRow(view, way)) chart.viewport.pan(way / 8);
      };
    case ',':
    case '.':
      return () => goAlongOrder(view, way);
    case '+':
    case '=':
      return () => runCommand('zoomIn');
    case '-':
      return () => runCommand('zoomOut');
    case 'Home':
      return chart.goHome;
    case 'Enter':
      return row && (() => chart.toggleFold(row));
    case 'Escape':
      return board.tool ? () => board.$patch({ tool: null }) : selectNothing;
    default:
      return undefined;
  }
}

/** The keyboard's way to do all that the pointer does in the chart. True if the key was for it. */
export function handleKey(event: KeyboardEvent, chart: Chart): boolean {
  const view = chart.view.value;
  if (!view || event.ctrlKey || event.metaKey) return false;
  const way = ['ArrowLeft', 'ArrowUp', ','].includes(event.key) ? -1 : 1;
  const edit = editFor(event, view, way);
  if (edit) {
    if (useSchedule().isCurrent) edit();
    return true;
  }
  const look = lookFor(event.key, view, way, chart);
  look?.();
  return look !== undefined;
}
