import { joined } from '../../algebra/records';
import { Descent } from './descent';
import { withoutLinks, type System } from './system';

/** Links that cannot all hold, though some may be spare; null if the system has a solution. */
export function blamedLinks(system: System): number[] | null {
  const descent = new Descent(system);
  return descent.settle() ? null : descent.blamedLinks();
}

/** Of a system's links, which cannot all hold, a part that still cannot, but can once any one is dropped. */
export function irreducible(
  system: System,
  blame: typeof blamedLinks,
  worthTrying: readonly number[],
): number[] {
  let suspects = system;
  for (const link of worthTrying) {
    if (suspects.gap[link] === -Infinity) continue;
    const stillBlamed = blame(withoutLinks(suspects, [link]));
    if (!stillBlamed) continue;
    const kept = new Set(stillBlamed);
    suspects = joined(suspects, { gap: suspects.gap.map((gap, at) => (kept.has(at) ? gap : -Infinity)) });
  }
  return [...system.gap.keys()].filter((link) => suspects.gap[link] > -Infinity);
}
