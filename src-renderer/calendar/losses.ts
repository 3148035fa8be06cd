import { allSteps, nameOf, type Machine, type Plan } from '../../solver/window/plan';
import { counted, listed } from '../../solver/window/text';

/** What a plan can no longer say once it counts plain numbers, so that its schedule may change. */
export function lostWithCalendar({
  machines,
  products,
  rules = [],
  scenarios = [],
  calendar,
}: Plan): string[] {
  const on = (what: string, has: (machine: Machine) => unknown): string[] => {
    const having = machines.filter(has);
    return having.length > 0 ? [`${what} ${listed(having, 3, nameOf)}`] : [];
  };
  const ifAny = (count: number, text: string): string[] => (count > 0 ? [text] : []);
  const hasBreaks = Boolean(calendar?.shifts?.length || calendar?.closed?.length);
  const waits = allSteps(products).filter(({ wait, maxWait }) => wait || maxWait !== undefined).length;
  const elapsed = rules.filter((rule) => rule.elapsed).length;
  const withHours = scenarios.filter(({ changes }) =>
    changes.some((change) => 'from' in change || ('path' in change && isAboutHours(change.path))),
  );
  return [
    ...on('The own hours of', ({ shifts }) => shifts),
    ...on('Downtime on', ({ closed }) => closed?.length),
    ...on('Overtime on', ({ open }) => open?.length),
    ...(hasBreaks
      ? ifAny(waits, `Nights and weekends no longer count in ${counted(waits, 'wait')} between steps`)
      : []),
    ...(hasBreaks
      ? ifAny(elapsed, `Nights and weekends no longer count in ${counted(elapsed, 'rule')}`)
      : []),
    ...withHours.map(({ name }) => `Changes to hours in the scenario “${name}”`),
  ];
}

const isAboutHours = ([list, , field]: readonly string[]): boolean =>
  list === 'machines' && ['shifts', 'open', 'closed'].includes(field);
