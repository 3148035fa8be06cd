import { HOUR, type Plan } from '../../solver/window/plan';
import type { Bar } from './scene';
import type { View } from './view';

export type Colouring = 'order' | 'lateness' | 'family';

/** None is red, which is kept for lateness. */
const TINTS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10].map((at) => `tint-${at}` as const);

export const COLOURS = [
  'surface',
  'sunken',
  'line',
  'line-strong',
  'ink',
  'muted',
  'accent',
  'on-accent',
  'accent-soft',
  'work',
  'tight',
  'late',
  'done',
  'closed',
  'danger',
  'caution',
  'caution-soft',
  'scenario',
  ...TINTS,
] as const;

export type Colour = (typeof COLOURS)[number];

/** An order with less slack than this is tight. */
const TIGHT = 4 * HOUR;

const familyTints = new WeakMap<Plan['products'], Map<string, Colour>>();

/** In the order in which the families first appear. */
export function tintsOfFamilies({ products }: Plan): Map<string, Colour> {
  const known = familyTints.get(products);
  if (known) return known;
  const tints = new Map<string, Colour>();
  for (const { family } of products)
    if (family !== undefined && !tints.has(family)) tints.set(family, TINTS[tints.size % TINTS.length]);
  familyTints.set(products, tints);
  return tints;
}

export function colourOf({ colouring, timetable }: View, { work, isLate, decides }: Bar): Colour {
  const { plan } = timetable;
  if (work.state === 'finished') return 'done';
  if (colouring === 'order') return TINTS[work.product % TINTS.length];
  if (colouring === 'family')
    return tintsOfFamilies(plan).get(plan.products[work.product].family ?? '') ?? 'work';
  if (isLate) return 'late';
  if (decides) return 'accent';
  return work.step && plan.calendar && timetable.product(work.product).slack < TIGHT ? 'tight' : 'work';
}
