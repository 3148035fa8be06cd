import { useDevicePixelRatio, useEventListener, usePreferredDark, useTimeoutFn } from '@vueuse/core';
import { computed, onScopeDispose, ReactiveEffect, shallowRef, watch, type ShallowRef } from 'vue';
import { useSchedule } from '../state/schedule';
import { paint, type Naming } from './paint';
import { Pen, readPalette } from './pen';
import type { Chart } from './use-chart';
import type { View } from './view';

/** Enter both edits and moves the selection. The answer mostly comes this soon, and one picture shows both. */
const PATIENCE = 300;

/** Keeps the canvas painted, at most once a frame. */
export function usePainting(
  canvas: Readonly<ShallowRef<HTMLCanvasElement | null>>,
  chart: Chart,
  naming: Naming,
): void {
  const schedule = useSchedule();
  const { pixelRatio } = useDevicePixelRatio();
  const palette = shallowRef(readPalette());
  watch(usePreferredDark(), () => {
    palette.value = readPalette();
  });
  useEventListener(document.fonts, 'loadingdone', () => {
    palette.value = readPalette();
  });
  const pen = computed(() => {
    const context = canvas.value?.getContext('2d', { alpha: false });
    return context && new Pen(context, palette.value);
  });

  let painted: View | undefined;
  const painting = new ReactiveEffect(() => {
    const frame = chart.frame.value;
    if (!pen.value || !frame) return;
    pen.value.begin(frame.view.width, Math.floor(frame.view.height), pixelRatio.value);
    paint(pen.value, frame, naming);
    painted = frame.view;
  });

  let request: number | undefined;
  function onFrame(): void {
    request = undefined;
    if (!awaitsAnswer() && painting.dirty) painting.run();
  }
  function requestFrame(): void {
    request ??= requestAnimationFrame(onFrame);
  }

  const patience = useTimeoutFn(requestFrame, PATIENCE, { immediate: false });
  function awaitsAnswer(): boolean {
    const view = chart.view.value;
    const hasMoved = view?.scrollTop !== painted?.scrollTop || view?.scale.period !== painted?.scale.period;
    return patience.isPending.value && !hasMoved;
  }
  watch(
    () => schedule.isCurrent,
    (isCurrent) => {
      if (!isCurrent) return patience.start();
      patience.stop();
      requestFrame();
    },
  );

  painting.scheduler = requestFrame;
  painting.run();
  onScopeDispose(() => cancelAnimationFrame(request ?? 0));
}
