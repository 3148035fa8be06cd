import { nameOf, type Machine } from '../../../../solver/plan/types';
import { severalAtOnce } from '../../../../solver/text/modes';
import { markup, xmlDocument } from '../markup';
import type { ExportedSchedule } from '../schedule';
import { ProjectCalendars, STANDARD_UID } from './calendars';
import { clipped, dateTime, element, elements, IN_HOURS } from './elements';
import { ProjectTasks } from './tasks';

const WORK_RESOURCE = 1;

const LONGEST_NAME = 200;

/** Project takes `,;[]` for the marks between and after resources, and two of one name for the same. */
function resourceNames(machines: readonly Machine[]): string[] {
  const taken = new Set<string>();
  return machines.map((machine, at) => {
    const plain = nameOf(machine).replace(/[,;[\]\s]+/g, ' ');
    const stem = [...plain].slice(0, LONGEST_NAME).join('').trim() || `Machine ${at + 1}`;
    let name = stem;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${stem} (${copy})`;
    taken.add(name.toLowerCase());
    return name;
  });
}

export function toProjectXml(source: ExportedSchedule): string {
  const { plan, title, warning, work } = source;
  const names = resourceNames(plan.machines);
  const calendars = new ProjectCalendars(source.clockFor('Microsoft Project XML'), plan.machines, names);
  const tasks = new ProjectTasks(source, calendars);
  const resources = plan.machines.map((machine, at) => {
    const atOnce = severalAtOnce(machine);
    return element('Resource', {
      UID: at + 1,
      ID: at + 1,
      Name: names[at],
      Type: WORK_RESOURCE,
      IsNull: 0,
      Group: machine.group && clipped(machine.group),
      MaxUnits: atOnce ? Math.max(1, work[at].length) : 1,
      CanLevel: 0,
      CalendarUID: calendars.bases[at].uid,
      Notes: atOnce && `Takes jobs ${atOnce}`,
    });
  });
  const { start } = calendars.standard.clock;
  const first = tasks.all.reduce((least, { from }) => Math.min(least, from), start);
  const last = tasks.all.reduce((most, { to }) => Math.max(most, to), start);
  const project = elements({
    Name: clipped(title),
    Title: clipped(warning ? `${warning}. ${title}` : title),
    ScheduleFromStart: 1,
    StartDate: dateTime(first),
    FinishDate: dateTime(last),
    CalendarUID: STANDARD_UID,
    DurationFormat: IN_HOURS,
    HonorConstraints: 1,
    Calendars: calendars.elements([first, last]),
    Tasks: tasks.elements(),
    Resources: resources,
    Assignments: tasks.assignments(),
  });
  return xmlDocument(markup`<Project xmlns="http://schemas.microsoft.com/project">\n${project}</Project>`);
}
