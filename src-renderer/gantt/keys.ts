import { useSchedule } from '../state/schedule';
import { useSelection } from '../state/selection';
import { moveTo, stepFor, ticksOf, unpin, type Movable } from './moves';
import type { Chart } from './use-pointer';

/** The keyboard's way to do all that the pointer does in the chart. True if the key was for it. */
export function handleKey(
  { key, altKey, shiftKey, ctrlKey, metaKey }: KeyboardEvent,
  { frame, viewport, toggleFold }: Chart,
): boolean {
  const view = frame()?.view;
  if (!view || ctrlKey || metaKey) return false;
  const { layout, selected } = view;
  const byMachine = layout.grouping === 'machines';
  const row = layout.byPlace[(byMachine ? selected.machine : selected.product) ?? -1];
  const step = key === 'ArrowLeft' || key === 'ArrowUp' ? -1 : 1;

  if (key === 'ArrowUp' || key === 'ArrowDown') {
    const items = layout.rows.filter((each) => each.kind === 'item');
    const next = items[row ? items.indexOf(row) + step : 0];
    if (next) useSelection().select(byMachine ? { machine: next.id } : { product: next.id });
  } else if ((key === 'ArrowLeft' || key === 'ArrowRight') && (altKey || shiftKey)) {
    // Shift moves the selected product's due date, and Alt the selected machine's start.
    const place = shiftKey ? selected.product : selected.machine;
    if (place === undefined || !useSchedule().isCurrent) return true;
    const movable: Movable = { kind: shiftKey ? 'due' : 'start', place };
    const [ticks, size] = [ticksOf(view, movable), stepFor(view, movable)];
    if (Number.isFinite(ticks))
      moveTo(movable, ((step > 0 ? Math.floor(ticks / size) : Math.ceil(ticks / size)) + step) * size);
  } else if (key === 'ArrowLeft' || key === 'ArrowRight') viewport.pan(step / 8);
  else if (key === '+' || key === '=' || key === '-') viewport.zoom(key === '-' ? 1 / 1.5 : 1.5);
  else if (key === 'Enter' && row) toggleFold(row.id);
  else if ((key === 'Delete' || key === 'Backspace') && selected.machine !== undefined)
    unpin(selected.machine);
  else return false;
  return true;
}
