import type { Target, View } from './scene';

export interface Tooltip {
  readonly title: string;
  readonly facts: readonly (readonly [name: string, value: string])[];
  readonly hint?: string;
}

export function tooltipFor(target: Target, view: View): Tooltip {
  const { words, model, plan, earliest } = view.solved;
  const { schedule, layout } = view;
  const { time } = words;

  const ofProduct = (product: number): Tooltip['facts'] => {
    const [done, { due, notBefore }] = [schedule.done[product], plan.products[product]];
    const slack = model.due[product] - done;
    return [
      ['Done', done > -Infinity ? time.moment(done, 'finish') : 'not scheduled'],
      ...(notBefore === undefined ? [] : [['Not before', time.bound(notBefore, 'finish')] as const]),
      ...(due === undefined ? [] : [['Due', time.bound(due, 'finish')] as const]),
      ...(Number.isFinite(slack)
        ? [[slack < 0 ? 'Late by' : 'Slack', time.span(Math.abs(slack))] as const]
        : []),
    ];
  };
  const ofMachine = (machine: number): Tooltip['facts'] => {
    const latest = schedule.latestStart[machine];
    return [
      ['Starts', time.moment(schedule.start[machine], 'start')],
      ['Must start by', latest < Infinity ? time.moment(latest, 'start') : 'no deadline'],
      ...(latest < Infinity && earliest ? [['Slack', time.span(latest - earliest[machine])] as const] : []),
    ];
  };

  if ('row' in target) {
    const { place, isFolded } = target.row;
    const hint =
      isFolded === undefined
        ? undefined
        : `Click the arrow to ${isFolded ? 'show every operation' : 'fold this row'}.`;
    return layout.grouping === 'machines'
      ? { title: words.machine(place), facts: ofMachine(place), hint }
      : { title: words.product(place), facts: ofProduct(place), hint };
  }
  if ('marker' in target) {
    const { kind, place } = target.marker;
    if (kind === 'due' || kind === 'notBefore')
      return { title: words.product(place), facts: ofProduct(place), hint: 'Drag to move this date.' };
    return {
      title: words.machine(place),
      facts: ofMachine(place),
      hint: kind === 'pin' ? 'Pinned here. Double-click to unpin.' : undefined,
    };
  }
  const { work, decides } = target.bar;
  const start = schedule.start[work.machine];
  return {
    title: `${words.product(work.product)} on ${words.machine(work.machine)}`,
    facts: [
      ['From', time.moment(start + work.begin, 'start')],
      ['To', time.moment(start + work.end, work.end > work.begin ? 'finish' : 'start')],
      ['Takes', time.span(work.end - work.begin)],
      ...ofProduct(work.product).slice(decides ? 1 : 0),
    ],
    hint: `${decides ? 'This work decides when the product is done. ' : ''}Drag to pin the machine’s start.`,
  };
}
