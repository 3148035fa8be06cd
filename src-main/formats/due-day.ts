import { DAY } from '../../solver/plan/time/units';
import type { DateReading } from '../../solver/text/read-date';
import type { WallTime } from '../../solver/plan/time/zone';

/** What is due at midnight is due on the day that ends then, and is written as that day alone. */
export const asDueDate = (wall: WallTime): DateReading =>
  wall % DAY === 0 ? { wall: wall - DAY, hasTime: false } : { wall, hasTime: true };
