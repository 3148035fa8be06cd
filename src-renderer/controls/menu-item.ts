export interface MenuItem {
  readonly label: string;
  readonly keys?: string;
  readonly isDisabled?: boolean;
  /** A line is drawn above it. */
  readonly startsGroup?: boolean;
  run(): void;
}

/** Items that depend on the plan are listed when the menu opens, so that an edit costs a closed menu nothing. */
export type Menu = readonly MenuItem[] | (() => readonly MenuItem[]);
