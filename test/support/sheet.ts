import { checkedPlan } from '../../solver/plan/file/parse';
import { withoutStaleOrder } from '../../solver/plan/stale-order';
import { TimeText } from '../../solver/text/time-text';
import { Entry } from '../../src-renderer/state/entry';

/** Stands in for the window: it agrees to every question, and checks each edit as a file would be. */
export class Desk {
  questions = [];
  notes = [];

  time;

  constructor(public plan) {
    this.time = new TimeText(plan, 'en-GB');
  }

  get sheet() {
    const { time } = this;
    return {
      plan: this.plan,
      time,
      entry: new Entry(time, this.plan.now),
      isBlamed: () => false,
      carryOut: (_, { plan, question, notes = [] }) => {
        if (question) this.questions.push(question);
        this.notes.push(...notes);
        this.plan = checkedPlan(withoutStaleOrder(this.plan, plan));
      },
    };
  }
}

const columnOf = (grid, heading) =>
  grid.columns.findIndex((_, column) => grid.cell({ row: -1, column }).text.startsWith(heading));

/** Writes texts down a column, from a row on. */
export const type = (grid, heading, row, ...texts) =>
  grid.write(
    'Typing',
    texts.map((text, at) => ({ row: row + at, column: columnOf(grid, heading), text })),
  );

export const cellAt = (grid, heading, row) => grid.cell({ row, column: columnOf(grid, heading) });
