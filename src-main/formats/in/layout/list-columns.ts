import { nameKey } from '../../../../solver/plan/ids';
import { quoted } from '../../../../solver/plan/input-error';
import type { Unit } from '../../../../solver/plan/types';
import { filledCellsIn, TWO_PARTS } from './contents';
import type { Draft } from './drafts';
import { isStandard, piecesIn, speaksOfSetup, unitIn, wordsOf } from '../words/heading-words';
import { LENGTH_ROLES, RUN_ROLES, SHARED_ROLES, WORK_ROLES, type Role } from '../words/headings';
import type { Column } from './layout';
import { priorityNamed } from '../words/priorities';
import { columnLetters, textOf, type Row } from '../files/sheet';

const SAMPLED_ROWS = 200;

/** Gives a list's columns their roles: each by its own claim, and then by what stands beside it. */
export class ListColumns {
  /** Something with two likely readings, which only the user can settle. */
  doubt: string | undefined;
  private readonly roles: Map<Draft, Role>;

  constructor(
    private readonly drafts: readonly Draft[],
    private readonly body: readonly Row[],
  ) {
    this.roles = new Map(drafts.map((draft) => [draft, this.claimedRole(draft)]));
    this.settleMachine();
    this.settleOrder();
    this.settleGroup();
    this.settleDue();
    this.settleTimes();
    this.settleLotSize();
    const priority = this.unchosen('priority');
    if (priority && priority.content !== 'numbers' && !this.textsIn(priority).every(priorityNamed))
      this.roles.set(priority, 'detail');
  }

  columns(): Column[] {
    return [...this.roles].map(([draft, role]) => {
      const { index, text, heading } = draft;
      const isTime = LENGTH_ROLES.includes(role) || role === 'rate';
      const unit = isTime ? this.unitOfTimes(draft) : draft.unit;
      return {
        index,
        name: role === 'detail' ? text : heading.name,
        role,
        unit,
        pieces: role === 'each' ? piecesIn(text) : undefined,
        unitColumn: isTime && !unit ? this.unitColumnOf(draft) : undefined,
      };
    });
  }

  /** A role goes to the column that the user gave it to, or else to the best claim. A tie is asked about. */
  private claimedRole(draft: Draft): Role {
    const { chosen, claim, text, index } = draft;
    if (chosen) return chosen;
    if (!claim) return text ? 'detail' : 'ignore';
    if (SHARED_ROLES.includes(claim.role)) return claim.role;
    const mayTie = WORK_ROLES.includes(claim.role) || draft.heading.role === claim.role;
    const isBeatenBy = (other: Draft): boolean => {
      if (other.chosen) return other.chosen === claim.role;
      if (other.claim?.role !== claim.role) return false;
      if ((other.content === 'nothing') !== (draft.content === 'nothing')) return draft.content === 'nothing';
      return (
        other.claim.rank < claim.rank || (!mayTie && other.claim.rank === claim.rank && other.index < index)
      );
    };
    return this.drafts.some(isBeatenBy) ? 'detail' : claim.role;
  }

  private with(role: Role): Draft | undefined {
    return this.drafts.find((draft) => this.roles.get(draft) === role);
  }

  private unchosen(role: Role): Draft | undefined {
    const draft = this.with(role);
    return draft?.chosen ? undefined : draft;
  }

  private spare(): Draft[] {
    return this.drafts.filter((draft) => !draft.chosen && this.roles.get(draft) === 'detail');
  }

  private textsIn({ index }: Draft): string[] {
    return filledCellsIn(this.body, index, SAMPLED_ROWS).map(textOf);
  }

  private unitOfTimes(draft: Draft): Unit | undefined {
    if (isStandard(draft.text)) return undefined;
    // Odoo shows its durations as minutes and seconds, and does not say so.
    const isOdoos =
      wordsOf(draft.text) === 'expected duration' &&
      this.textsIn(draft).every((text) => TWO_PARTS.test(text));
    return draft.unit ?? unitIn(draft.text) ?? (isOdoos ? 'minute' : undefined);
  }

  private settleMachine(): void {
    const machine = this.unchosen('machine');
    const rival = this.spare().find(({ claim }) => claim?.role === 'machine');
    // SAP heads the machine's time “Machine”, beside the work centre.
    if (machine?.content === 'numbers' && rival && !RUN_ROLES.some((role) => this.with(role))) {
      this.roles.set(machine, 'duration');
      this.roles.set(rival, 'machine');
    }
    // Business Central gives the kind of machine under “Type”, and which one under “No.”.
    const type = this.spare().find((draft) =>
      this.textsIn(draft).some((text) => /^(work|machine) cent/i.test(text)),
    );
    const number =
      type && this.spare().find(({ index, text }) => index === type.index + 1 && wordsOf(text) === 'no');
    if (number && !this.with('machine')) this.roles.set(number, 'machine');
  }

  /** With no column headed as the order, its code under `Name` or `ID` will do, or else the part. */
  private settleOrder(): void {
    if (this.with('product')) return;
    const part = this.unchosen('part');
    const code = this.spare().find((draft) => {
      if (!/^(name|id|no|number|ref|reference)$/.test(wordsOf(draft.text))) return false;
      const texts = this.textsIn(draft);
      const mayNumberRows = this.with('machine') && new Set(texts).size >= this.filledRowCount();
      return draft.content === 'words' && texts.every((text) => /\d/.test(text)) && !(part && mayNumberRows);
    });
    const order = code ?? part ?? this.unchosen('stepName');
    if (order) this.roles.set(order, 'product');
  }

  private filledRowCount(): number {
    return Math.min(SAMPLED_ROWS, this.body.filter((row) => row.some((cell) => textOf(cell))).length);
  }

  /** A work centre beside a machine is that machine's group, and a lone group is all there is to run on. */
  private settleGroup(): void {
    const machine = this.with('machine');
    const group = this.with('group');
    if (group && !group.chosen && !machine && this.drafts.every(({ chosen }) => chosen !== 'machine'))
      this.roles.set(group, 'machine');
    if (group || !machine) return;
    const centre = this.spare().find(({ text }) => /^work ?cent(er|re)( no)?$/.test(wordsOf(text)));
    if (centre && !/cent(er|re)/.test(wordsOf(machine.text))) this.roles.set(centre, 'group');
  }

  private settleDue(): void {
    const due = this.with('due');
    const time = this.unchosen('dueTime');
    if (time && due?.content !== 'dates') this.roles.set(time, due ? 'detail' : 'due');
    const next = due?.content === 'dates' && this.spare().find(({ index }) => index === due.index + 1);
    if (next && !time && wordsOf(next.text) === 'time') this.roles.set(next, 'dueTime');
  }

  private settleTimes(): void {
    const each = this.unchosen('each');
    const hasRival = RUN_ROLES.some((role) => role !== 'each' && this.with(role));
    if (each && hasRival && this.textsIn(each).every((text) => /^[0.,:]+$/.test(text)))
      this.roles.set(each, 'detail');

    const duration = this.unchosen('duration');
    const total = this.with('total');
    const isChosen = this.drafts.some(({ chosen }) => chosen && RUN_ROLES.includes(chosen));
    // Beside a time per piece, a plain duration is the fixed part. Beside the set-up too, it is their sum.
    if (duration && !isChosen && !this.with('setup') && this.unchosen('each')) {
      this.roles.set(duration, 'setup');
      if (this.isProduct(duration, this.with('each'), this.with('quantity')))
        this.roles.set(duration, 'detail');
    }
    const best = (['each', 'rate', 'duration', 'total'] as const).find((role) => this.with(role));
    for (const role of RUN_ROLES) {
      const loser = (isChosen || role !== best) && this.unchosen(role);
      if (loser) this.roles.set(loser, 'detail');
    }
    if (
      duration &&
      total &&
      best === 'duration' &&
      !isChosen &&
      this.isSum(total, this.with('setup'), duration)
    )
      this.roles.set(duration, 'total');

    const setup = this.unchosen('setup');
    const holdsSetup =
      total && best === 'total' && !/\b(run|prod|process\w*|operation)\b/.test(wordsOf(total.text));
    if (setup && holdsSetup && !total.chosen) this.roles.set(setup, 'detail');

    // Beside a list of machines, a lone column in a unit of time holds the durations, whatever its name.
    const timed = this.spare().filter(({ unit, claim }) => unit && !claim);
    if (!best && this.with('machine') && timed.length === 1) this.roles.set(timed[0], 'duration');
  }

  private isSum(sum: Draft, first: Draft | undefined, second: Draft): boolean {
    return this.holdsInEveryRow((at) => Math.abs(at(sum) - (at(first) || 0) - at(second)) < 0.01, sum);
  }

  private isProduct(product: Draft, first: Draft | undefined, second: Draft | undefined): boolean {
    return this.holdsInEveryRow((at) => Math.abs(at(product) - at(first) * at(second)) < 0.01, product);
  }

  private holdsInEveryRow(test: (at: (draft?: Draft) => number) => boolean, filled: Draft): boolean {
    const rows = this.body.slice(0, SAMPLED_ROWS).filter((row) => textOf(row[filled.index]));
    return rows.every((row) =>
      test((draft) => parseFloat(textOf(draft && row[draft.index]).replace(',', '.'))),
    );
  }

  /** Beside the order's quantity, some systems give times for a lot, and others only note its size. */
  private settleLotSize(): void {
    const lot = this.spare().find(isLotSize);
    if (!lot || this.with('baseQuantity') || !this.with('duration')) return;
    if (this.textsIn(lot).every((text) => /^[01]([.,]0+)?$/.test(text))) return;
    this.doubt = `column ${columnLetters(lot.index)} (${quoted(lot.text)}) may be the number of pieces that each time is for, or only a detail. Say which it is.`;
  }

  /** The column of units that names this one, or else the one to its right, or else the only one. */
  private unitColumnOf(time: Draft): number | undefined {
    const units = this.drafts.filter((draft) => this.roles.get(draft) === 'unit');
    const isSetup = this.roles.get(time) === 'setup';
    const startsAlike = ({ text }: Draft): boolean =>
      isSetup
        ? speaksOfSetup(text)
        : nameKey(wordsOf(text)).startsWith(`${wordsOf(time.text).split(' ')[0]} `);
    const general = units.filter(
      ({ text }) => !speaksOfSetup(text) && !/\b(wait|move|queue)\b/.test(wordsOf(text)),
    );
    const found =
      units.find(startsAlike) ??
      general.find(({ index }) => index === time.index + 1) ??
      (general.length === 1 ? general[0] : undefined);
    return found?.index;
  }
}

export const isLotSize = ({ text }: { readonly text: string }): boolean =>
  /\b((lot|batch) size|losgro)/.test(wordsOf(text));
