import { Option, type Command } from 'commander';
import { inUnit } from '../../solver/plan/change/convert';
import { inItsOrder } from '../../solver/sequence/kept';
import { withScenario } from '../../solver/plan/change/scenario';
import { at, InputError, quoted } from '../../solver/plan/input-error';
import { GOALS, type Goal } from '../../solver/plan/types';
import { noticesOf } from '../../solver/text/notices';
import { isTableFile } from '../formats/in/files/extensions';
import type { Imported } from '../formats/in/import';
import { readPlanFile } from '../formats/plan-file';
import { importAsNewPlan, withTableFlags, type TableFlags } from './table-input';

export interface PlanFlags extends TableFlags {
  goal?: Goal;
  scenario?: string;
  json?: boolean;
}

export const FILE_ARGUMENT = [
  '<file>',
  'a plan (.tplan), or a spreadsheet (.xlsx, .csv, .tsv, .txt)',
] as const;

export const withPlanFlags = (command: Command): Command =>
  withTableFlags(command.argument(...FILE_ARGUMENT))
    .addOption(new Option('--goal <goal>', 'start as late or as early as possible').choices(GOALS))
    .option('--json', 'print JSON');

export const SCENARIO_FLAG = ['--scenario <name>', 'use this scenario and not the base plan'] as const;

/** The plan that the flags describe. Its notices wait, so that a refusal stays the only message. */
export async function loadPlan(file: string, flags: PlanFlags): Promise<Imported> {
  if (!isTableFile(file) && flags.start)
    throw new InputError(`--start is for spreadsheets, and ${quoted(file)} is a plan.`);
  const read = isTableFile(file)
    ? await importAsNewPlan(file, flags)
    : { plan: await readPlanFile(file), notices: [] };
  return at(file, () => {
    const base = { ...read.plan, ...(flags.goal && { goal: flags.goal }) };
    const { plan: chosen, skipped } = withScenario(
      flags.scenario === undefined ? base : inItsOrder(base),
      flags.scenario,
    );
    const aimed = flags.goal ? { ...chosen, goal: flags.goal } : chosen;
    const plan = flags.unit && flags.unit !== aimed.unit ? inUnit(aimed, flags.unit) : aimed;
    return { plan, notices: [...read.notices, ...skipped, ...noticesOf(plan)] };
  });
}
