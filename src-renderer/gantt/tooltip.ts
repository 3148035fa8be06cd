import type { TimedOperation } from '../../solver/window/answers';
import { hasOneStart, toTicks } from '../../solver/window/plan';
import { MODE_NAMES, periodText, severalAtOnce } from '../../solver/window/text';
import { isPinned, jobName, type Effect } from './jobs';
import { movesWithMachine } from './moves';
import type { ItemRow } from './rows';
import type { Bar } from './scene';
import type { Target } from './targets';
import type { View } from './view';

type Fact = readonly [name: string, value: string];

export interface Tooltip {
  readonly title: string;
  readonly subtitle?: string;
  readonly facts?: readonly Fact[];
  readonly effects?: readonly Effect[];
  readonly hint?: string;
}

/** Leaves out the facts that have no value. */
const known = (facts: Record<string, string | false | undefined>): Fact[] =>
  Object.entries(facts).flatMap(([name, value]): Fact[] => (value ? [[name, value]] : []));

export function tooltipFor(target: Target, view: View): Tooltip | undefined {
  const { words } = view.solved;
  switch (target.kind) {
    case 'row':
      return undefined;
    case 'name':
      return aboutRow(view, target.row);
    case 'bar':
      return aboutJob(view, target.bar);
    case 'spell': {
      const { kind, period, machine } = target.spell;
      return {
        title: `${words.machine(machine)}: ${kind}`,
        facts: known({ Reason: period.name, When: periodText(period, words.time) }),
        hint: 'Right-click to delete it.',
      };
    }
    case 'flag': {
      const { kind, product } = target.flag;
      if (kind === 'now' || product === undefined)
        return {
          title: `Now: ${words.time.bound(words.plan.now ?? 0, 'start')}`,
          hint: 'Click to move now.',
        };
      return { ...aboutProduct(view, product), hint: kind === 'due' ? 'Drag to move this date.' : undefined };
    }
    case 'marker': {
      const { kind, place } = target.marker;
      if (kind === 'due' || kind === 'notBefore')
        return { ...aboutProduct(view, place), hint: 'Drag to move this date.' };
      const hint = kind === 'pin' ? 'Pinned here. Double-click to unpin.' : undefined;
      return { ...aboutMachine(view, place), hint };
    }
  }
}

function aboutRow(view: View, { place, isFolded }: ItemRow): Tooltip {
  const about = view.layout.grouping === 'machines' ? aboutMachine(view, place) : aboutProduct(view, place);
  if (isFolded === undefined) return about;
  return { ...about, hint: `Click the arrow to ${isFolded ? 'show every operation' : 'fold this row'}.` };
}

function aboutProduct({ timetable, solved: { words } }: View, place: number): Tooltip {
  const { time } = words;
  const { quantity, details = {}, family, release, notBefore } = timetable.plan.products[place];
  const { done, due, lateBy, slack } = timetable.product(place);
  const part = [quantity === undefined ? '' : `${quantity} ×`, details.Part].filter(Boolean).join(' ');
  return {
    title: words.product(place),
    subtitle: [part, details.Customer, family].filter(Boolean).join(' · '),
    facts: known({
      'Material from': release !== undefined && time.bound(release, 'start'),
      Done: done > -Infinity ? time.at(done, 'finish') : 'not scheduled',
      'Done no sooner than': notBefore !== undefined && time.bound(notBefore, 'finish'),
      Due: due < Infinity && time.at(due, 'finish'),
      'Late by': lateBy > 0 && time.span(lateBy),
      Slack: lateBy === 0 && slack < Infinity && time.span(slack),
    }),
  };
}

function aboutMachine({ timetable, solved: { words } }: View, place: number): Tooltip {
  const { time } = words;
  const machine = timetable.plan.machines[place];
  const { start, finish, latestStart, slack } = timetable.machine(place);
  const count = timetable.indexesOn(place).length;
  const latest = latestStart < Infinity ? time.at(latestStart, 'start') : 'no deadline';
  return {
    title: words.machine(place),
    subtitle: [MODE_NAMES[machine.mode ?? 'parallel'], machine.group].filter(Boolean).join(' · '),
    facts: known({
      Jobs: count.toLocaleString(time.locale),
      Starts: count > 0 && time.at(start, 'start'),
      Finishes: count > 0 && time.at(finish, 'finish'),
      'Must start by': hasOneStart(machine) && latest,
      Slack: hasOneStart(machine) && slack < Infinity && time.span(slack),
    }),
  };
}

function hintFor({ timetable }: View, { work, decides }: Bar): string {
  if (work.state !== 'planned') return 'Right-click to report progress.';
  if (!movesWithMachine(timetable.plan, work)) return 'Drag to move it. Right-click for more.';
  return `${decides ? 'This work decides when the product is done. ' : ''}Drag to pin the machine’s start.`;
}

export function jobFacts({ timetable, solved: { words } }: View, work: TimedOperation): Fact[] {
  const { time } = words;
  const { step, start, finish, length, state } = work;
  const { done, due, lateBy } = timetable.product(work.product);
  const span = (amount?: number): string | false =>
    Boolean(amount) && time.span(toTicks(amount ?? 0, timetable.plan.unit));
  const paused = state === 'planned' ? finish - start - length : 0;
  return known({
    Status: state !== 'planned' && (state === 'started' ? 'Under way' : 'Finished'),
    [isPinned(work) ? 'Pinned to' : 'From']: time.at(start, 'start'),
    To: time.at(finish, finish > start ? 'finish' : 'start'),
    Takes: time.span(length) + (paused > 0 ? `, and pauses for ${time.span(paused)}` : ''),
    Changeover: work.changeover > 0 && `${time.span(work.changeover)} before it`,
    'Least wait': span(step?.wait),
    'Most wait': span(step?.maxWait),
    'Must start by': lateBy === 0 && work.latestStart < Infinity && time.at(work.latestStart, 'start'),
    [step ? 'Order done' : 'Done']: done !== finish && time.at(done, 'finish'),
    Due: due < Infinity && time.at(due, 'finish'),
    'Late by': lateBy > 0 && time.span(lateBy),
  });
}

function aboutJob(view: View, bar: Bar): Tooltip {
  const { work } = bar;
  const { words } = view.solved;
  const atOnce = severalAtOnce(view.timetable.plan.machines[work.machine]);
  return {
    title: `${jobName(words, work)} on ${words.machine(work.machine)}${atOnce ? ` (${atOnce})` : ''}`,
    subtitle: aboutProduct(view, work.product).subtitle,
    facts: jobFacts(view, work),
    hint: hintFor(view, bar),
  };
}
