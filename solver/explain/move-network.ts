import { joined } from '../algebra/records';
import { pinnedStart } from '../schedule/compile';
import { withoutDueDates } from '../schedule/constraint';
import type { Model } from '../schedule/model';
import { networkOf, type Network } from '../schedule/network';

/** A drag asks about one place in a queue again and again, and only the pin differs. */
const lastAsked = new WeakMap<Model, { place: string; network: Network }>();

/**
 * The network of `moved`, which is `base` with one operation put elsewhere, without due dates. That operation's
 * pin only holds it back, so that one solve finds how soon after that it can start.
 */
export function networkForMove(base: Model, moved: Model, operation: number): Network {
  const { machineOf, queues } = moved.orders;
  const machine = machineOf[operation];
  const pinned = moved.steps[operation]?.pinned;
  const place = [operation, machine, queues[machine].indexOf(operation), pinned === undefined].join();
  const known = lastAsked.get(base);
  const network = known?.place === place ? known.network : networkOf(withoutDueDates(moved));
  lastAsked.set(base, { place, network });
  if (pinned === undefined) return network;

  const { kinds, indexes, left, sides } = network;
  const gap = network.gap.slice();
  for (let link = 0; link < gap.length; link++) {
    if (indexes[link] !== operation || kinds[link] !== 'pinned') continue;
    const isFloor = left[link] === sides.rowCount - 1;
    gap[link] = isFloor ? pinnedStart(moved, operation, pinned) : -Infinity;
  }
  return joined(network, { gap });
}
