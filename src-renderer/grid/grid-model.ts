/** Row -1 is the headings. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

export const HEADER = -1;

export interface Range {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export interface GridColumn {
  readonly width: number;
  readonly isNumeric?: boolean;
  /** Its cells have two values. A click or the space bar writes the one returned. */
  readonly toggle?: (text: string) => string;
}

export interface GridCell {
  readonly text: string;
  /** What is edited and copied, where that is not what is shown. */
  readonly editText?: string;
  readonly placeholder?: string;
  readonly hint?: string;
  readonly isReadOnly?: boolean;
  /** Why the text could not be read. */
  readonly fault?: string;
  readonly isBlamed?: boolean;
  /** It differs from the base plan. */
  readonly isChanged?: boolean;
}

export interface Write extends Position {
  readonly text: string;
}

/** What a grid shows. Writing past the last row or column adds to the plan. */
export interface GridModel {
  readonly rowCount: number;
  readonly columns: readonly GridColumn[];
  cell(position: Position): GridCell;
  write(label: string, writes: readonly Write[]): void;
}

export const between = (first: number, last: number): number[] =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, at) => first + at);
