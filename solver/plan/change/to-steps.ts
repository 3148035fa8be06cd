import { checkedPlan } from '../file/parse';
import { IdSource } from '../ids';
import { attempt, InputError } from '../input-error';
import { allSteps, indexById } from '../places';
import { EVENT_SUBJECTS, eventParts, hasOneStart } from '../types';
import type { Change, Machine, Plan, Product, Rule, Step, Unread } from '../types';
import { applyChanges } from './apply';
import { withFields } from './copies';
import { differences } from './diff';
import { withoutLooseEnds } from './loose-ends';
import { rulesOnSteps } from './rules-on-steps';

export interface ConversionChoices {
  /** What a machine becomes that takes all its work in one batch. One that works in a run becomes a `queue`. */
  readonly batchesBecome: 'queue' | 'unlimited';
  /** Whether a machine keeps its one start where a rule or its `startBy` needs that. If not, see `carried`. */
  readonly keepsRules: boolean;
}

export interface Conversion {
  readonly plan: Plan;
  /** The machines that a rule or a `startBy` ties to one start, in the base or in a scenario. */
  readonly tied: readonly Machine[];
  /** The ids of the base's rules on machines that live on as rules on steps. Any others on a changed machine go. */
  readonly carried: readonly string[];
  /** The names of the scenarios whose changes had to be put in terms of steps. */
  readonly rewritten: readonly string[];
}

const CELL = 'durations.';

const machinesIn = ({ first, then }: Rule): string[] =>
  [first, then].map(eventParts).flatMap(({ kind, id }) => (EVENT_SUBJECTS[kind] === 'machine' ? [id] : []));

const tiedIn = ({ machines, rules = [] }: Plan): string[] => [
  ...machines.filter(({ startBy }) => startBy !== undefined).map(({ id }) => id),
  ...rules.flatMap(machinesIn),
];

function unreadWithout(
  { unread = {} }: { unread?: Unread },
  goes: (cell: string) => boolean,
): Unread | undefined {
  const kept = Object.entries(unread).filter(([cell]) => !goes(cell));
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

/** Whether a change speaks of the matrix, of a machine's one start, or of an order of products. */
function needsRewriting(change: Change): boolean {
  if (change.kind === 'reorder') return change.list === 'machines';
  if (!('path' in change)) return false;
  const [head, , field] = change.path;
  if (head === 'products') return [undefined, 'durations', 'unread'].includes(field);
  return head === 'rules' || (head === 'machines' && [undefined, 'mode', 'order', 'startBy'].includes(field));
}

/** Converts the base and its scenarios alike, so that the same work has the same id in all of them. */
class Converter {
  private readonly ids: IdSource;
  private readonly given = new Map<string, string>();

  constructor(
    versions: readonly Plan[],
    private readonly batchesBecome: ConversionChoices['batchesBecome'],
    private readonly unchanged: ReadonlySet<string>,
  ) {
    const products = versions.flatMap((plan) => plan.products);
    const steps = allSteps(products);
    this.ids = new IdSource([...products, ...steps, ...versions.flatMap(({ rules = [] }) => rules)]);
  }

  converted(plan: Plan): Pick<Conversion, 'plan' | 'carried'> {
    const places = indexById(plan.machines);
    const inMatrix = new Set(plan.products.filter(({ durations }) => durations).map(({ id }) => id));
    const products = plan.products.map((product) =>
      product.durations ? this.order(product, places) : product,
    );
    const machines = plan.machines.map((machine) => this.machine(machine, inMatrix));
    const carried: string[] = [];
    const rules = plan.rules?.flatMap((rule) => {
      const isLoosened = machinesIn(rule).some((id) => !this.unchanged.has(id));
      const onSteps = isLoosened ? rulesOnSteps(rule, products, (step) => this.idFor(rule.id, step)) : [];
      if (onSteps.length === 0) return [rule];
      carried.push(rule.id);
      return onSteps;
    });
    const routed = withFields(plan, { version: 2, machines, products, rules });
    return { plan: withoutLooseEnds(routed).plan, carried };
  }

  private idFor(...parts: string[]): string {
    const key = JSON.stringify(parts);
    const id = this.given.get(key) ?? this.ids.next(parts.join(' '));
    this.given.set(key, id);
    return id;
  }

  private order(product: Product, places: ReadonlyMap<string, number>): Product {
    const cells = Object.entries(product.unread ?? {}).filter(([cell]) => cell.startsWith(CELL));
    const times = new Map<string, Pick<Step, 'duration' | 'unread'>>([
      ...Object.entries(product.durations ?? {}).map(([id, duration]) => [id, { duration }] as const),
      ...cells.map(([cell, text]) => [cell.slice(CELL.length), { unread: { duration: text } }] as const),
    ]);
    const steps = [...times]
      .sort(([a], [b]) => (places.get(a) ?? 0) - (places.get(b) ?? 0))
      .map(([machine, time]) => ({ id: this.idFor(product.id, machine), machine, ...time }));
    const unread = unreadWithout(product, (cell) => cell.startsWith(CELL));
    return withFields(product, { durations: undefined, steps, unread });
  }

  private machine(machine: Machine, inMatrix: ReadonlySet<string>): Machine {
    const order = machine.order?.map((id) => (inMatrix.has(id) ? this.idFor(id, machine.id) : id));
    if (!hasOneStart(machine) || this.unchanged.has(machine.id)) return withFields(machine, { order });
    const mode = machine.mode === 'sequential' ? 'queue' : this.batchesBecome;
    return withFields(machine, { order, mode, unread: unreadWithout(machine, (cell) => cell === 'startBy') });
  }
}

/**
 * Gives each product of the matrix a step on each of its machines, in the machines' order, and gives each
 * job its own start. Throws an `InputError` if the result is more than a plan can hold.
 */
export function convertToSteps(plan: Plan, { batchesBecome, keepsRules }: ConversionChoices): Conversion {
  const { scenarios = [], ...base } = plan;
  const views = scenarios.map(({ changes }) => {
    const changed = changes.some(needsRewriting) ? attempt(() => applyChanges(base, changes)) : undefined;
    return changed instanceof InputError ? undefined : changed?.plan;
  });
  const versions = [base, ...views.filter((view) => view !== undefined)];
  const tiedIds = new Set(versions.flatMap(tiedIn));
  const converter = new Converter(versions, batchesBecome, keepsRules ? tiedIds : new Set());
  const { plan: converted, carried } = converter.converted(base);
  const following = scenarios.map((scenario, at) => {
    const view = views[at];
    return view ? { ...scenario, changes: differences(converted, converter.converted(view).plan) } : scenario;
  });
  return {
    plan: checkedPlan(withFields(converted, { scenarios: plan.scenarios && following })),
    tied: plan.machines.filter((machine) => tiedIds.has(machine.id) && hasOneStart(machine)),
    carried,
    rewritten: scenarios.filter((_, at) => views[at]).map(({ name }) => name),
  };
}
