import { InputError, quoted } from '../../solver/window/plan';

/** `6`, `6.30`, `2pm` or `22:00`, as a shift holds it. */
export function timeOfDay(text: string): string {
  const [, hours, minutes = '00', half] = /^(\d{1,2})[:.h]?([0-5]\d)? ?([ap])?m?$/i.exec(text) ?? [];
  const noon = half?.toLowerCase() === 'p' ? 12 : 0;
  const hour = half ? (Number(hours) % 12) + noon : Number(hours);
  if (!(hour < 24 || (hour === 24 && minutes === '00')))
    throw new InputError(`${quoted(text)} is not a time of day. Try 06:00 or 22:30.`);
  return `${String(hour).padStart(2, '0')}:${minutes}`;
}

/** `14:00` or `2pm` alone is put on the day of this date-time. Any other text stays as it is. */
export const onDayOf = (dateTime: string, text: string): string =>
  /^\d\d?(:\d\d ?([ap]m)?| ?[ap]m)$/i.test(text) ? `${dateTime.slice(0, 10)} ${text}` : text;
