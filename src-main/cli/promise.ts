import type { Command } from 'commander';
import { at } from '../../solver/plan/input-error';
import { modelOfPlan } from '../../solver/explain/solve';
import { soonestDone } from '../../solver/explain/promise';
import { Wording } from '../../solver/text/wording';
import { findIn } from './find';
import { loadPlan, SCENARIO_FLAG, withPlanFlags, type PlanFlags } from './input';
import { EXIT, LOCALE, print, printJson, printNotices } from './output';

async function runPromise(file: string, wanted: string, flags: PlanFlags): Promise<void> {
  const { plan, notices } = await loadPlan(file, flags);
  const product = at(file, () => findIn(plan, 'products', wanted));
  const model = at(file, () => modelOfPlan(plan));
  const ticks = at(file, () => soonestDone(model, product));
  const words = new Wording(plan, LOCALE);
  const name = words.product(product);
  const { timeline } = model;
  const { clock } = words.time;
  if (ticks === null) {
    printNotices(notices);
    process.exitCode = EXIT.noSolution;
    if (flags.json) printJson({ earliest: null, earliestAt: clock && null });
    else print(`Nothing can be promised for ${name}: even without its due date, it has no schedule.`);
    return;
  }
  const done = at(`${file}: the promise`, () => timeline.momentOf(ticks, 'finish'));
  const earliestAt = at(`${file}: the promise`, () => clock?.zone.isoText(done));
  printNotices(notices);
  if (flags.json) printJson({ earliest: timeline.amountAt(ticks), earliestAt });
  else print(`${name} can be done by ${words.time.at(done, 'finish')}, with every other promise kept.`);
}

export function addPromise(program: Command): void {
  withPlanFlags(
    program.command('promise').description('the soonest a product can be done, with all else kept'),
  )
    .argument('<product>', 'its id or name')
    .option(...SCENARIO_FLAG)
    .action(runPromise);
}
