import { quoted } from '../../../../solver/plan/input-error';
import { looksLikeDate } from '../layout/contents';
import { MOMENT_ROLES } from '../words/headings';
import type { Layout } from '../layout/layout';
import { textOf, type Cell } from '../files/sheet';

/** The first and last years that databases and spreadsheets hold. */
const NO_YEAR = '(0000|0001|1753|1899|1900|1901|2999|4712|9999)';
const NO_DATE = new RegExp(
  `^(\\d\\d?[./-]\\w{1,3}[./-]${NO_YEAR}|${NO_YEAR}[./-]\\d\\d?[./-]\\d\\d?|0?0[./-]0?0[./-]00|1970-01-01|0{8}|99991231)([ T]|$)`,
);

/** The table with blanks in place of the dates by which systems mean that there is none. */
export function withoutPlaceholders(layout: Layout): { layout: Layout; notices: string[] } {
  const rows = [...layout.sheet.rows];
  const notices: string[] = [];
  for (const { index, name } of layout.columns.filter(({ role }) => MOMENT_ROLES.includes(role))) {
    const isDated = rows.some(({ [index]: cell }) => cell && looksLikeDate(cell));
    const meansNone = (cell: Cell): boolean =>
      cell.isNoDate === true || NO_DATE.test(textOf(cell)) || (isDated && textOf(cell) === '0');
    const found = new Set<string>();
    for (let row = layout.firstRow; row < rows.length; row++) {
      const cell = rows[row][index];
      if (!cell || !meansNone(cell)) continue;
      found.add(cell.isNoDate ? 'an empty date' : quoted(textOf(cell)));
      rows[row] = Object.assign([...rows[row]], { [index]: undefined });
    }
    if (found.size > 0) notices.push(`Under ${quoted(name)}, ${[...found][0]} is taken to mean no date.`);
  }
  return { layout: { ...layout, sheet: { ...layout.sheet, rows } }, notices };
}
