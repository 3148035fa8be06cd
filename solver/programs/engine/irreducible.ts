import { Descent } from './descent';
import { subsystem, withoutLinks, type System } from './system';

/** Links that cannot all hold, though some may be spare; null if the system has a solution. */
export function blamedLinks(system: System): number[] | null {
  const descent = new Descent(system);
  return descent.settle() ? null : descent.blamedLinks();
}

/** Of links that cannot all hold, a part that still cannot, but can once any one is dropped. */
export function irreducible(system: System, blamed: readonly number[]): number[] {
  let suspects = subsystem(system, blamed);
  for (let link = 0; link < blamed.length; link++) {
    if (suspects.gap[link] === -Infinity) continue;
    const stillBlamed = blamedLinks(withoutLinks(suspects, [link]));
    if (!stillBlamed) continue;
    const kept = new Set(stillBlamed);
    suspects = { ...suspects, gap: suspects.gap.map((gap, at) => (kept.has(at) ? gap : -Infinity)) };
  }
  return blamed.filter((_, at) => suspects.gap[at] > -Infinity);
}
