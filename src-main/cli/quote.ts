import { Option, type Command } from 'commander';
import { quotesFor, WAYS, type Quote, type Quotes, type Way } from '../../solver/explain/quote';
import { solve } from '../../solver/explain/solve';
import { IdSource, nameKey } from '../../solver/plan/ids';
import { at, InputError, quoted } from '../../solver/plan/input-error';
import { shapeOf } from '../../solver/plan/new-plan';
import { groupsOf } from '../../solver/plan/routing';
import { rushOrder, workOf, type Work } from '../../solver/plan/rush-order';
import { fromTicks } from '../../solver/plan/time/units';
import { nameOf, type Bound, type Plan, type Product } from '../../solver/plan/types';
import { tellQuotes } from '../../solver/text/quote';
import { readDuration } from '../../solver/text/read-duration';
import { Wording } from '../../solver/text/wording';
import { findIn } from './find';
import { loadPlan, SCENARIO_FLAG, withPlanFlags, type PlanFlags } from './input';
import { EXIT, LOCALE, print, printJson, printNotices } from './output';
import { each, parseMoment } from './parsers';
import { refuseAsPlanName, writePlan } from './plan-output';

interface QuoteFlags extends PlanFlags {
  like?: string;
  step?: string[];
  name: string;
  quantity?: string;
  material?: Bound;
  family?: string;
  accept?: Way;
  output?: string;
}

const MOST_SUFFERERS = 20;

export function addQuote(program: Command): void {
  withPlanFlags(program.command('quote').description('the dates that a new order can be promised for'))
    .option('--like <order>', 'take the steps, quantity and family of this order, by id or name')
    .addOption(
      new Option(
        '--step <step>',
        'MACHINE=SET-UP or MACHINE=SET-UP+PER-PIECE, once for each step; a group will do',
      )
        .argParser(each(String))
        .conflicts('like'),
    )
    .option('--quantity <number>', 'how many pieces')
    .option('--material <date-time>', 'when its material arrives', parseMoment)
    .option('--family <family>', 'its family, for changeovers')
    .option('--name <name>', 'its name', 'Rush order')
    .addOption(
      new Option('--accept <way>', 'add the order with this date, and write the plan to --output')
        .choices(WAYS)
        .conflicts('scenario'),
    )
    .option('-o, --output <plan>', 'the plan file to write')
    .option(...SCENARIO_FLAG)
    .action(runQuote);
}

async function runQuote(file: string, flags: QuoteFlags): Promise<void> {
  const { accept, output } = flags;
  if (flags.like === undefined && !flags.step)
    throw new InputError('Say what the order is, with --like or --step.');
  if ((accept === undefined) !== (output === undefined))
    throw new InputError('--accept and --output go together.');
  refuseAsPlanName(output);
  const { plan, notices } = await loadPlan(file, flags);
  const source = at(file, () =>
    flags.like === undefined ? undefined : plan.products[findIn(plan, 'products', flags.like)],
  );
  const order = orderOf(plan, flags, source);
  const quotes = at(file, () => quotesFor(solve(plan), order));
  const accepted = accept && quotes[accept];
  if (accepted && output) await writePlan(output, accepted.solution.model.plan);

  printNotices(notices);
  if (source?.needs?.length)
    printNotices([
      `The parts that ${quoted(nameOf(source))} needs are not made again. Give their date with --material.`,
    ]);
  process.exitCode = quotes[accept ?? 'first'] ? EXIT.solved : EXIT.noSolution;
  if (flags.json)
    return printJson({
      unit: plan.unit,
      ...Object.fromEntries(WAYS.map((way) => [way, quoteJson(quotes[way])])),
    });
  printQuotes(plan, quotes);
  if (output) print(accepted ? `Wrote ${output}.` : 'Nothing was written.');
}

function orderOf(plan: Plan, flags: QuoteFlags, source: Product | undefined): Product {
  const isRouted = source ? source.steps !== undefined : shapeOf(plan) === 'steps';
  const typed = (flags.step ?? []).map((text) =>
    at(`--step ${quoted(text)}`, () => readStep(plan, text, isRouted)),
  );
  if (flags.quantity !== undefined && !(Number(flags.quantity) > 0 && Number(flags.quantity) < Infinity))
    throw new InputError(`--quantity: ${quoted(flags.quantity)} is not a number above 0.`);
  if (flags.quantity !== undefined && !isRouted)
    throw new InputError(
      '--quantity is for orders with steps. A product of a matrix has one time on each machine.',
    );
  if (typeof flags.material === 'string' && !plan.calendar)
    throw new InputError('--material is a date, but the plan has no calendar. Give a time from its start.');
  const fields = {
    id: unusedId(plan, flags.name),
    name: flags.name,
    quantity: flags.quantity === undefined ? source?.quantity : Number(flags.quantity),
    family: flags.family ?? source?.family,
    release: flags.material,
  };
  return rushOrder(fields, source ? workOf(source) : typed, isRouted);
}

/** Its steps' ids begin with its own, so no id in the plan may begin so. */
function unusedId({ products }: Plan, name: string): string {
  const taken = products.flatMap(({ id, steps = [] }) => [id, ...steps.map((step) => step.id)]);
  const ids = new IdSource([]);
  for (;;) {
    const id = ids.next(name);
    if (!taken.some((other) => other === id || other.startsWith(`${id}-`))) return id;
  }
}

function readStep(plan: Plan, text: string, isRouted: boolean): Work {
  const [, place, setUp, perPiece] = /^(.+)=([^=+]+)(?:\+([^=+]+))?$/.exec(text) ?? [];
  if (place === undefined)
    throw new InputError('write it as MACHINE=SET-UP or MACHINE=SET-UP+PER-PIECE, such as Saw=30min+2min.');
  if (perPiece !== undefined && !isRouted)
    throw new InputError('a product of a matrix has no time per piece.');
  const amount = (time: string): number =>
    fromTicks(readDuration(time, { unit: plan.unit, decimalMark: '.' }), plan.unit);
  const isMachine = plan.machines.some(
    (machine) => machine.id === place || nameKey(nameOf(machine)) === nameKey(place),
  );
  const groups = isRouted && !isMachine ? [...groupsOf(plan.machines).keys()] : [];
  const group = groups.find((name) => nameKey(name) === nameKey(place));
  return {
    ...(group === undefined ? { machine: plan.machines[findIn(plan, 'machines', place)].id } : { group }),
    duration: amount(setUp),
    ...(perPiece !== undefined && { each: amount(perPiece) }),
  };
}

function quoteJson(quote: Quote | null): object | null {
  if (!quote) return null;
  const { done, effect, solution } = quote;
  const { timeline, plan } = solution.model;
  return {
    done: timeline.amountAt(done),
    doneAt: timeline.clock?.zone.isoText(timeline.momentOf(done, 'finish')),
    moved: effect.moved,
    worse: effect.worse.map(({ product, was, lateBy }) => ({
      id: plan.products[product].id,
      name: nameOf(plan.products[product]),
      wasLateBy: fromTicks(was, plan.unit),
      lateBy: fromTicks(lateBy, plan.unit),
    })),
  };
}

function printQuotes(plan: Plan, quotes: Quotes): void {
  for (const { title, date, note, sufferers } of tellQuotes(new Wording(plan, LOCALE), quotes)) {
    const unnamed = sufferers.length - MOST_SUFFERERS;
    const lines = [...sufferers.slice(0, MOST_SUFFERERS), unnamed > 0 ? `and ${unnamed} more` : '', note];
    print([`${title}: ${date ?? 'no date'}`, ...lines.filter((line) => line !== '')].join('\n  '));
  }
}
