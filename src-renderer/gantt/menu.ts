import type { TimedOperation } from '../../solver/window/answers';
import { hasOneStart, runsOneAtATime } from '../../solver/window/plan';
import { counted } from '../../solver/window/text';
import { changePeriod } from '../calendar/periods';
import type { MenuItem } from '../controls/menu-item';
import { clearProgress, finishSteps, reportRemainder, startSteps } from '../progress/report';
import { runCommand } from '../state/commands';
import { useSelection } from '../state/selection';
import { useBoard } from './board';
import { chosenJobs } from './choosing';
import { canPin, isPinned, machinesOf, moveToMachine, shiftJob, togglePins } from './jobs';
import { hasPinnedStart } from './marks';
import { toggleStartPin } from './moves';
import type { Spell } from './scene';
import type { Target } from './targets';
import type { View } from './view';

const MOST_MACHINES_OFFERED = 8;

export const DRAWING_TOOLS: readonly MenuItem[] = (['downtime', 'overtime'] as const).map((kind) => ({
  label: `Draw ${kind}`,
  run: () => useBoard().$patch({ mode: 'machines', tool: kind }),
}));

/** The context menu for the selection. `target` is what was clicked, if anything was. */
export function menuFor(view: View, target: Target | undefined): MenuItem[] {
  const { timetable, selected, layout } = view;
  const jobs = chosenJobs(view);
  const clicked = target && 'row' in target && layout.grouping === 'machines' ? target.row.place : undefined;
  const machine = clicked ?? selected.machine;
  const groups =
    jobs.length > 0
      ? [pinItems(view, jobs), jobs.length === 1 ? moveItems(view, jobs[0]) : [], progressItems(view, jobs)]
      : [
          target?.kind === 'spell' ? spellItems(view, target.spell) : [],
          machine !== undefined && hasOneStart(timetable.plan.machines[machine])
            ? [startPinItem(view, machine)]
            : [],
          hoursItems(view, machine),
          [{ label: 'Fit the whole schedule', keys: 'CmdOrCtrl+0', run: () => runCommand('fit') }],
        ];
  return groups.flatMap((items) => items.map((item, at) => ({ ...item, startsGroup: at === 0 })));
}

function startPinItem(view: View, machine: number): MenuItem {
  const verb = hasPinnedStart(view.timetable.plan.machines[machine]) ? 'Unpin' : 'Pin';
  return { label: `${verb} the machine’s start`, keys: 'P', run: () => toggleStartPin(view, machine) };
}

function pinItems(view: View, jobs: readonly TimedOperation[]): MenuItem[] {
  const { timetable } = view;
  const [{ step, machine }] = jobs;
  if (!step) return hasOneStart(timetable.plan.machines[machine]) ? [startPinItem(view, machine)] : [];
  const steps = jobs.filter(canPin);
  if (steps.length === 0) return [];
  const verb = steps.every(isPinned) ? 'Unpin' : 'Pin';
  const label = jobs.length > 1 ? `${verb} ${counted(steps.length, 'step')}` : verb;
  return [{ label, keys: 'P', run: () => togglePins(timetable, steps) }];
}

function moveItems(view: View, job: TimedOperation): MenuItem[] {
  const { plan } = view.timetable;
  if (job.state !== 'planned') return [];
  const inQueue: MenuItem[] = [
    { label: 'Do as soon as it can be', run: () => void shiftJob(job, 'first') },
    { label: 'One place sooner', keys: job.step && 'Alt+←', run: () => void shiftJob(job, 'sooner') },
    { label: 'One place later', keys: job.step && 'Alt+→', run: () => void shiftJob(job, 'later') },
  ];
  const elsewhere = machinesOf(plan, job)
    .filter((machine) => machine !== job.machine)
    .slice(0, MOST_MACHINES_OFFERED)
    .map((machine) => ({
      label: `Move to ${view.solved.words.machine(machine)}`,
      run: () => moveToMachine(view.timetable, job, machine),
    }));
  return [...(runsOneAtATime(plan.machines[job.machine]) ? inQueue : []), ...elsewhere];
}

function progressItems({ timetable }: View, jobs: readonly TimedOperation[]): MenuItem[] {
  const [first] = jobs;
  if (!first.step) return [];
  const ids = jobs.map(({ id }) => id);
  const which = jobs.length > 1 ? ` ${counted(jobs.length, 'step')}` : '';
  const isOpen = ({ state }: TimedOperation): boolean => state !== 'finished';
  const upToHere = timetable
    .ofProduct(first.product)
    .filter((work) => work.index <= first.index && isOpen(work))
    .map(({ id }) => id);
  const offers: (MenuItem | false)[] = [
    jobs.some(canPin) && { label: `Start${which}…`, keys: 'S', run: () => startSteps(ids) },
    jobs.some(isOpen) && { label: `Finish${which}…`, keys: 'F', run: () => finishSteps(ids) },
    jobs.length === 1 &&
      upToHere.length > 1 && { label: 'Finish it and the steps before…', run: () => finishSteps(upToHere) },
    jobs.some(isOpen) && { label: 'Report what is left…', keys: 'R', run: () => reportRemainder(ids) },
    !jobs.every(canPin) && { label: 'Clear progress', run: () => clearProgress(ids) },
  ];
  return offers.filter((item) => item !== false);
}

function spellItems({ timetable }: View, { kind, machine, period }: Spell): MenuItem[] {
  const { id } = timetable.plan.machines[machine];
  return [{ label: `Delete this ${kind}`, run: () => changePeriod(kind, [id], period, undefined) }];
}

function hoursItems({ timetable, solved, layout }: View, machine: number | undefined): readonly MenuItem[] {
  if (!timetable.plan.calendar || layout.grouping !== 'machines') return [];

  if (machine === undefined) return DRAWING_TOOLS;
  const showHours = (): void => {
    useSelection().select({ machine: timetable.plan.machines[machine].id });
    runCommand('show calendar');
  };
  return [
    ...DRAWING_TOOLS,
    { label: `Change the hours of ${solved.words.machine(machine)}`, run: showHours },
  ];
}
