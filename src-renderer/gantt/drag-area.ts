import { shallowRef } from 'vue';
import { counted, listed } from '../../solver/window/text';
import { addDowntime, addOvertime, type PeriodKind } from '../calendar/periods';
import { useSelection } from '../state/selection';
import { useBoard } from './board';
import type { Gesture } from './gesture';
import { roundMoment } from './moves';
import type { ShownRow } from './scene';
import type { Frame } from './targets';
import type { Box, Point, View } from './view';
import type { Viewport } from './viewport';

/** The box from where a drag began to the pointer. Its first corner keeps its time and row as the chart moves. */
function boxFrom(start: View, origin: Point): (view: View, to: Point) => Box {
  const moment = start.scale.momentAt(origin.x);
  return (view, to) => {
    const x = view.scale.x(moment);
    const y = origin.y + start.scrollTop - view.scrollTop;
    const toX = Math.max(view.scale.left, to.x);
    return {
      left: Math.min(x, toX),
      right: Math.max(x, toX),
      top: Math.min(y, to.y),
      bottom: Math.max(y, to.y),
    };
  };
}

const sharesHeight = (one: Box, other: Box): boolean =>
  one.top <= other.bottom + 1 && one.bottom >= other.top;

/** Draws downtime or overtime on the machines that the drag passes over. */
export function drawPeriod(start: View, origin: Point, kind: PeriodKind): Gesture {
  const boxTo = boxFrom(start, origin);
  const pointer = shallowRef(origin);

  function drawn({ view, scene }: Frame): { rows: ShownRow[]; ids: string[]; from: number; to: number } {
    const box = boxTo(view, pointer.value);
    const rows = scene.rows.filter((shown) => shown.row.kind === 'item' && sharesHeight(box, shown));
    const [from, to] = [box.left, box.right].map((x) => roundMoment(view, view.scale.momentAt(x)));
    return { rows, ids: rows.flatMap(({ row }) => (row.kind === 'item' ? row.id : [])), from, to };
  }

  return {
    move: (grip) => {
      pointer.value = grip;
    },
    feedback(frame) {
      const { scale, solved, axis } = frame.view;
      const { rows, ids, from, to } = drawn(frame);
      return {
        cursor: 'crosshair',
        sketches: rows.map(({ top, bottom }) => ({
          kind,
          left: scale.x(from),
          right: scale.x(to),
          top,
          bottom,
        })),
        tooltip: {
          title: `${listed(ids, 3, (id) => solved.words.named('machines', id))}: ${kind}`,
          facts: [
            ['From', axis.time.at(from, 'start')],
            ['To', axis.time.at(to, 'finish')],
          ],
          hint: 'Esc cancels.',
        },
      };
    },
    drop(frame) {
      const { ids, from, to } = drawn(frame);
      const add = kind === 'downtime' ? addDowntime : addOvertime;
      add(ids, from, to);
      useBoard().tool = null;
    },
  };
}

/** Selects the steps that a box touches. */
export function markArea(start: View, origin: Point): Gesture {
  const boxTo = boxFrom(start, origin);
  const pointer = shallowRef(origin);

  function touched({ view, scene }: Frame): string[] {
    const box = boxTo(view, pointer.value);
    return scene.bars
      .filter(
        (bar) => bar.work.step && bar.left <= box.right && bar.right >= box.left && sharesHeight(box, bar),
      )
      .map(({ work }) => work.id);
  }

  return {
    move: (grip) => {
      pointer.value = grip;
    },
    feedback: (frame) => ({
      cursor: 'crosshair',
      sketches: [{ kind: 'marquee', ...boxTo(frame.view, pointer.value) }],
      tooltip: { title: counted(touched(frame).length, 'step') },
    }),
    drop(frame) {
      useSelection().select({});
      useBoard().marked = new Set(touched(frame));
    },
  };
}

export function panChart(origin: Point, viewport: Viewport): Gesture {
  let last = origin.x;
  return {
    move({ x }, { view: { scale } }) {
      viewport.pan((last - x) / (scale.right - scale.left));
      last = x;
    },
    feedback: () => ({ cursor: 'grabbing' }),
    drop: () => undefined,
  };
}
