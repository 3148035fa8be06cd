import type { MenuItem } from '../controls/menu-item';
import { matchesKeys } from '../shell/keys';
import type { Cursor } from './cursor';
import type { GridModel } from './grid-model';
import { filledDown } from './ranges';
import type { Edit, Sheet } from './sheet';

/** What can be done to the selected rows or columns as a whole. */
export interface ListEdits {
  /** `order`, `step`, `machine` or `product`. */
  readonly thing: string;
  readonly count: number;
  /** False where what is shown is not in the plan's order, or not one list. */
  readonly canMove: boolean;
  inserted(): Edit;
  moved(step: 1 | -1): Edit;
  duplicated(): Edit;
  removed(): Edit;
}

export interface ListLayout {
  readonly lies: 'down' | 'across';
  /** Whether the keys are for these items, where the selection spans both rows and columns. */
  readonly hasKeys: boolean;
}

export const selectedText = (count: number, thing: string): string =>
  count === 1 ? thing : `${count.toLocaleString('en')} ${thing}s`;

export function listMenu(
  sheet: Sheet,
  edits: ListEdits,
  cursor: Cursor,
  { lies, hasKeys }: ListLayout = { lies: 'down', hasKeys: true },
): MenuItem[] {
  const { thing, count, canMove } = edits;
  if (count === 0) return [];
  const selected = selectedText(count, thing);
  const moving = (way: string, step: 1 | -1): MenuItem => ({
    label: `Move ${selected} ${way.toLowerCase()}`,
    keys: `Alt+${way}`,
    isDisabled: !canMove,
    run() {
      const edit = edits.moved(step);
      if (edit.plan === sheet.plan) return;
      sheet.carryOut('Move', edit);
      if (lies === 'down') cursor.shift(step, 0);
      else cursor.shift(0, step);
    },
  });
  return [
    {
      label: `Insert ${thing === 'order' ? 'an' : 'a'} ${thing} ${lies === 'down' ? 'above' : 'to the left'}`,
      isDisabled: !canMove,
      startsGroup: true,
      run: () => sheet.carryOut('Insert', edits.inserted()),
    },
    moving(lies === 'down' ? 'Up' : 'Left', -1),
    moving(lies === 'down' ? 'Down' : 'Right', 1),
    {
      label: `Duplicate ${selected}`,
      keys: hasKeys ? 'CmdOrCtrl+Shift+D' : undefined,
      run: () => sheet.carryOut('Duplicate', edits.duplicated()),
    },
    {
      label: `Delete ${selected}`,
      keys: hasKeys ? 'CmdOrCtrl+Delete' : undefined,
      run: () => sheet.carryOut('Delete', edits.removed()),
    },
  ];
}

export const fillDownItem = (model: GridModel, cursor: Cursor): MenuItem => ({
  label: 'Fill down',
  keys: 'CmdOrCtrl+D',
  isDisabled: cursor.range.value.bottom < 1,
  run: () => model.write('Fill down', filledDown(model, cursor.range.value)),
});

export function runMenuKeys(menu: () => readonly MenuItem[], event: KeyboardEvent): void {
  const isTyping = event.target instanceof HTMLElement && event.target.matches('[data-typing]');
  if (isTyping || event.defaultPrevented) return;
  const item = menu().find(({ keys, isDisabled }) => keys && !isDisabled && matchesKeys(event, keys));
  if (!item) return;
  event.preventDefault();
  item.run();
}
