import { withoutLinks } from '../programs/engine/system';
import { withoutDueDates, type ConstraintKind } from '../schedule/constraint';
import type { Model } from '../schedule/model';
import { networkOf, type Network } from '../schedule/network';

/** The moved operation's pin only holds it back, so that one solve finds how soon after that it can start. */
export function networkForMove(model: Model, operation: number): Network {
  const network = networkOf(withoutDueDates(model));
  const { kinds, indexes, right, sides } = network;
  const isUpperPin = (kind: ConstraintKind, link: number): boolean =>
    kind === 'pinned' && indexes[link] === operation && right[link] === sides.rowCount - 1;
  const upperPin = kinds.findLastIndex(isUpperPin);
  return upperPin < 0 ? network : withoutLinks(network, [upperPin]);
}
