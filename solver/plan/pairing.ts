import { nameOf, type Coordination, type Product } from './types';

/** The places of the products that a coordination ties. Of namesakes in the first line, the first counts. */
export function pairsOf(
  products: readonly Product[],
  { first, then }: Pick<Coordination, 'first' | 'then'>,
): [earlier: number, later: number][] {
  const byName = new Map<string, number>();
  for (let at = products.length - 1; at >= 0; at--) {
    if (products[at].line === first) byName.set(nameOf(products[at]), at);
  }
  const pairs: [number, number][] = [];
  products.forEach((product, later) => {
    const earlier = product.line === then ? byName.get(nameOf(product)) : undefined;
    if (earlier !== undefined) pairs.push([earlier, later]);
  });
  return pairs;
}

/** The lines in the order in which they first appear. */
export const linesOf = (products: readonly Product[]): string[] => [
  ...new Set(products.flatMap(({ line }) => (line ? [line] : []))),
];
