import { once } from '../../../solver/algebra/once';
import { solveAfter, type Solution } from '../../../solver/explain/solve';
import type { Changed } from '../../../solver/plan/change/apply';
import { withScenario } from '../../../solver/plan/change/scenario';
import { Rechecker } from '../../../solver/plan/file/recheck';
import { InputError } from '../../../solver/plan/input-error';
import type { Plan } from '../../../solver/plan/types';
import type { Shop } from '../../../solver/schedule/shop';
import { inItsOrder } from '../../../solver/sequence/kept';
import { Wording } from '../../../solver/text/wording';
import { QUESTIONS, type Job } from './queries';
import type { Subject } from './questions/question';

// A worker sees one version of a plan after another, and does not go through what they share twice.
const checker = new Rechecker();
let lastShop: Shop | undefined;

function solve(plan: Plan): Solution {
  const solution = solveAfter(lastShop, plan);
  lastShop = solution.model;
  return solution;
}

function subjectOf(open: () => Plan, scenario: string | null, locale: string): Subject {
  const base = once(() => inItsOrder(open()));
  const changed = once((): Changed => withScenario(scenario === null ? open() : base(), scenario));
  const solution = once((): Solution => solve(changed().plan));
  const words = once(() => new Wording(changed().plan, locale));
  return {
    scenario,
    locale,
    get base() {
      return base();
    },
    get plan() {
      return changed().plan;
    },
    get skipped() {
      return changed().skipped;
    },
    get solution() {
      return solution();
    },
    get words() {
      return words();
    },
  };
}

/** Answers questions about one version of a plan, checking and solving it no more than once. */
export class Answerer {
  private readonly plan: () => Plan;
  private readonly subjects = new Map<string | null, Subject>();

  constructor(plan: Plan | undefined) {
    this.plan = once(() => {
      if (!plan) throw new InputError('No plan is open.');
      checker.check(plan);
      return plan;
    });
  }

  async answer(job: Job): Promise<unknown> {
    const subject = this.subjects.get(job.scenario) ?? subjectOf(this.plan, job.scenario, job.locale);
    this.subjects.set(job.scenario, subject);
    const { answer }: { answer(subject: Subject, asked: object): unknown } = QUESTIONS[job.kind];
    return answer(subject, job);
  }
}
