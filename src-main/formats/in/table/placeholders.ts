import { quoted } from '../../../../solver/plan/input-error';
import { looksLikeDate } from '../layout/contents';
import { MOMENT_ROLES } from '../words/headings';
import type { Layout } from '../layout/layout';
import { textOf, type Cell } from '../files/sheet';
import { noticeOf } from './rows';

/** The first and last years that databases and spreadsheets hold. */
const NO_YEAR = '(0000|0001|1753|1899|1900|1901|2999|4712|9999)';
const NO_DATE = new RegExp(
  `^(\\d\\d?[./-]\\w{1,3}[./-]${NO_YEAR}|${NO_YEAR}[./-]\\d\\d?[./-]\\d\\d?|0?0[./-]0?0[./-]00|1970-01-01|0{8}|99991231)([ T]|$)`,
);

/** “ASAP” is not among these, since to give it no date would make it the least urgent. */
const NOT_YET = /^(t\.?b\.?[acd]\.?|to be (advised|confirmed|decided)|\?+|unknown|none|open|offen)$/i;

/** The table with blanks in place of the dates and words by which systems and people mean that there is none. */
export function withoutPlaceholders(layout: Layout): { layout: Layout; notices: string[] } {
  const rows = [...layout.sheet.rows];
  const notices: string[] = [];
  for (const { index, name } of layout.columns.filter(({ role }) => MOMENT_ROLES.includes(role))) {
    const isDated = rows.some(({ [index]: cell }) => cell && looksLikeDate(cell));
    const meansNone = (cell: Cell): boolean =>
      cell.isNoDate === true ||
      NO_DATE.test(textOf(cell)) ||
      NOT_YET.test(textOf(cell)) ||
      (isDated && textOf(cell) === '0');
    const found = new Map<string, number[]>();
    for (let row = layout.firstRow; row < rows.length; row++) {
      const cell = rows[row][index];
      if (!cell || !meansNone(cell)) continue;
      const what = cell.isNoDate ? 'an empty date' : quoted(textOf(cell));
      const numbers = found.get(what) ?? [];
      found.set(what, numbers);
      numbers.push(row + 1);
      rows[row] = Object.assign([...rows[row]], { [index]: undefined });
    }
    for (const [what, numbers] of found)
      notices.push(
        ...noticeOf(
          numbers,
          (list) => `Under ${quoted(name)}, ${what} is taken to mean no date: row ${list}.`,
        ),
      );
  }
  return { layout: { ...layout, sheet: { ...layout.sheet, rows } }, notices };
}
