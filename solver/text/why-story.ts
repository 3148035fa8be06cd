import type { Addend } from '../explain/chain';
import type { Chain, Why } from '../explain/why';
import { machineOfVariable } from '../schedule/model';
import { NONE } from '../schedule/shop';
import type { Sentences } from './sentences';
import { closedText, datedLines, type SumLine } from './sums';

export interface ToldWhy {
  readonly headline: string;
  /** What it waits for last of all, where it has a start of its own. */
  readonly cause: string | null;
  readonly range: string;
  readonly growth: string | null;
  readonly chains: readonly { readonly title: string; readonly lines: readonly SumLine[] }[];
}

/** `keeps` names what the growth must not break: "the plan still fits". */
export function tellWhy(say: Sentences, why: Why, keeps: string): ToldWhy {
  const { words, model } = say;
  const { event, operation, variable, heldBack, deadline } = why;
  const fact = model.steps[operation]?.fact;
  if (variable === NONE && fact) {
    const until = say.time(fact.end, 'finish');
    const headline = `${say.operation(operation)} ${fact.isFinished ? `was finished ${until}` : `is running on ${say.machineOf(operation)} until ${until}`}.`;
    return {
      headline,
      cause: null,
      range: `It started ${say.time(fact.start, 'start')}.`,
      growth: null,
      chains: [],
    };
  }
  const isOwn = model.operationOf[variable] !== NONE;
  const machine = words.machine(machineOfVariable(model, variable));
  const starter = isOwn ? say.operation(operation) : machine;
  const headline =
    event.kind === 'done'
      ? `${words.product(event.index)} is done ${say.time(why.time, 'finish')}, when it leaves ${machine}.`
      : `${starter} starts ${say.time(why.time, 'start')}${isOwn ? ` on ${machine}` : ''}.`;
  const room =
    why.growth === Infinity ? 'any time longer' : `up to ${words.time.span(why.growth ?? 0)} longer`;
  const growth = why.growth === 0 ? 'cannot take any longer' : `can take ${room} and ${keeps}`;
  // That it cannot move says as much.
  const isStuck = isOwn && why.growth === 0 && why.soonest === why.latest;
  const isHeldThere = why.time === why.soonest;
  return {
    headline,
    cause:
      isOwn && heldBack && isHeldThere
        ? causeOf(say, heldBack.sum, event.kind === 'done' ? 'Its last step' : 'It')
        : null,
    range: rangeOf(say, why),
    growth: why.growth === null || isStuck ? null : `${say.order(operation)} on ${machine} ${growth}.`,
    chains: [
      heldBack && { title: `Why ${starter} starts no sooner`, lines: chainLines(say, heldBack) },
      deadline && {
        title: `Why ${starter} must start by ${say.time(why.latestStart, 'start')}`,
        lines: datedLines(say, deadline.sum),
      },
    ].filter((chain) => chain !== null),
  };
}

function chainLines(say: Sentences, { from, sum }: Chain): SumLine[] {
  const lines = datedLines(say, sum);
  if (!from) return lines;
  const text = `${say.words.machine(machineOfVariable(say.model, from.variable))} starts as late as it can`;
  return [{ text, adds: '', reaches: say.time(from.start, 'start') }, ...lines];
}

function noRangeText(say: Sentences, { event }: Why): string {
  if (event.kind === 'done' && say.isLate(event.index))
    return 'In this order of work it can be done no sooner, and any delay makes it later still.';
  const hasLate = say.model.plan.products.some((_, product) => say.isLate(product));
  return `It cannot move without ${hasLate ? 'making something late or later,' : 'missing a date'} or breaking a rule.`;
}

function rangeOf(say: Sentences, why: Why): string {
  const { event, soonest, latest, variable } = why;
  const edge = event.kind === 'done' ? 'finish' : 'start';
  const verb = event.kind === 'done' ? 'be done' : 'start';
  if (soonest === latest) return noRangeText(say, why);
  if (latest === Infinity) return `It can ${verb} at any time from ${say.time(soonest, edge)}.`;
  const { hours } = say.model.machines[machineOfVariable(say.model, variable)];
  const range = say.words.time.span(hours.between(soonest, latest));
  return `It can ${verb} from ${say.time(soonest, edge)} to ${say.time(latest, edge)}, a range of ${range}.`;
}

function causeOf(say: Sentences, sum: readonly Addend[], subject: string): string | null {
  const at = sum.findLastIndex(({ kind }) => kind === 'constraint');
  const addend = sum[at];
  if (addend?.kind !== 'constraint') return null;
  const { kind, index } = addend.constraint;
  const until = say.time(sum[at - 1]?.reaches ?? addend.reaches, 'finish');
  const span = say.words.time.span(addend.adds);
  const last = sum[sum.length - 1];
  const closed =
    last.kind === 'closed'
      ? ` Then ${say.words.machine(machineOfVariable(say.model, last.variable))} ${closedText(say, last.variable, last)}.`
      : '';
  if (kind === 'queue') {
    const changeover = addend.adds > 0 ? ` and then changes over for ${span}` : '';
    return `${subject} waits for ${say.machineOf(index)}, which has ${say.order(say.before(index))} until ${until}${changeover}.${closed}`;
  }
  if (kind === 'step') {
    const wait = addend.adds > 0 ? `, and then ${span} more` : '';
    return `${subject} waits for the step before, which is on ${say.machineOf(index - 1)} until ${until}${wait}.${closed}`;
  }
  return `${say.constraint(addend.constraint)}.${closed}`;
}
