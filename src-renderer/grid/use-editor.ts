import { computed, ref, type Ref } from 'vue';
import { nameKey } from '../../solver/window/plan';
import type { Cursor } from './cursor';
import { HEADER, type Choice, type GridModel, type Position } from './grid-model';
import { cleared, editTextAt, filledDown, pasted } from './ranges';

const ARROWS: Partial<Record<string, [rows: number, columns: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};
const MOST_CHOICES = 50;

export interface Editor {
  readonly typed: Ref<string>;
  /** Typing over a cell leaves the arrows to the grid; after F2 they move the caret. */
  readonly mode: Readonly<Ref<'idle' | 'replacing' | 'amending'>>;
  /** Those of the column's choices that fit what has been typed. */
  readonly choices: Readonly<Ref<readonly Choice[]>>;
  /** The choice that the arrows have reached, or -1. What is typed is never completed unasked. */
  readonly highlighted: Readonly<Ref<number>>;
  amend(): void;
  choose(choice: Choice): void;
  commit(): void;
  onInput(): void;
  onKeydown(event: KeyboardEvent): void;
}

/** One text field always has the focus and lies over the active cell, so no key and no IME is lost. */
export function useEditor(model: () => GridModel, cursor: Cursor, pageSize: () => number): Editor {
  const typed = ref('');
  const mode = ref<Editor['mode']['value']>('idle');
  const isTypedIn = ref(false);
  const highlighted = ref(-1);

  const offered = computed(() => {
    const { row, column } = cursor.active.value;
    return mode.value === 'idle' || row === HEADER ? [] : (model().columns[column].choices?.() ?? []);
  });
  const choices = computed(() => {
    const key = isTypedIn.value ? nameKey(typed.value) : '';
    const fitting = offered.value.filter(({ text }) => nameKey(text).includes(key));
    const isComplete = fitting.length === 1 && nameKey(fitting[0].text) === key;
    return isComplete ? [] : fitting.slice(0, MOST_CHOICES);
  });
  const textToWrite = (): string => choices.value[highlighted.value]?.text ?? typed.value;

  function stop(): void {
    typed.value = '';
    mode.value = 'idle';
    isTypedIn.value = false;
    highlighted.value = -1;
  }

  function commit(): void {
    if (mode.value === 'idle') return;
    const position = cursor.active.value;
    const text = textToWrite();
    stop();
    if (text !== editTextAt(model(), position) || model().cell(position).fault)
      model().write('Typing', [{ ...position, text }]);
  }

  function choose(choice: Choice): void {
    highlighted.value = choices.value.indexOf(choice);
    commit();
  }

  function amend(): void {
    const position = cursor.active.value;
    const { isReadOnly, button } = model().cell(position);
    if (button === 'open') model().open?.(position);
    if (isReadOnly) return;
    typed.value = editTextAt(model(), position);
    mode.value = 'amending';
    highlighted.value = choices.value.findIndex(({ text }) => text === typed.value);
  }

  function onInput(): void {
    if (model().cell(cursor.active.value).isReadOnly) return stop();
    if (mode.value === 'idle') mode.value = 'replacing';
    isTypedIn.value = true;
    highlighted.value = -1;
  }

  function destination({ key, shiftKey }: KeyboardEvent, isJump: boolean): Position | undefined {
    const from = shiftKey ? cursor.reach.value : cursor.active.value;
    const arrow = ARROWS[key];
    if (arrow && isJump) return cursor.edgeFrom(from, ...arrow);
    if (arrow) return { row: from.row + arrow[0], column: from.column + arrow[1] };
    if (key === 'Home') return { row: isJump ? 0 : from.row, column: 0 };
    if (key === 'End') return { row: isJump ? Infinity : from.row, column: Infinity };
    if (key === 'PageUp') return { ...from, row: Math.max(0, from.row - pageSize()) };
    return key === 'PageDown' ? { ...from, row: from.row + pageSize() } : undefined;
  }

  /** This and the next two give true if the key was the grid's. */
  function handle(event: KeyboardEvent): boolean {
    const { key, shiftKey } = event;
    if (key === 'Enter' && (event.ctrlKey || event.metaKey) && mode.value !== 'idle') {
      model().write('Fill', pasted([[textToWrite()]], cursor.range.value));
      stop();
      return true;
    }
    if (key === 'Enter' || key === 'Tab') {
      commit();
      if (key === 'Tab') return cursor.tab(shiftKey ? -1 : 1);
      cursor.enter(shiftKey ? -1 : 1);
      return true;
    }
    return mode.value === 'idle' ? handleIdle(event) : handleTyping(event);
  }

  function handleTyping(event: KeyboardEvent): boolean {
    const { key } = event;
    if (key === 'Escape') {
      stop();
      return true;
    }
    if (choices.value.length > 0 && (key === 'ArrowDown' || key === 'ArrowUp')) {
      const next = highlighted.value + (key === 'ArrowDown' ? 1 : -1);
      highlighted.value = Math.max(-1, Math.min(next, choices.value.length - 1));
      return true;
    }
    if (key === 'F2') mode.value = 'amending';
    if (mode.value === 'amending' || !ARROWS[key]) return false;
    commit();
    return handleIdle(event);
  }

  function handleIdle(event: KeyboardEvent): boolean {
    const { key, shiftKey } = event;
    const hasControl = event.ctrlKey || event.metaKey;
    const target = destination(event, hasControl);
    const range = cursor.range.value;
    const hasButton = model().cell(cursor.active.value).button || model().columns[range.left].choices;
    if (target && shiftKey) cursor.extendTo(target);
    else if (target) cursor.moveTo(target);
    else if ((key === 'Delete' || key === 'Backspace') && !hasControl)
      model().write('Clear', cleared(model(), range));
    else if (hasControl && !shiftKey && key.toLowerCase() === 'd')
      model().write('Fill down', filledDown(model(), range));
    else if (hasControl && key.toLowerCase() === 'a')
      cursor.moveTo({ row: HEADER, column: 0 }, { row: Infinity, column: Infinity });
    else if (key === ' ' && shiftKey)
      cursor.moveTo({ row: range.top, column: 0 }, { row: range.bottom, column: Infinity });
    else if (key === 'F2' || (key === ' ' && hasButton)) amend();
    else return false;
    return true;
  }

  function onKeydown(event: KeyboardEvent): void {
    if (!event.isComposing && !event.altKey && handle(event)) event.preventDefault();
  }

  return { typed, mode, choices, highlighted, amend, choose, commit, onInput, onKeydown };
}
