import { repeated } from '../../../../solver/plan/ids';
import { someOf } from '../../../../solver/text/lists';
import { filledCellsIn, looksLikeDate, looksLikeValue } from './contents';
import type { Draft } from './drafts';
import type { Role } from '../words/headings';
import type { Column } from './layout';
import { textOf, type Row } from '../files/sheet';

/** In a matrix, every column of values that is not known as something else is a machine. */
export function matrixColumns(drafts: readonly Draft[], body: readonly Row[]): Column[] {
  const holdsWords = ({ index, content }: Draft): boolean =>
    content !== 'nothing' && content !== 'numbers' && !filledCellsIn(body, index).some(looksLikeValue);
  const holdsDates = ({ index, content }: Draft): boolean =>
    content === 'dates' && filledCellsIn(body, index).every(looksLikeDate);

  const status = drafts.find(({ chosen, claim, content }) =>
    chosen ? chosen === 'status' : claim?.role === 'status' && content !== 'nothing',
  );
  const roles = drafts.map((draft) => (draft === status ? 'status' : claimedRole(draft, drafts)));
  if (!roles.includes('product')) {
    // With no heading that says so, the products are down the left edge.
    const left = drafts.findIndex((draft, at) => !roles[at] && holdsWords(draft));
    if (left >= 0 && drafts.slice(0, left).every(({ heading }) => !heading.name || heading.role))
      roles[left] = 'product';
  }
  // A product on several rows with a number on each has steps, and each may run on any machine with a time.
  const product = drafts[roles.indexOf('product')];
  const step = drafts.findIndex(
    ({ claim, chosen, content }) => !chosen && claim?.role === 'step' && content !== 'nothing',
  );
  const names = product && step >= 0 ? filledCellsIn(body, product.index).map(textOf) : [];
  if (repeated(names).length > 0 && !roles.includes('step')) roles[step] = 'step';
  return drafts.map((draft, at) => {
    const { index, heading, unit } = draft;
    const isMachine = heading.name !== '' && !holdsWords(draft) && !holdsDates(draft);
    return { index, name: heading.name, role: roles[at] ?? (isMachine ? 'times' : 'ignore'), unit };
  });
}

/**
 * A list under headings that we do not know looks like a matrix. What gives it away is that nothing is
 * headed as the product, while other columns of text, or of keys, are no better known.
 */
export function matrixDoubt(drafts: readonly Draft[], columns: readonly Column[]): string | undefined {
  const withRole = (role: Role): Draft[] => drafts.filter((_, at) => columns[at].role === role);
  const machines = withRole('times');
  const isGuessed = withRole('product').every(({ heading }) => heading.role !== 'product');
  if (!isGuessed || machines.length === 0 || drafts.some(({ chosen }) => chosen)) return undefined;
  const unknown = withRole('ignore').filter(({ heading, content }) => !heading.role && content === 'words');
  if (unknown.length < 2 && !machines.some(({ text }) => /[_ ]id$/i.test(text))) return undefined;
  return `${someOf(machines.map(({ text }) => text))} may be machines, or this may be a list with headings that Tropiplan does not know. Say which column names the product and, for a list, the machine and the time.`;
}

/** Each role goes to the column that the user gave it to, or else to the heading with the best claim. */
function claimedRole(draft: Draft, drafts: readonly Draft[]): Role | undefined {
  const { role, rank } = draft.heading;
  if (draft.chosen) return draft.chosen;

  // A column of times headed `Station` is a machine, not a list of machines.
  if (!role || role === 'machine') return undefined;
  const isBeaten = drafts.some(({ chosen, heading }) =>
    chosen ? chosen === role : heading.role === role && heading.rank < rank,
  );
  return isBeaten ? 'ignore' : role;
}
