import type { Move, Refusal } from '../explain/move';
import type { Constraint } from '../schedule/constraint';
import type { Model } from '../schedule/model';
import { Sentences } from './sentences';
import type { Wording } from './wording';

/** Why an operation stays where it is. */
export function refusalText(words: Wording, model: Model, move: Move, refusal: Refusal): string {
  const say = new Sentences(words, model);
  switch (refusal.kind) {
    case 'begun':
      return 'Work that has begun stays where it is.';
    case 'wrong machine':
      return `${words.machine(move.machine)} cannot run it.`;
    case 'unworkable':
      return `${words.machine(move.machine)} is never open for long enough to run it.`;
    case 'same place':
      return 'That is its present place in the order of work.';
    case 'no sooner':
      return 'It starts as soon as it can in this place.';
    case 'already clashing':
      return 'The plan has a clash that this move does not end. Mend that first.';
    case 'must follow':
      return model.steps[refusal.other]?.fact
        ? `${say.operation(refusal.other)} is under way, and stays first.`
        : `It has to follow ${say.operation(refusal.other)}, which its earlier steps wait for.`;
    case 'must lead':
      return `It has to come before ${say.operation(refusal.other)}, which waits for its later steps.`;
    case 'clash':
      return clashText(say, move, refusal.constraints);
  }
}

function clashText(say: Sentences, move: Move, constraints: readonly Constraint[]): string {
  const { words, model } = say;
  const { rules = [], coordinations = [] } = model.plan;
  const find = (...kinds: Constraint['kind'][]): Constraint | undefined =>
    constraints.find(
      ({ kind, index }) => kinds.includes(kind) && (kind !== 'pinned' || index !== move.operation),
    );
  const limit = find('pinned', 'maxWait', 'startBy', 'maxGap') ?? find('minGap', 'coordination');
  switch (limit?.kind) {
    case 'pinned':
      return `${say.operation(limit.index)} is pinned, and could not start then.`;
    case 'maxWait':
      return `${say.operation(limit.index)} would wait for longer than its most wait.`;
    case 'startBy':
      return `${words.machine(limit.index)} could not start by the time set for it.`;
    case 'minGap':
    case 'maxGap':
      return `It would break the rule that ${words.rule(rules[limit.index])}.`;
    case 'coordination':
      return `It would break the rule that ${words.coordination(coordinations[model.pairs[limit.index].coordination])}.`;
    default:
      return 'Some work would have to wait for itself.';
  }
}
