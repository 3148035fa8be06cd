import type { MenuItem } from '../controls/menu-item';
import { matchesKeys } from '../shell/keys';
import type { Cursor } from './cursor';
import { duplicate, insertBefore, move, remove, type List } from './list-edits';

export interface ListTarget {
  readonly list: List;
  /** The selected items' places in the plan. */
  readonly places: readonly number[];
  readonly lies: 'down' | 'across';
  /** Whether the keys are for these items, where the selection spans both rows and columns. */
  readonly hasKeys: boolean;
  readonly canMove: boolean;
}

/** Inserting, moving, duplicating and deleting the machines or products under the cursor. */
export function listMenu({ list, places, lies, hasKeys, canMove }: ListTarget, cursor: Cursor): MenuItem[] {
  if (places.length === 0) return [];
  const thing = places.length === 1 ? list.slice(0, -1) : `${places.length} ${list}`;
  const moving = (way: string, step: 1 | -1): MenuItem => ({
    label: `Move ${thing} ${way.toLowerCase()}`,
    keys: `Alt+${way}`,
    isDisabled: !canMove,
    run() {
      const [rows, columns] = lies === 'down' ? [step, 0] : [0, step];
      const [active, reach] = [cursor.active.value, cursor.reach.value].map(({ row, column }) => ({
        row: row + rows,
        column: column + columns,
      }));
      if (move(list, places, step)) cursor.moveTo(active, reach);
    },
  });
  return [
    {
      label: `Insert a ${list.slice(0, -1)} ${lies === 'down' ? 'above' : 'to the left'}`,
      isDisabled: !canMove,
      run: () => insertBefore(list, places[0]),
    },
    moving(lies === 'down' ? 'Up' : 'Left', -1),
    moving(lies === 'down' ? 'Down' : 'Right', 1),
    {
      label: `Duplicate ${thing}`,
      keys: hasKeys ? 'CmdOrCtrl+Shift+D' : undefined,
      run: () => duplicate(list, places),
    },
    {
      label: `Delete ${thing}`,
      keys: hasKeys ? 'CmdOrCtrl+Delete' : undefined,
      run: () => void remove(list, places),
    },
  ];
}

export function runMenuKeys(menu: readonly MenuItem[], event: KeyboardEvent): void {
  const isIdleGrid =
    event.target instanceof HTMLElement && event.target.matches('[data-pane-focus]:not([data-typing])');
  const item =
    isIdleGrid &&
    !event.defaultPrevented &&
    menu.find(({ keys, isDisabled }) => keys && !isDisabled && matchesKeys(event, keys));
  if (!item) return;
  event.preventDefault();
  item.run();
}
