import { LIMITS } from '../limits';
import type { Plan, Product } from '../types';
import { checkConsistency } from './consistency';
import { checkedPlan } from './parse';
import { planSchema } from './schema';

const LONG_LISTS = ['machines', 'products', 'rules'] as const;

/** All that a product's own soundness depends on, outside the product. */
const settingOf = ({ unit, calendar, machines }: Plan): string =>
  JSON.stringify([unit, calendar?.timeZone, machines.map(({ id, group }) => [id, group])]);

/** Checks one version of a plan after another, and passes over the items that they share. */
export class Rechecker {
  private readonly wellShaped = new WeakSet<object>();
  private soundProducts = new WeakMap<Product, number>();
  private setting = '';
  private lastWellShaped: Plan | undefined;

  /** Throws what `checkedPlan` would. No item may be changed in place once it has been here. */
  check(plan: Plan): void {
    // Only the whole plan can name the place of a fault in its shape.
    if (!this.hasRightShape(plan)) checkedPlan(plan);
    const setting = settingOf(plan);
    if (setting !== this.setting) this.soundProducts = new WeakMap();
    this.setting = setting;
    checkConsistency(plan, this.soundProducts);
  }

  private hasRightShape(plan: Plan): boolean {
    const unseen: Record<string, object[]> = {};
    for (const list of LONG_LISTS) {
      const items: object[] | undefined = plan[list];
      if (!Array.isArray(items)) continue;
      if (items.length > LIMITS[list]) return false;
      const last = this.lastWellShaped?.[list] ?? [];
      unseen[list] = items.filter((item, at) => item !== last[at] && !this.wellShaped.has(item));
    }
    if (!planSchema.safeParse({ ...plan, ...unseen }).success) return false;
    for (const item of Object.values(unseen).flat()) this.wellShaped.add(item);
    this.lastWellShaped = plan;
    return true;
  }
}
