import { scaleLinear } from 'd3-scale';
import {
  utcDay,
  utcHour,
  utcMinute,
  utcMonday,
  utcMonth,
  utcSecond,
  utcYear,
  type TimeInterval,
} from 'd3-time';
import type { TimeText } from './time-text';
import { DAY, HOUR, MINUTE, SECOND, TICKS_PER, UNIT_SYMBOL } from '../plan/time/units';

export interface Mark {
  readonly position: number;
  readonly label: string;
}

interface Tier {
  /** The time that goes with a label of full width. */
  readonly length: number;
  readonly interval: TimeInterval;
  readonly label: Intl.DateTimeFormatOptions;
}

const tiers = (base: typeof utcHour, length: number, counts: number[], label: Tier['label']): Tier[] =>
  counts.map((count) => ({ length: count * length, interval: base.every(count) ?? base, label }));

const TIME: Tier['label'] = { hour: '2-digit', minute: '2-digit' };
const TIERS: Tier[] = [
  ...tiers(utcSecond, SECOND, [1, 5, 15, 30], { ...TIME, second: '2-digit' }),
  ...tiers(utcMinute, MINUTE, [1, 5, 15, 30], TIME),
  ...tiers(utcHour, HOUR, [1, 2, 3, 6, 12], TIME),
  { length: DAY, interval: utcDay, label: { weekday: 'short', day: 'numeric' } },
  { length: 2.5 * DAY, interval: utcDay, label: { day: 'numeric' } },
  { length: 7 * DAY, interval: utcMonday, label: { day: 'numeric', month: 'short' } },
  ...tiers(utcMonth, 30 * DAY, [1, 3], { month: 'short' }),
  ...tiers(utcYear, 365 * DAY, [1, 5, 25], { year: 'numeric' }),
];

const MOST_LABELS_KEPT = 5000;

/** The marks along a chart's time line. A position is a moment of the timetable. */
export class TimeAxis {
  /** Formatting is slow, and the same marks are drawn again and again. */
  private readonly labels = new Map<string, string>();

  constructor(readonly time: TimeText) {}

  /** The plant's working time up to a position. */
  ticksAt(position: number): number {
    return this.time.clock?.ticksAt(position) ?? position;
  }

  /** At most about `count` fine marks, and the days, months or years that they fall in. */
  marks(from: number, to: number, count: number): { fine: Mark[]; coarse: Mark[] } {
    const { time } = this;
    const zone = time.clock?.zone;
    if (!zone) {
      const unit = TICKS_PER[time.basis.unit];
      const amounts = scaleLinear()
        .domain([from / unit, to / unit])
        .ticks(count * 0.8);
      const fine = amounts.map((amount) => ({
        position: amount * unit,
        label: this.labelOnce(String(amount), () =>
          amount.toLocaleString(time.locale, { maximumFractionDigits: 6 }),
        ),
      }));
      return {
        fine,
        coarse: [{ position: from, label: `Time from the plan’s start (${UNIT_SYMBOL[time.basis.unit]})` }],
      };
    }
    const marksOf = (style: string, interval: TimeInterval, label: (wall: number) => string): Mark[] =>
      interval
        .range(interval.floor(new Date(zone.wallAt(from))), new Date(zone.wallAt(to) + 1))
        .map((date) => ({ wall: date.getTime(), position: zone.instantAt(date.getTime()) }))
        // The hour that a clock change skips has no place on the line.
        .filter(({ wall, position }) => wall % DAY === 0 || zone.wallAt(position) === wall)
        .map(({ wall, position }) => ({
          position,
          label: this.labelOnce(`${style} ${wall}`, () => label(wall)),
        }));
    const tier = TIERS.find(({ length }) => (to - from) / length <= count) ?? TIERS[TIERS.length - 1];
    const fine = marksOf(String(tier.length), tier.interval, (wall) => time.format(wall, tier.label));
    if (tier.length < DAY) return { fine, coarse: marksOf('day', utcDay, (wall) => time.day(wall)) };
    if (tier.length >= 365 * DAY) return { fine, coarse: [] };
    if (tier.length >= 30 * DAY)
      return { fine, coarse: marksOf('year', utcYear, (wall) => time.format(wall, { year: 'numeric' })) };
    const month = (wall: number): string => time.format(wall, { month: 'long', year: 'numeric' });
    return { fine, coarse: marksOf('month', utcMonth, month) };
  }

  private labelOnce(key: string, write: () => string): string {
    if (this.labels.size > MOST_LABELS_KEPT) this.labels.clear();
    const label = this.labels.get(key) ?? write();
    this.labels.set(key, label);
    return label;
  }
}
