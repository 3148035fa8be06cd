import { Option, type Command } from 'commander';
import { formatPlan } from '../../solver/plan/file/text';
import { freshId } from '../../solver/plan/ids';
import { InputError } from '../../solver/plan/input-error';
import { toTicks } from '../../solver/plan/time/units';
import type { Bound, Plan } from '../../solver/plan/types';
import { describeChange } from '../../solver/text/changes';
import { counted, someOf } from '../../solver/text/lists';
import { Wording } from '../../solver/text/wording';
import { writeSafely } from '../formats/disk';
import type { Imported } from '../formats/in/import';
import { FATES } from '../formats/in/options';
import type { Updated } from '../formats/in/update';
import type { UpdateSummary } from '../formats/in/update-summary';
import { readPlanFile } from '../formats/plan-file';
import { aligned, LOCALE, print, printJson, printNotices, warn } from './output';
import { parseMoment } from './parsers';
import { refuseAsPlanName, writePlan } from './plan-output';
import {
  importAsNewPlan,
  importFile,
  withTableFlags,
  type TableFlags,
  type UpdateFlags,
} from './table-input';

interface ImportFlags extends TableFlags, UpdateFlags {
  output?: string;
  update?: string;
  json?: boolean;
}

export function addImport(program: Command): void {
  withTableFlags(
    program.command('import').description('make a plan from a spreadsheet, or update one by name'),
  )
    .argument('<file>', 'a spreadsheet (.xlsx, .csv, .tsv, .txt)')
    .option('-o, --output <plan>', 'the plan file to write (default: print the plan)')
    .option('--update <plan>', 'start from this plan, and keep what the spreadsheet does not mention')
    .addOption(
      new Option(
        '--missing <fate>',
        'with --update, what becomes of work that the list lacks (default: keep)',
      ).choices(FATES),
    )
    .option(
      '--now <date-time>',
      'move now, so that work which has not begun is scheduled from then',
      parseMoment,
    )
    .option('--json', 'with --output, print what was written as JSON')
    .action(runImport);
  program
    .command('template')
    .description('write a workbook to fill in with orders')
    .requiredOption('-o, --output <file>', 'the workbook to write (.xlsx)')
    .action(async ({ output }: { output: string }) => {
      if (!output.toLowerCase().endsWith('.xlsx'))
        throw new InputError(`${output}: the name must end in .xlsx.`);
      const { templateWorkbook } = await import('../formats/template');
      await writeSafely(output, await templateWorkbook(), { keepBackup: true });
      print(`Wrote ${output}.`);
    });
}

async function runImport(file: string, flags: ImportFlags): Promise<void> {
  const { output, update } = flags;
  refuseAsPlanName(output);
  if (flags.missing && update === undefined) throw new InputError('--missing needs --update as well.');
  const base = update === undefined ? undefined : await readPlanFile(update);
  const result: Updated = base
    ? await updated(file, flags, base)
    : { ...(await importAsNewPlan(file, flags)), changes: [] };
  const { notices, summary } = result;
  // Without an id of its own, this week's calendar events would replace last week's.
  const plan = base || result.plan.id ? result.plan : { ...result.plan, id: freshId('plan') };
  if (output) await writePlan(output, plan);
  printNotices(notices);

  const before = new Wording(base ?? plan, LOCALE);
  const after = new Wording(plan, LOCALE);
  if (!output) {
    if (summary) warn(summaryText(summary, after));
    return print(formatPlan(plan).trimEnd());
  }
  const changes = result.changes.map((change) => describeChange(change, before, after));
  const machines = plan.machines.length;
  const products = plan.products.length;
  if (flags.json) return printJson({ output, machines, products, changes, notices, summary });
  for (const change of changes) print(change);
  if (summary) print(`\n${summaryText(summary, after)}\n`);
  const things = plan.products.some(({ steps }) => steps) ? 'order' : 'product';
  print(`Wrote ${output}: ${counted(machines, 'machine')}, ${counted(products, things)}.`);
}

async function updated(file: string, flags: ImportFlags, base: Plan): Promise<Updated> {
  if (flags.start && base.calendar)
    throw new InputError('--start is for a plan without a calendar, and the plan to update has one.');
  const { updatePlan } = await import('../formats/in/update');
  const result = await importFile(file, flags, (workbook, options) => updatePlan(workbook, options, base));
  return { ...result, notices: [...result.notices, ...updateNotices(result, flags)] };
}

function updateNotices({ plan, missing = [], hasProgress }: Imported, flags: ImportFlags): string[] {
  const { missing: fate = 'keep' } = flags;
  const hasSteps = plan.products.some(({ steps }) => steps);
  const orders = [...new Set(missing.filter(({ steps }) => steps.length === 0).map(({ name }) => name))];
  const steps = missing.flatMap(({ name, steps }) => steps.map((step) => `${name}, ${step}`));
  const become = { keep: 'left as they are', done: 'taken as done', cancelled: 'cancelled' }[fate];
  return [
    orders.length > 0 && `Not in the sheet, and ${become}: ${someOf(orders)}.`,
    steps.length > 0 && `Steps not in the sheet, and ${become}: ${someOf(steps)}.`,
    hasSteps &&
      missing.length > 0 &&
      !flags.missing &&
      'If they are over, use --missing done or --missing cancelled.',
    hasSteps &&
      (hasProgress || fate === 'done') &&
      flags.now === undefined &&
      'Now was not moved. Use --now to schedule what is left from then on.',
  ].filter((notice) => typeof notice === 'string');
}

function summaryText({ headline, orders }: UpdateSummary, { time, plan }: Wording): string {
  if (orders.length === 0) return headline;
  const shown = (bound: Bound | undefined): string =>
    bound === undefined ? '' : time.bound(bound, 'finish');
  const rows = orders.map(({ name, text, before, after, lateBy }) => [
    name,
    text,
    shown(before),
    shown(after),
    lateBy > 0 ? time.span(toTicks(lateBy, plan.unit)) : '',
  ]);
  return `${aligned([['Order', 'Change', 'Was to be done', 'Done', 'Late by'], ...rows])}\n\n${headline}`;
}
