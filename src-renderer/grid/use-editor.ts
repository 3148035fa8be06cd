import { ref, type Ref } from 'vue';
import type { Cursor } from './cursor';
import { HEADER, type GridModel, type Position } from './grid-model';
import { cleared, editTextAt, filledDown, pasted } from './ranges';

const ARROWS: Partial<Record<string, [rows: number, columns: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

export interface Editor {
  readonly typed: Ref<string>;
  /** Typing over a cell leaves the arrows to the grid; after F2 they move the caret. */
  readonly mode: Ref<'idle' | 'replacing' | 'amending'>;
  amend(): void;
  toggle(): boolean;
  commit(): void;
  onInput(): void;
  onKeydown(event: KeyboardEvent): void;
}

/** One text field always has the focus and lies over the active cell, so no key and no IME is lost. */
export function useEditor(model: () => GridModel, cursor: Cursor, pageSize: () => number): Editor {
  const typed = ref('');
  const mode: Editor['mode'] = ref('idle');

  function stop(): void {
    typed.value = '';
    mode.value = 'idle';
  }

  function commit(): void {
    const [position, text, wasEditing] = [cursor.active.value, typed.value, mode.value !== 'idle'];
    stop();
    if (wasEditing && (text !== editTextAt(model(), position) || model().cell(position).fault))
      model().write('Typing', [{ ...position, text }]);
  }

  function amend(): void {
    if (model().cell(cursor.active.value).isReadOnly || toggle()) return;
    typed.value = editTextAt(model(), cursor.active.value);
    mode.value = 'amending';
  }

  function toggle(): boolean {
    const position = cursor.active.value;
    const { text } = model().cell(position);
    const next =
      position.row === HEADER || text === '' ? undefined : model().columns[position.column].toggle?.(text);
    if (next !== undefined) model().write('Typing', [{ ...position, text: next }]);
    return next !== undefined;
  }

  function onInput(): void {
    if (model().cell(cursor.active.value).isReadOnly) stop();
    else if (mode.value === 'idle') mode.value = 'replacing';
  }

  function destination({ key, shiftKey }: KeyboardEvent, isJump: boolean): Position | undefined {
    const from = shiftKey ? cursor.reach.value : cursor.active.value;
    const arrow = ARROWS[key];
    if (arrow)
      return isJump
        ? cursor.edgeFrom(from, ...arrow)
        : { row: from.row + arrow[0], column: from.column + arrow[1] };
    if (key === 'Home') return { row: isJump ? 0 : from.row, column: 0 };
    if (key === 'End') return { row: isJump ? Infinity : from.row, column: Infinity };
    if (key === 'PageUp') return { ...from, row: Math.max(0, from.row - pageSize()) };
    return key === 'PageDown' ? { ...from, row: from.row + pageSize() } : undefined;
  }

  /** True if the key was the grid's. */
  function handle(event: KeyboardEvent): boolean {
    const { key, shiftKey } = event;
    const hasControl = event.ctrlKey || event.metaKey;
    if (key === 'Enter' && hasControl && mode.value !== 'idle') {
      model().write('Fill', pasted([[typed.value]], cursor.range.value));
      stop();
      return true;
    }
    if (key === 'Enter' || key === 'Tab') {
      commit();
      if (key === 'Tab') return cursor.tab(shiftKey ? -1 : 1);
      cursor.enter(shiftKey ? -1 : 1);
      return true;
    }
    if (mode.value !== 'idle') {
      if (key === 'Escape') stop();
      else if (key === 'F2') mode.value = 'amending';
      if (mode.value !== 'replacing' || !ARROWS[key]) return key === 'Escape';
      commit();
    }

    const target = destination(event, hasControl);
    const range = cursor.range.value;
    if (target && shiftKey) cursor.extendTo(target);
    else if (target) cursor.moveTo(target);
    else if (key === 'F2') amend();
    else if ((key === 'Delete' || key === 'Backspace') && !hasControl)
      model().write('Clear', cleared(model(), range));
    else if (hasControl && !shiftKey && key.toLowerCase() === 'd')
      model().write('Fill down', filledDown(model(), range));
    else if (hasControl && key.toLowerCase() === 'a')
      cursor.moveTo({ row: HEADER, column: 0 }, { row: Infinity, column: Infinity });
    else if (key === ' ' && shiftKey)
      cursor.moveTo({ row: range.top, column: 0 }, { row: range.bottom, column: Infinity });
    else return key === ' ' && toggle();
    return true;
  }

  function onKeydown(event: KeyboardEvent): void {
    if (!event.isComposing && !event.altKey && handle(event)) event.preventDefault();
  }

  return { typed, mode, amend, toggle, commit, onInput, onKeydown };
}
