import type { Command } from 'commander';
import { at } from '../../solver/plan/input-error';
import { listed } from '../../solver/text/lists';
import { fromTicks } from '../../solver/plan/time/units';
import type { Plan } from '../../solver/plan/types';
import { compareScenarios, type Comparison, type Displacement } from '../../solver/explain/compare';
import { withScenario } from '../../solver/plan/change/scenario';
import { Wording } from '../../solver/text/wording';
import { loadPlan, withPlanFlags, type PlanFlags } from './input';
import { aligned, LOCALE, print, printJson, printNotices } from './output';

function comparisonJson({ scenario, summary }: Comparison, { unit }: Plan): object {
  if (typeof summary === 'string') return { name: scenario, status: 'invalid', message: summary };
  const amount = (ticks: number | null): number | null => (ticks === null ? null : fromTicks(ticks, unit));
  const moved = (moves: readonly Displacement[]): object[] =>
    moves.map((move) => ({ ...move, by: amount(move.by) }));
  return {
    name: scenario,
    status: summary.fits ? 'feasible' : 'infeasible',
    lateBy: amount(summary.lateBy),
    makespan: amount(summary.makespan),
    leastSlack: amount(summary.leastSlack),
    movedMachines: moved(summary.machines),
    movedProducts: moved(summary.products),
    skipped: summary.skipped,
  };
}

function comparisonRow({ scenario, summary }: Comparison, { time }: Wording): string[] {
  const name = scenario ?? 'Base plan';
  if (typeof summary === 'string') return [name, 'cannot be read', '', '', summary];
  const { fits, lateBy, end, leastSlack, machines } = summary;
  const trouble = lateBy === null ? 'rules clash' : `${time.span(lateBy)} late`;
  return [
    name,
    fits ? 'yes' : `no: ${trouble}`,
    end === null ? '' : time.at(end, 'finish'),
    leastSlack === null ? '' : time.span(leastSlack),
    listed(machines, 3, (move) => `${move.name} ${time.signedSpan(move.by)}`),
  ];
}

export function addCompare(program: Command): void {
  withPlanFlags(program.command('compare').description('set the plan’s scenarios beside its base'))
    .argument('[scenarios...]', 'the scenarios to compare (default: all)')
    .action(async (file: string, names: string[], flags: PlanFlags) => {
      const { plan, notices } = await loadPlan(file, flags);
      for (const name of names) at(file, () => withScenario(plan, name));
      const scenarios = plan.scenarios?.filter(({ name }) => names.length === 0 || names.includes(name));
      const comparisons = at(file, () => compareScenarios({ ...plan, scenarios }));
      const skipped = comparisons.flatMap(({ scenario, summary }) =>
        typeof summary === 'string' ? [] : summary.skipped.map((text) => `${scenario}: ${text}`),
      );
      printNotices([...notices, ...skipped]);
      if (flags.json)
        return printJson({
          unit: plan.unit,
          scenarios: comparisons.map((each) => comparisonJson(each, plan)),
        });
      const words = new Wording(plan, LOCALE);
      print(
        aligned([
          ['Scenario', 'Fits', 'All work ends', 'Least slack', 'Starts that move'],
          ...comparisons.map((each) => comparisonRow(each, words)),
        ]),
      );
    });
}
