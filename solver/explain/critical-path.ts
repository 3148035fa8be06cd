import { joined } from '../algebra/records';
import { blamedLinks, irreducible, onlyLinks } from '../schedule/engine';
import type { Model } from '../schedule/model';
import type { Network } from '../schedule/network';
import { membersOf } from '../schedule/sweep/graph';
import { heldUpBy } from '../schedule/sweep/paths';
import type { SweptSystem } from '../schedule/sweep/system';
import { leadingTerm, sideValue } from '../schedule/sweep/terms';
import { describeConflict, type Conflict } from './conflict';

/** What makes a product as late as it is in the least solution: its critical path, with any loops on the way. */
export function lateConflict(
  model: Model,
  network: Network & SweptSystem,
  least: Float64Array,
  product: number,
): Conflict {
  const { sides, graph, kinds, right } = network;
  const linksByLeft = network.linksByLeft();
  const last = sides.column[leadingTerm(network, product, least)];
  const path = heldUpBy(network, least, last).reverse();
  const own = linksByLeft.items.subarray(linksByLeft.start[product], linksByLeft.start[product + 1]);
  const due = own.find((link) => kinds[link] === 'due') ?? 0;
  const gap = network.gap.slice();
  gap[due] = 1 - sideValue(network, product, least);
  const nearly = joined(network, { gap });

  const suspects = new Set([due, ...path.map(({ link }) => link)]);
  const blamedAmong = (links: number[]): number[] | undefined =>
    blamedLinks(onlyLinks(nearly, links))?.map((at) => links[at]);
  const withLoops = (): number[] => {
    for (const component of new Set(path.map(({ to }) => graph.componentOf[to]))) {
      for (const variable of graph.isLoop[component] ? membersOf(graph, component) : []) {
        for (const link of graph.demandLink.subarray(
          graph.firstDemand[variable],
          graph.firstDemand[variable + 1],
        ))
          if (graph.componentOf[sides.column[sides.rowStart[right[link]]]] === component) suspects.add(link);
      }
    }
    return [...suspects];
  };
  const allButDueDates = (): number[] =>
    [...kinds.keys()].filter((link) => link === due || kinds[link] !== 'due');
  const blamed =
    blamedAmong([...suspects]) ?? blamedAmong(withLoops()) ?? blamedAmong(allButDueDates()) ?? [];
  return describeConflict(model, network, irreducible(network, blamed));
}
