import { DAY, HOUR } from '../../../../solver/plan/time/units';
import { elementsOf, fieldsOf, textsOf } from './support';

// Works out each task's finish from its pin, its duration and the file's calendars alone. It has two habits
// of ProjectLibre's: a finish at a break is put at the break's end, unless the day has no more work, and
// a day from Monday to Friday with no hours gets office hours.

const OFFICE_HOURS = [
  [8 * HOUR, 12 * HOUR],
  [13 * HOUR, 17 * HOUR],
];

const instant = (text) => Date.parse(`${text}Z`);
const timeOfDay = (text) => instant(`1970-01-01T${text}`);

function hoursOn(calendar, day) {
  const days = elementsOf([calendar], 'WeekDay');
  const weekday = new Date(day).getUTCDay();
  const dated = days.find((each) => instant(textsOf([each], 'FromDate')[0]) === day);
  const hours = elementsOf([dated ?? days[weekday]], 'WorkingTime')
    .map(fieldsOf)
    .map(({ FromTime, ToTime }) => [timeOfDay(FromTime), timeOfDay(ToTime) || DAY]);
  return !dated && hours.length === 0 && weekday % 6 !== 0 ? OFFICE_HOURS : hours;
}

const common = (one, other) =>
  one
    .flatMap(([from, to]) => other.map(([start, end]) => [Math.max(from, start), Math.min(to, end)]))
    .filter(([from, to]) => from < to);

function finishOf(start, duration, calendars) {
  const [hours, minutes, seconds] = duration.match(/\d+/g).map(Number);
  let left = ((hours * 60 + minutes) * 60 + seconds) * 1000;
  for (let day = start - (start % DAY); ; day += DAY) {
    const periods = calendars.map((each) => hoursOn(each, day)).reduce(common, [[start - day, Infinity]]);
    if (left === 0 && periods.length === 0) return start;
    for (const [at, [from, to]] of periods.entries()) {
      if (left < to - from || (left === to - from && at === periods.length - 1)) return day + from + left;
      left -= to - from;
    }
  }
}

export function rescheduled(xml) {
  const byUid = (tag) => new Map(elementsOf(xml, tag).map((each) => [fieldsOf(each).UID, each]));
  const [calendars, tasks, resources] = ['Calendar', 'Task', 'Resource'].map(byUid);
  return elementsOf(xml, 'Assignment')
    .map(fieldsOf)
    .map(({ TaskUID, ResourceUID }) => {
      const task = fieldsOf(tasks.get(TaskUID));
      const uids = [task.CalendarUID, fieldsOf(resources.get(ResourceUID)).CalendarUID];
      const applying = uids.filter((uid) => uid !== '-1').map((uid) => calendars.get(uid));
      const finish = finishOf(instant(task.ConstraintDate), task.Duration, applying);
      return { name: task.Name, written: task.Finish, found: new Date(finish).toISOString().slice(0, 19) };
    });
}
