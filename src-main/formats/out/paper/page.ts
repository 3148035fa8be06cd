import type { Edge } from '../../../../solver/plan/time/clock';
import type { Period } from '../../../../solver/plan/time/open-periods';
import { DAY, MINUTE } from '../../../../solver/plan/time/units';
import { weekdayOf } from '../../../../solver/plan/time/zone';
import type { TimeText } from '../../../../solver/text/time-text';
import { periodOf, type PaperChoice } from '../../../../solver/text/paper-choice';
import { asDueDate } from '../../due-day';
import { markup, type Content, type Markup } from '../markup';
import type { ExportedSchedule } from '../schedule';

const NEAR = 5 * DAY;

/** The user's text, kept apart so that a name written from right to left does not turn its neighbours. */
export function named(text: string | undefined): Content {
  if (!text) return null;
  // A code breaks at its hyphen unless told not to, and one long word would push its table off the page.
  if (/^\S{1,16}$/.test(text)) return markup`<bdi class="whole">${text}</bdi>`;
  return /\S{17}/.test(text) ? markup`<bdi class="long">${text}</bdi>` : markup`<bdi>${text}</bdi>`;
}

export const LATE_TAG = markup` <span class="tag late">LATE</span>`;
export const STARTED_TAG = markup` <span class="tag">STARTED</span>`;
export const TICK_BOX = markup`<span class="box"></span>`;

export const separated = (items: readonly Content[], separator: Content): Content =>
  items.filter(Boolean).map((item, at) => [at > 0 && separator, item]);

/** Remarks beneath a cell's text. */
export const smallPrint = (remarks: readonly Content[]): Content =>
  remarks.some(Boolean) && markup`<small>${separated(remarks, ' · ')}</small>`;

/** Labelled values. Those without a value are left out. */
export function labelledValues(kind: string, values: readonly (readonly [string, Content])[]): Markup {
  const items = values.map(
    ([label, value]) => Boolean(value) && markup`<div><dt>${label}</dt> <dd>${value}</dd></div>`,
  );
  return markup`<dl class="${kind}">${items}</dl>`;
}

/** What all printed pages share: their heading, and how they write times. */
export class Page {
  readonly time: TimeText;
  readonly period: Period;
  /** `Order` or `Product`. */
  readonly noun: string;
  private readonly printed: string;

  constructor(
    readonly source: ExportedSchedule,
    readonly choice: PaperChoice,
    printedAt: Date,
  ) {
    this.time = source.words.time;
    this.period = periodOf(source.timetable, choice);
    this.noun = source.noun === 'order' ? 'Order' : 'Product';
    const style = { dateStyle: 'medium', timeStyle: 'short', hourCycle: 'h23' } as const;
    this.printed = `Printed ${new Intl.DateTimeFormat(this.time.locale, style).format(printedAt)}`;
  }

  /** `kind` says what the page is, where its title does not. */
  header(title: Content, beside: Content, kind?: string): Markup {
    const { source } = this;
    const what = separated([kind && markup`<b>${kind}</b>`, named(source.title)], ' · ');
    const warning =
      source.warningOnEveryRow && markup`<p class="warning late">${source.warningOnEveryRow}</p>`;
    return markup`<header><h1>${title} <span>${beside}</span></h1><p class="stamp">${what}<br>${this.printed}</p></header>${warning}`;
  }

  /** The days that a stretch of time touches. */
  days([from, to]: Period): string {
    if (!this.time.clock) return `${this.at(from, 'start')} to ${this.at(to, 'finish')}`;
    const [first] = this.dayAndTime(from, 'start');
    const [last] = this.dayAndTime(to, to > from ? 'finish' : 'start');
    return first === last ? first : `${first} to ${last}`;
  }

  /** Without a calendar there is no day. */
  dayAndTime(moment: number, edge: Edge): [day: string, time: string] {
    const { time } = this;
    return time.clock ? time.dayAndTime(this.rounded(moment), edge) : ['', time.span(moment)];
  }

  at(moment: number, edge: Edge): string {
    return this.dayAndTime(moment, edge).join(' ').trim();
  }

  /** Beside a time that is written in full, its own day needs no name, and a day near it only the weekday. */
  atNear(moment: number, edge: Edge, written: number): string {
    const zone = this.time.clock?.zone;
    const [day, time] = this.dayAndTime(moment, edge);
    if (!zone || day === this.dayAndTime(written, 'start')[0]) return time;
    if (Math.abs(moment - written) >= NEAR) return `${day} ${time}`;
    const wall = zone.wallAt(this.rounded(moment)) - (edge === 'finish' ? 1 : 0);
    return `${this.time.weekday(weekdayOf(wall), 'short')} ${time}`;
  }

  due(product: number): string | undefined {
    const { due } = this.source.products[product];
    if (due === Infinity) return undefined;
    const date = this.time.clock && asDueDate(this.time.clock.zone.wallAt(due));
    return date && !date.hasTime ? this.time.day(date.wall) : this.at(due, 'finish');
  }

  span(ticks: number): string {
    return this.time.span(this.time.clock && ticks > MINUTE ? this.rounded(ticks) : ticks);
  }

  count(amount: number | undefined): string | undefined {
    return amount?.toLocaleString(this.time.locale, { maximumFractionDigits: 6 });
  }

  /** Times per piece leave odd seconds, which mean nothing on a shop floor that plans in minutes. */
  private rounded(ticks: number): number {
    return this.source.plan.unit === 'second' ? ticks : Math.round(ticks / MINUTE) * MINUTE;
  }
}
