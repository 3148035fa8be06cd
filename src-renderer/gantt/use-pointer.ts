import { useEventListener } from '@vueuse/core';
import { shallowRef, watch, type ShallowRef } from 'vue';
import { usePlan } from '../state/plan';
import { useSchedule } from '../state/schedule';
import { useSelection } from '../state/selection';
import { edgeOf, moveTo, snapped, stepFor, ticksOf, unpin, type Movable } from './moves';
import { LABEL_WIDTH, targetAt, type Point, type Scene, type Target, type View } from './scene';
import { tooltipFor, type Tooltip } from './tooltip';
import type { Viewport } from './viewport';

const DRAG_THRESHOLD = 4;

export interface Chart {
  readonly frame: () => { view: View; scene: Scene } | null;
  readonly viewport: Viewport;
  toggleFold(id: string): void;
}

interface Drag {
  readonly gesture: symbol;
  readonly movable?: Movable;
  /** From the pointer to the point that it carries, in pixels. */
  readonly grip: number;
  readonly origin: number;
  last: number;
  hasMoved?: boolean;
  /** Where the pointer is, and where the plan has been told it is. */
  wanted?: number;
  sent?: number;
}

export interface Pointer {
  readonly hover: ShallowRef<(Point & { tooltip: Tooltip; cursor: string }) | null>;
  readonly isDragging: () => boolean;
}

function movableOf(target: Target | undefined): Movable | undefined {
  if (!target || 'row' in target) return undefined;
  if ('bar' in target) return { kind: 'start', place: target.bar.work.machine };
  const { kind, place } = target.marker;
  return { kind: kind === 'due' || kind === 'notBefore' ? kind : 'start', place };
}

/** Hovering, selecting, panning, zooming and dragging in the chart. */
export function usePointer(
  canvas: Readonly<ShallowRef<HTMLCanvasElement | null>>,
  { frame, viewport, toggleFold }: Chart,
): Pointer {
  const [plan, schedule, selection] = [usePlan(), useSchedule(), useSelection()];
  const hover: Pointer['hover'] = shallowRef(null);
  let drag: Drag | undefined;

  function select(target: Target | undefined, { solved: { plan: shown }, layout }: View): void {
    const movable = movableOf(target);
    if (!target) selection.select({});
    else if ('row' in target)
      selection.select(
        layout.grouping === 'machines' ? { machine: target.row.id } : { product: target.row.id },
      );
    else if ('bar' in target)
      selection.select({
        machine: shown.machines[target.bar.work.machine].id,
        product: shown.products[target.bar.work.product].id,
      });
    else
      selection.select(
        movable?.kind === 'start'
          ? { machine: shown.machines[movable.place].id }
          : { product: shown.products[target.marker.place].id },
      );
  }

  /** Each edit supersedes the last, so a drag waits for an answer before it sends the next. */
  function send(isFinal = false): void {
    if (
      !drag?.movable ||
      drag.wanted === undefined ||
      drag.wanted === drag.sent ||
      !(isFinal || schedule.isCurrent)
    )
      return;
    moveTo(drag.movable, (drag.sent = drag.wanted), drag.gesture);
  }
  watch(
    () => schedule.solved,
    () => send(),
    { flush: 'post' },
  );

  useEventListener(canvas, 'pointerdown', ({ offsetX: x, offsetY: y, button, pointerId }) => {
    const now = frame();
    if (!now || button !== 0) return;
    const target = targetAt(now.scene, { x, y });
    select(target, now.view);
    if (target && 'row' in target && target.isLabel && x > LABEL_WIDTH - 24) toggleFold(target.row.id);
    const movable = schedule.isCurrent ? movableOf(target) : undefined;
    const grip =
      movable?.kind === 'start'
        ? now.view.x(now.view.axis.position(ticksOf(now.view, movable), 'start')) - x
        : 0;
    drag = { gesture: Symbol('drag'), movable, grip, origin: x, last: x };
    canvas.value?.setPointerCapture(pointerId);
  });

  useEventListener(canvas, 'pointermove', ({ offsetX: x, offsetY: y }) => {
    const now = frame();
    if (!now) return;
    const { view, scene } = now;
    if (!drag) {
      const target = targetAt(scene, { x, y });
      const isBare = !target || ('row' in target && !target.isLabel);
      hover.value = isBare
        ? null
        : { x, y, tooltip: tooltipFor(target, view), cursor: 'row' in target ? 'default' : 'ew-resize' };
      return;
    }
    drag.hasMoved ||= Math.abs(x - drag.origin) >= DRAG_THRESHOLD;
    if (!drag.hasMoved) return;
    if (drag.movable) {
      drag.wanted = snapped(view.axis, view.x.invert(x + drag.grip), stepFor(view, drag.movable));
      const title = view.axis.time.moment(drag.wanted, edgeOf(drag.movable));
      hover.value = { x, y, tooltip: { title, facts: [], hint: 'Esc cancels.' }, cursor: 'ew-resize' };
      send();
    } else {
      viewport.pan((drag.last - x) / (view.width - LABEL_WIDTH));
    }
    drag.last = x;
  });

  useEventListener(canvas, ['pointerup', 'pointercancel'], () => {
    send(true);
    drag = undefined;
    hover.value = null;
  });
  useEventListener(canvas, 'pointerleave', () => (hover.value = null));
  useEventListener(window, 'keydown', ({ key }) => {
    if (key !== 'Escape' || !drag) return;
    plan.abandon(drag.gesture);
    drag = undefined;
    hover.value = null;
  });

  useEventListener(canvas, 'dblclick', ({ offsetX: x, offsetY: y }) => {
    const scene = frame()?.scene;
    const target = scene && targetAt(scene, { x, y });
    if (target && 'marker' in target && target.marker.kind === 'pin') unpin(target.marker.place);
  });

  useEventListener(
    canvas,
    'wheel',
    (event) => {
      const width = (frame()?.view.width ?? Infinity) - LABEL_WIDTH;
      hover.value = null;
      if (event.ctrlKey || event.metaKey)
        viewport.zoom(2 ** (-event.deltaY / 240), Math.max(0, event.offsetX - LABEL_WIDTH) / width);
      else if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY))
        viewport.pan((event.deltaX || event.deltaY) / width);
      else return;
      event.preventDefault();
    },
    { passive: false },
  );

  return { hover, isDragging: () => drag?.hasMoved === true };
}
