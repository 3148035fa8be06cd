import type { Command } from 'commander';
import { at } from '../../solver/plan/input-error';
import { reportOf } from '../../solver/text/report';
import { delaysIn } from '../../solver/explain/delay';
import { isRouted } from '../../solver/schedule/model';
import { lateSummary } from '../../solver/text/verdict';
import { goalOf, shownModel, solve, type Solution } from '../../solver/explain/solve';
import type { Plan } from '../../solver/plan/types';
import { Story } from '../../solver/text/story';
import { Wording } from '../../solver/text/wording';
import { ExportedSchedule } from '../formats/out/schedule';
import { Tables, withoutEmptyColumns, type Table } from '../formats/out/tables';
import { loadPlan, SCENARIO_FLAG, withPlanFlags, type PlanFlags } from './input';
import { aligned, EXIT, LOCALE, print, printJson, printNotices } from './output';

export function printTrouble(plan: Plan, solution: Solution): void {
  const { model, trouble, timetable } = solution;
  if (!trouble) return;
  const words = new Wording(plan, LOCALE);
  const story = new Story(words, model);
  const delayOf = trouble.lateBy !== null && isRouted(model) ? delaysIn(shownModel(solution)) : null;
  if (timetable && delayOf) {
    print(`This plan does not fit: ${lateSummary(timetable, words.time)}.\n`);
    for (const product of timetable.late) {
      const lateBy = words.time.span(timetable.product(product).lateBy);
      print(`${words.product(product)} is ${lateBy} late. ${story.delay(product, delayOf(product))}`);
    }
    return;
  }
  print('This plan does not fit.');
  for (const { headline, lines, others } of trouble.conflicts.map((conflict) => story.conflict(conflict))) {
    print(`\n${headline}`);
    print(aligned(lines.map(({ text, adds, reaches }) => [`  ${text}`, adds, reaches])));
    for (const member of others) print(`  Also: ${member}`);
  }
  if (trouble.hasMoreConflicts) print('\nThere are more conflicts than these.');
  const { lateBy } = trouble;
  print(
    `\n${lateBy === null ? 'Later due dates alone would not help.' : `It fits if all due dates move by ${words.time.span(lateBy)}.`}`,
  );
}

function printSchedule(plan: Plan, solution: Solution, scenario: string | undefined): void {
  const source = new ExportedSchedule(plan, solution, { locale: LOCALE, scenario });
  const tables = new Tables(source);
  const printTable = (table: Table): void => {
    const { headings, rows } = withoutEmptyColumns(table);
    print(`\n${aligned([headings, ...rows.map((row) => row.map((value) => tables.text(value)))])}`);
  };
  const end = source.words.time.at(solution.timetable?.end ?? 0, 'finish');
  const summary = `${source.title}: all work ends at ${end} (goal: ${goalOf(plan)}, method: ${solution.method}).`;
  // The late orders of a routed plan have just been counted and listed.
  if (!source.warning) print(summary);
  else print(`\n${isRouted(solution.model) ? summary : `${source.warning}.`}`);
  printTable(isRouted(solution.model) ? tables.operations() : tables.machines());
  printTable(tables.products());
}

export function addSolve(program: Command): void {
  withPlanFlags(program.command('solve').description('show when everything must start'))
    .option(...SCENARIO_FLAG)
    .action(async (file: string, flags: PlanFlags) => {
      const { plan, notices } = await loadPlan(file, flags);
      const solution = at(file, () => solve(plan));
      printNotices(notices);
      process.exitCode = solution.trouble ? EXIT.noSolution : EXIT.solved;
      if (flags.json) return printJson(reportOf(solution));
      printTrouble(plan, solution);
      if (solution.trouble?.lateBy !== null) printSchedule(plan, solution, flags.scenario);
    });
}
