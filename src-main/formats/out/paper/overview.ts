import type { Period } from '../../../../solver/plan/time/open-periods';
import { MINUTE } from '../../../../solver/plan/time/units';
import { startOfDay } from '../../../../solver/plan/time/zone';
import type { TimedOperation } from '../../../../solver/schedule/timetable';
import { listed } from '../../../../solver/text/lists';
import { liesIn } from '../../../../solver/text/paper-choice';
import { svgOf, type Drawing } from '../chart/frame';
import { ShopChart, spanOf } from '../chart/shop-chart';
import { markup, type Content, type Markup } from '../markup';
import { lateList, lateSheet } from './late-list';
import { labelledValues, named, type Page } from './page';

/** In the chart's units. It fits A4 and Letter alike, once the chart is scaled to the page's width. */
const CHART_ROOM = 605;
const LATE_LIST = { heading: 66, row: 10, line: 14, lettersToALine: 72 };
const MOST_LATE_SHARING = 12;
const ROOM_FOR_A_LINE = 22;
const LONG_TITLE = 60;
const MOST_LATE_NAMED = 5;

/** The chosen days as far as they have work. Days before now are left out unless they were asked for. */
function extentOf({ source, period, time }: Page): Period {
  const { plan, timetable, work } = source;
  const zone = time.clock?.zone;
  const now = source.momentOf(plan.now);
  const today = zone && now > -Infinity ? zone.instantAt(startOfDay(zone.wallAt(now))) : now;
  const from = period[0] > -Infinity ? period[0] : Math.min(today, timetable.end - MINUTE);
  const shown = work.flat().filter((operation) => liesIn(operation, [from, period[1]]));
  if (shown.length === 0 && Number.isFinite(period[1] - period[0])) return period;
  const [first, last] = spanOf(source, shown);
  return shown.length === 0 ? [first, last] : [Math.max(from, first), Math.min(period[1], last)];
}

function figuresOf(page: Page, toDo: readonly TimedOperation[]): Markup {
  const { plan, words, timetable, noun } = page.source;
  const { late } = timetable;
  const lateNames = named(listed(late, MOST_LATE_NAMED, (product) => words.product(product)));
  const now = page.source.momentOf(plan.now);
  return labelledValues('figures', [
    ['Progress as of', now > -Infinity && page.at(now, 'start')],
    [`${page.noun}s shown`, page.count(new Set(toDo.map(({ product }) => product)).size)],
    ['Jobs to do', page.count(toDo.length)],
    ['All work ends', timetable.count > 0 && page.at(timetable.end, 'finish')],
    [`Late ${noun}s`, late.length > 0 ? markup`<span class="late">${lateNames}</span>` : 'None'],
  ]);
}

/** A row is as tall as its reason. */
function lateListHeight({ source }: Page): number {
  const { late } = source.timetable;
  if (late.length > MOST_LATE_SHARING) return CHART_ROOM;
  const { heading, row, line, lettersToALine } = LATE_LIST;
  const linesOf = (product: number): number =>
    Math.ceil((source.whyLate(product) ?? '').length / lettersToALine);
  return late.reduce((height, product) => height + row + line * Math.max(1, linesOf(product)), heading);
}

/** The whole shop on one page, with the late list beneath it if there is one and both fit. */
export function overviewSheets(page: Page, hasLateList: boolean): Markup[] {
  const { source } = page;
  const extent = extentOf(page);
  const toDo = source.work.flat().filter((each) => each.state !== 'finished' && liesIn(each, extent));
  const top = [page.header('Overview', page.days(extent)), figuresOf(page, toDo)];
  const sheet = (drawing: Drawing, below?: Content): Markup =>
    markup`<section class="overview">${top}${svgOf(source.title, drawing)}${below}</section>\n`;

  const chart = new ShopChart(source, extent);
  const extraLines = Math.floor(source.title.length / LONG_TITLE) + (source.warningOnEveryRow ? 1 : 0);
  const room = CHART_ROOM - Math.min(10, extraLines) * ROOM_FOR_A_LINE;
  const rest = room - lateListHeight(page);
  if (hasLateList && chart.isRoomyIn(rest)) return [sheet(chart.onPage(rest), lateList(page))];
  return [sheet(chart.onPage(room)), ...(hasLateList ? [lateSheet(page)] : [])];
}
