import type { Conflict } from '../explain/conflict';
import type { Delay, Wait } from '../explain/delay';
import { pinnedStart } from '../schedule/compile';
import {
  constraintId,
  constraintKey,
  valueOf,
  type Constraint,
  type ConstraintId,
} from '../schedule/constraint';
import { someOf } from './lists';
import { Sentences } from './sentences';
import { datedLines, loopLines, workText, type SumLine } from './sums';

export interface ToldConflict {
  readonly headline: string;
  readonly lines: readonly SumLine[];
  /** The members that close off other ways out, and so have no line in the sum. */
  readonly others: readonly string[];
  readonly members: readonly ConstraintId[];
  readonly missed: ConstraintId;
}

/** Tells conflicts and delays in the planner's words. */
export class Story extends Sentences {
  conflict(conflict: Conflict): ToldConflict {
    const { members, missed, sum, isDated } = conflict;
    const told = new Set(
      sum.flatMap((addend) => (addend.kind === 'constraint' ? [constraintKey(addend.constraint)] : [])),
    );
    return {
      headline: this.headline(conflict),
      lines: isDated ? datedLines(this, sum) : loopLines(this, sum),
      others: members
        .filter((member) => !told.has(constraintKey(member)))
        .map((member) => this.constraint(member)),
      members: members.map((member) => constraintId(this.model, member)),
      missed: constraintId(this.model, missed),
    };
  }

  headline(conflict: Conflict): string {
    return conflict.isDated ? this.missedDate(conflict) : this.loop(conflict);
  }

  /** For a list of late products. What decides the date comes first. */
  delay(product: number, delay: Delay): string {
    const { alone, deciding, longer, down } = delay;
    const isOwnWork = alone > this.model.due[product] || !deciding;
    const sentences = [isOwnWork ? this.ownWork(product, delay) : this.wait(deciding)];
    if (down) {
      const { to, name } = down.period;
      const until = this.words.time.bound(to, 'finish');
      sentences.unshift(
        `${this.machineOf(down.operation)} is down until ${until}${name ? ` (${name})` : ''}.`,
      );
    }
    if (longer && !isOwnWork)
      sentences.push(
        `Before that it loses ${this.words.time.span(longer.loses)} at ${this.machineOf(longer.operation)}.`,
      );
    return sentences.join(' ');
  }

  private ownWork(product: number, { alone, work }: Delay): string {
    const { release, due, timeline, now } = this.model;
    const opening = Math.max(timeline.zero, now);
    const span = this.words.time.span(work);
    if (due[product] < opening)
      return `It was due before ${now > -Infinity ? 'now' : 'the plan starts'}, with ${span} of work to do.`;
    const material =
      release[product] > opening ? ` once its material arrives, ${this.time(release[product], 'start')}` : '';
    return `Even with no queues it is done only ${this.time(alone, 'finish')}: it has ${span} of work${material}.`;
  }

  private wait({ operation, loses, to, until }: Wait): string {
    const machine = this.machineOf(operation);
    const lost = this.words.time.span(loses);
    if (to?.kind === 'queue' || this.model.lead[operation] > 0)
      return `It waits ${lost} for ${machine}, behind ${this.order(this.before(operation))}, until ${this.time(until, 'start')}.`;
    const isOwn = to?.kind === 'step' || to?.kind === 'release' || to?.kind === 'now';
    if (to && !isOwn && to.kind !== 'availableFrom')
      return `It waits ${lost} before ${machine}: ${this.constraint(to)}.`;
    return `It loses ${lost} on ${machine}, which is not free for it sooner.`;
  }

  private missedDate({ missed, shortBy, sum }: Conflict): string {
    const { words, model } = this;
    const { kind, index } = missed;
    const short = `${words.time.span(shortBy)} short`;
    if (kind === 'pinned') {
      const soonest = this.time(pinnedStart(model, index, valueOf(model, missed)) + shortBy, 'start');
      return `${this.operation(index)} cannot start before ${soonest}, but is pinned to ${this.date(missed)}: ${short}.`;
    }
    if (kind !== 'due' && kind !== 'startBy')
      return `“${this.constraint(missed)}” can no longer hold: ${short}.`;

    const deadline = `${kind === 'due' ? 'is due' : 'must start by'} ${this.date(missed)}: ${short}.`;
    const [opening, work] = sum;
    const isDirect =
      sum.length === 3 && opening.kind === 'constraint' && opening.constraint.kind === 'availableFrom';
    if (isDirect && work.kind === 'work' && !model.steps[model.firstOperation[index]])
      return `${this.constraint(opening.constraint)} and ${workText(this, work)}, which ${deadline}`;
    const soonest = model[kind][index] + shortBy;
    return kind === 'due'
      ? `${words.product(index)} cannot be done before ${this.time(soonest, 'finish')}, but ${deadline}`
      : `${words.machine(index)} cannot start before ${this.time(soonest, 'start')}, but ${deadline}`;
  }

  private loop({ members, missed, shortBy, sum }: Conflict): string {
    const ofKind = (kind: Constraint['kind']): Constraint[] =>
      members.filter((member) => member.kind === kind);
    const short = shortBy === Infinity ? '' : this.words.time.span(shortBy);
    const isRouting = ({ kind }: Constraint): boolean =>
      kind === 'queue' || kind === 'step' || kind === 'needs';
    if (members.every(isRouting) && sum.length > 0) {
      const machines = (some: Constraint[]): string =>
        someOf([...new Set(some.map(({ index }) => this.machineOf(index)))]);
      if (ofKind('queue').length > 0)
        return `The order of work on ${machines(ofKind('queue'))} goes against the order of steps: these jobs would wait for one another for ever.`;
      if (ofKind('step').length > 0)
        return `Work on ${machines(ofKind('step'))} all hangs on one start, so these steps cannot follow one another.`;
    }
    if (!short || (sum.at(-1)?.reaches ?? 0) <= 0)
      return `The working hours leave no time at which “${this.constraint(missed)}” can hold${short && `: it is ${short} too tight`}.`;
    if (members.length === 1) return `“${this.constraint(missed)}” can never hold: it is ${short} too tight.`;
    const things = members.some(({ kind }) => kind === 'maxWait') ? 'steps and waits' : 'rules';
    return `These ${members.length} ${things} form a loop that is ${short} too tight.`;
  }
}
