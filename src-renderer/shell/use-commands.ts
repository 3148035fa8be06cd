import { useEventListener } from '@vueuse/core';
import { nextTick } from 'vue';
import type { CommandName } from '../../src-main/app/bridge';
import { isDialogOpen } from '../controls/focus';
import { onCommand, runCommand } from '../state/commands';
import { useHost } from '../state/host';
import { useMessages } from '../state/messages';
import { usePlan } from '../state/plan';
import { useSelection, VIEWS } from '../state/selection';
import { finishTyping } from './connect';
import { matchesKeys } from './keys';

function forgetOrder(): void {
  const plan = usePlan();
  const messages = useMessages();
  const before = plan.base;
  plan.forgetOrder();
  if (plan.base === before) messages.tell('This plan stores no order of work.');
  else messages.tell('The order of work has been made afresh from due dates, priorities and changeovers.');
}

/** In a half-typed field, undo means the typing; anywhere else, the plan. */
const isTyping = (): boolean =>
  document.activeElement?.matches('[data-typing], input[type=search], .dialog input') ?? false;

/** F6 goes round the panes, since Tab stays within a grid. */
function focusNextPane(step: number): void {
  const panes = [...document.querySelectorAll<HTMLElement>('[data-pane-focus]')];
  const isAfter = (pane: HTMLElement): boolean =>
    Boolean((document.activeElement?.compareDocumentPosition(pane) ?? 0) & Node.DOCUMENT_POSITION_FOLLOWING);
  const others = panes.filter((pane) => pane !== document.activeElement);
  const next = others.find(isAfter) ?? others.at(0);
  const previous = others.findLast((pane) => !isAfter(pane)) ?? others.at(-1);
  (step > 0 ? next : previous)?.focus();
}

/** The commands that belong to no single view. */
export function useCommands(): void {
  const host = useHost();
  const plan = usePlan();
  const selection = useSelection();

  onCommand(async (name: CommandName) => {
    // On macOS the menu gets the keys that a text field leaves alone, and the field never undoes by itself.
    if ((name === 'undo' || name === 'redo') && host.startup.isMac && isTyping()) {
      document.execCommand(name);
      return;
    }
    if (plan.document === null || isDialogOpen()) return;
    const view = VIEWS.find((each) => name === `show ${each}`);
    if (view) {
      finishTyping();
      selection.view = view;
    } else if (name === 'undo' || name === 'redo') {
      finishTyping();
      plan[name]();
    } else if (name === 'forgetOrder') {
      finishTyping();
      forgetOrder();
    } else if (name === 'find') {
      if (selection.view !== 'rules') selection.view = 'products';
      await nextTick();
      document.querySelector<HTMLInputElement>('input[type=search]')?.select();
    }
  });

  useEventListener(window, 'keydown', (event) => {
    if (event.key === 'F6') return focusNextPane(event.shiftKey ? -1 : 1);
    const isRedo = ['CmdOrCtrl+Y', 'CmdOrCtrl+Shift+Z'].some((keys) => matchesKeys(event, keys));
    const command = isRedo
      ? 'redo'
      : host.startup.shortcuts.find(({ keys }) => matchesKeys(event, keys))?.command;
    if (!command || ((command === 'undo' || command === 'redo') && isTyping())) return;
    event.preventDefault();
    runCommand(command);
  });
}
