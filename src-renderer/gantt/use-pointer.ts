import { useEventListener, useIntervalFn } from '@vueuse/core';
import { computed, ref, shallowRef, type ComputedRef, type Ref, type ShallowRef } from 'vue';
import { runCommand } from '../state/commands';
import { useSchedule } from '../state/schedule';
import { useBoard } from './board';
import { selectTarget, toggleMark } from './choosing';
import { drawPeriod, markArea, panChart } from './drag-area';
import { dragDate } from './drag-date';
import { dragJob } from './drag-job';
import type { Feedback, Gesture, Grip } from './gesture';
import { isPinned, togglePins } from './jobs';
import { movesWithMachine, unpinStart, type Movable } from './moves';
import { targetAt, type Target } from './targets';
import { tooltipFor } from './tooltip';
import type { Chart } from './use-chart';
import { AXIS_HEIGHT, type Point, type View } from './view';

const DRAG_THRESHOLD = 4;
const CHEVRON_WIDTH = 24;
/** How often the chart moves on while something is held beyond its edge. */
const EDGE_PAUSE = 40;

export interface Pointer {
  readonly grip: Readonly<Ref<Point | undefined>>;
  readonly feedback: ComputedRef<Feedback | undefined>;
  /** How many previews of a dragged job have been answered. */
  readonly previews: Ref<number>;
}

interface Press {
  readonly origin: Grip;
  readonly target: Target | undefined;
  readonly view: View;
}

function movableOf(target: Target | undefined, { timetable }: View): Movable | undefined {
  if (target?.kind === 'bar' && movesWithMachine(timetable.plan, target.bar.work))
    return { kind: 'start', place: target.bar.work.machine };
  if (target?.kind === 'flag' && target.flag.kind === 'due' && target.flag.product !== undefined)
    return { kind: 'due', place: target.flag.product };
  if (target?.kind !== 'marker') return undefined;
  const { kind, place } = target.marker;
  return { kind: kind === 'due' || kind === 'notBefore' ? kind : 'start', place };
}

function cursorOn(target: Target, view: View): string {
  if (movableOf(target, view)) return 'ew-resize';
  return target.kind === 'bar' && target.bar.work.state === 'planned' ? 'grab' : 'default';
}

const gripOf = ({ offsetX: x, offsetY: y, shiftKey }: MouseEvent): Grip => ({ x, y, shiftKey });

/** Hovering, selecting, panning, zooming and dragging in the chart. */
export function usePointer(canvas: Readonly<ShallowRef<HTMLCanvasElement | null>>, chart: Chart): Pointer {
  const { frame, viewport } = chart;
  const schedule = useSchedule();
  const board = useBoard();
  const grip = shallowRef<Grip>();
  const gesture = shallowRef<Gesture>();
  const previews = ref(0);
  let press: Press | undefined;

  const feedback = computed((): Feedback | undefined => {
    if (!grip.value || !frame.value) return undefined;
    if (gesture.value) return gesture.value.feedback(frame.value);
    if (board.tool) return { cursor: 'crosshair' };
    const { view } = frame.value;
    const target = targetAt(frame.value, grip.value);
    return target && { cursor: cursorOn(target, view), tooltip: tooltipFor(target, view) };
  });

  function begin({ origin, target, view }: Press): Gesture {
    if (board.tool) return drawPeriod(view, origin, board.tool);
    const isCurrent = schedule.isCurrent && schedule.solved === view.solved;
    const movable = movableOf(target, view);
    const isJob = target?.kind === 'bar' && target.bar.work.state === 'planned';
    if (isCurrent && (movable || isJob)) edges.resume();
    if (isCurrent && movable) return dragDate(view, origin, movable);
    if (isCurrent && isJob) return dragJob(view, origin, target.bar, () => previews.value++);
    return origin.shiftKey ? markArea(view, origin) : panChart(origin, viewport);
  }

  function moveOn(next: Grip): void {
    grip.value = next;
    if (frame.value) gesture.value?.move(next, frame.value);
  }

  function end(): void {
    press = undefined;
    gesture.value = undefined;
    grip.value = undefined;
    chart.isHeld.value = false;
    edges.pause();
  }

  function cancel(): void {
    gesture.value?.cancel?.();
    end();
  }

  const edges = useIntervalFn(
    () => {
      if (!grip.value || !frame.value) return;
      const { x, y } = grip.value;
      const { scale, height } = frame.value.view;
      const across = Number(x > scale.right - 4) - Number(x < scale.left);
      const down = Number(y > height) - Number(y < AXIS_HEIGHT && press?.target?.kind === 'bar');
      if (across !== 0) viewport.pan(across / 60);
      if (down !== 0) chart.scrollBy(down * 10);
      if (across !== 0 || down !== 0) moveOn(grip.value);
    },
    EDGE_PAUSE,
    { immediate: false },
  );

  function click({ origin, target, view }: Press): void {
    if (target?.kind === 'flag' && target.flag.kind === 'now') return runCommand('moveNow');
    if (target?.kind === 'name' && origin.x > view.scale.left - CHEVRON_WIDTH) chart.toggleFold(target.row);
    if (!board.tool && (!target || target.kind === 'row')) selectTarget(view, target);
  }

  useEventListener(canvas, 'pointerdown', (event) => {
    if (!frame.value || event.button !== 0) return;
    const { view } = frame.value;
    const origin = gripOf(event);
    const target = targetAt(frame.value, origin);
    const adds = event.ctrlKey || event.metaKey || event.shiftKey;
    if (!board.tool && target && target.kind !== 'row') {
      if (adds && target.kind === 'bar' && target.bar.work.step) toggleMark(view, target.bar.work);
      else selectTarget(view, target);
    }
    press = { origin, target, view };
    chart.isHeld.value = true;
    canvas.value?.setPointerCapture(event.pointerId);
  });

  useEventListener(canvas, 'pointermove', (event) => {
    const next = gripOf(event);
    if (
      press &&
      !gesture.value &&
      Math.hypot(next.x - press.origin.x, next.y - press.origin.y) >= DRAG_THRESHOLD
    ) {
      if (press.target?.kind === 'bar' && !board.tool) selectTarget(press.view, press.target);
      gesture.value = begin(press);
    }
    moveOn(next);
  });

  useEventListener(canvas, 'pointerup', () => {
    if (gesture.value && frame.value) gesture.value.drop(frame.value);
    else if (press) click(press);
    end();
  });
  useEventListener(canvas, 'pointercancel', cancel);
  useEventListener(canvas, ['pointerleave', 'contextmenu'], () => {
    grip.value = undefined;
  });

  useEventListener(
    window,
    ['keydown', 'keyup'],
    (event) => {
      if (!gesture.value) return;
      // Any other key would act on a plan that is half-way through a drag.
      event.stopPropagation();
      if (event.key === 'Escape') cancel();
      else if (event.key === 'Shift' && grip.value) moveOn({ ...grip.value, shiftKey: event.shiftKey });
    },
    { capture: true },
  );

  useEventListener(canvas, 'dblclick', (event) => {
    const target = frame.value && targetAt(frame.value, gripOf(event));
    if (!frame.value || !schedule.isCurrent) return;
    if (target?.kind === 'marker' && target.marker.kind === 'pin') unpinStart(target.marker.place);
    if (target?.kind === 'bar' && isPinned(target.bar.work))
      togglePins(frame.value.view.timetable, [target.bar.work]);
  });

  useEventListener(
    canvas,
    'wheel',
    (event) => {
      if (!frame.value) return;
      const { left, right } = frame.value.view.scale;
      if (!gesture.value) grip.value = undefined;
      if (event.ctrlKey || event.metaKey)
        viewport.zoom(2 ** (-event.deltaY / 240), Math.max(0, event.offsetX - left) / (right - left));
      else if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY))
        viewport.pan((event.deltaX || event.deltaY) / (right - left));
      else return;
      event.preventDefault();
    },
    { passive: false },
  );

  return { grip, feedback, previews };
}
