import { Option, type Command } from 'commander';
import { InputError } from '../../solver/plan/input-error';
import { withOrders } from '../../solver/plan/orders';
import { toTicks } from '../../solver/plan/time/units';
import type { Bound, Plan } from '../../solver/plan/types';
import {
  OBJECTIVES,
  type Figures,
  type Objective,
  type Optimised,
  type Progress,
  type SearchSettings,
} from '../../solver/sequence/optimise/types';
import { counted } from '../../solver/text/lists';
import { TimeText } from '../../solver/text/time-text';
import { startSearch } from '../optimising/search';
import { FILE_ARGUMENT, loadPlan } from './input';
import { parseMoment, parseSeconds, wholeNumber } from './parsers';
import { refuseAsPlanName, writePlan } from './plan-output';
import { withTableFlags, type TableFlags } from './table-input';
import { aligned, EXIT, LOCALE, print, printJson, printNotices, warn } from './output';

interface OptimiseFlags extends TableFlags, Omit<SearchSettings, 'frozenUntil'> {
  output: string;
  freeze?: Bound;
  json?: boolean;
}

const MOST_THREADS = 256;
const MOST_SEED = 2 ** 31 - 1;

const NAMES: Record<Objective, string> = {
  lateness: 'Lateness × priority',
  makespan: 'Makespan',
  changeover: 'Changeovers',
};

/** Writes an amount in the plan's unit. */
function spanWriter(plan: Plan): (amount: number) => string {
  const time = new TimeText(plan, LOCALE);
  return (amount) => time.span(toTicks(amount, plan.unit));
}

/** One line that is written over and over, and only where a person is watching. */
function progressLine(plan: Plan, objective: Objective): { show(progress: Progress): void; clear(): void } {
  const { stderr } = process;
  const span = spanWriter(plan);
  const write = (text: string): void => {
    if (!stderr.isTTY) return;
    stderr.cursorTo(0);
    stderr.write(text.slice(0, (stderr.columns || Infinity) - 1));
    stderr.clearLine(1);
  };
  return {
    show({ seconds, best, bound }) {
      const found = best
        ? `${NAMES[objective]} ${span(best.value)}, ${best.lateCount} late`
        : 'No schedule yet';
      write(`${seconds.toFixed(0)} s  ${found}; bound ${span(bound)}  (Ctrl+C stops)`);
    },
    clear: () => write(''),
  };
}

async function searched(file: string, plan: Plan, settings: SearchSettings): Promise<Optimised | null> {
  const line = progressLine(plan, settings.objective);
  const search = startSearch(plan, settings, line.show);
  // Once only, so that a second Ctrl+C ends the program as usual.
  process.once('SIGINT', search.stop);
  try {
    return await search.result;
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file}: ${error.message}`) : error;
  } finally {
    line.clear();
  }
}

function printSummary(
  plan: Plan,
  { objective, output }: OptimiseFlags,
  result: Optimised,
  best: Figures,
): void {
  const { before, bound, isProven, isImproved, seconds, moves } = result;
  const span = spanWriter(plan);
  const row = (name: string, text: (figures: Figures) => string): string[] => [
    name,
    before ? text(before) : 'clash',
    text(best),
  ];
  print(
    aligned([
      ['', 'Before', 'After'],
      row('Late', ({ lateCount }) => String(lateCount)),
      ...OBJECTIVES.map((each) => row(NAMES[each], (figures) => span(figures[each]))),
    ]),
  );
  const limit = isProven
    ? 'No order of work is better.'
    : `No order of work can do better than ${span(bound)} (${objective}).`;
  print(`\n${limit}`);
  const effort = `${counted(moves, 'move')} in ${seconds.toFixed(1)} s`;
  print(`Wrote ${output}${isImproved ? '' : ' with the order of work that it had'}, after ${effort}.`);
}

async function optimiseFile(file: string, flags: OptimiseFlags): Promise<void> {
  const { output, objective, seconds, iterations, seed, threads, freeze } = flags;
  refuseAsPlanName(output);
  const { plan, notices } = await loadPlan(file, flags);
  const result = await searched(file, plan, {
    objective,
    seconds,
    iterations,
    seed,
    threads,
    frozenUntil: freeze,
  });
  if (!result) return;
  const { orders, before, best, bound, isProven } = result;
  if (orders) {
    const ordered = withOrders(
      plan,
      plan.machines.map(({ id }) => orders[id]),
    );
    await writePlan(output, ordered);
  }
  printNotices(notices);
  process.exitCode = best ? EXIT.solved : EXIT.noSolution;
  if (flags.json) {
    printJson({
      objective,
      before: before?.value ?? null,
      value: best?.value ?? null,
      bound,
      proven: isProven,
      seconds: result.seconds,
      moves: result.moves,
    });
  } else if (best) {
    printSummary(plan, flags, result, best);
  }
  if (!best)
    warn(
      `No order of work with a schedule was found, so nothing was written. "tropiplan solve" shows the conflicts.`,
    );
}

export function addOptimise(program: Command): void {
  withTableFlags(
    program
      .command('optimise')
      .alias('optimize')
      .description('find a better order of work, and write it into the plan'),
  )
    .argument(...FILE_ARGUMENT)
    .requiredOption('-o, --output <plan>', 'the plan file to write')
    .addOption(
      new Option('--objective <objective>', 'what to make least').choices(OBJECTIVES).default('lateness'),
    )
    .addOption(new Option('--seconds <number>', 'how long to search').argParser(parseSeconds).default(10))
    .addOption(
      new Option('--iterations <number>', 'moves for each thread to try, for a result that can be repeated')
        .argParser(wholeNumber(1, Number.MAX_SAFE_INTEGER))
        .conflicts('seconds'),
    )
    .option('--seed <number>', 'where the random choices begin (default: 0)', wholeNumber(0, MOST_SEED))
    .option(
      '--threads <number>',
      'how many threads search (default: one for each core)',
      wholeNumber(1, MOST_THREADS),
    )
    .option(
      '--freeze <time>',
      'leave alone whatever starts before this date and time, or number',
      parseMoment,
    )
    .option('--json', 'print JSON')
    .action(optimiseFile);
}
