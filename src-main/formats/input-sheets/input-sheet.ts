import { InputError, quoted } from '../../../solver/plan/input-error';
import type { WallTime } from '../../../solver/plan/time/zone';
import type { Plan } from '../../../solver/plan/types';
import type { Role } from '../in/words/headings';
import type { Column } from '../in/layout/layout';
import type { ImportOptions } from '../in/options';
import { filledCells, placeOf, textOf, type Sheet } from '../in/files/sheet';
import { ValueReader } from '../in/table/values';

export type InputValue = string | number | { ticks: number } | { wall: WallTime; hasTime: boolean } | null;

export interface InputSheet {
  readonly name: string;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly InputValue[])[];
  readonly isHidden?: boolean;
}

export interface Headed {
  readonly heading: string;
  readonly role: Role;
}

/** A name as it comes back from a cell. */
export const asShown = (name = ''): string => textOf({ text: name });

/** An input sheet as it comes back. Its columns go by their headings, since people move them. */
export class ReturnedSheet {
  readonly rows: readonly number[];
  /** The columns beyond those that were expected. */
  readonly others: readonly Column[];
  readonly values: ValueReader;
  private readonly expected = new Map<string, Column>();

  constructor(
    private readonly sheet: Sheet,
    expected: readonly Headed[],
    roleOfOthers: Role,
    readonly stored: Plan,
    options: ImportOptions,
  ) {
    const headings = Array.from(sheet.rows[0] ?? [], textOf);
    for (const { heading, role } of expected) {
      const index = headings.indexOf(heading);
      if (index < 0) throw this.fault(0, undefined, `the heading ${quoted(heading)} is missing.`);
      this.expected.set(heading, { index, name: heading, role });
    }
    this.others = headings
      .map((name, index): Column => ({ index, name, role: roleOfOthers }))
      .filter(({ name, index }) => this.expected.get(name)?.index !== index);
    this.rows = [...sheet.rows.keys()].filter((row) => row > 0 && filledCells(sheet.rows[row]).length > 0);
    const columns = [...this.expected.values(), ...this.others];
    this.values = new ValueReader({ sheet, headerRow: 0, columns }, this.rows, {
      ...options,
      unit: stored.unit,
    });
  }

  column({ heading }: Headed): Column {
    const column = this.expected.get(heading);
    if (!column) throw new Error(`${heading} was not among the expected columns`);
    return column;
  }

  text(row: number, column: Headed): string {
    return this.textIn(row, this.column(column));
  }

  textIn(row: number, column: Column): string {
    const cell = this.sheet.rows[row][column.index];
    if (cell?.fault) throw this.fault(row, column, `the cell ${cell.fault}.`);
    return textOf(cell);
  }

  fault(row: number, column: Column | undefined, cause: string): InputError {
    return new InputError(`${placeOf(this.sheet, row, column?.index)}: ${cause}`);
  }
}
