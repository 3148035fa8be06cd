import { IdSource } from '../../../../solver/plan/ids';
import type { Product } from '../../../../solver/plan/types';

/** Products and steps share one set of ids. */
export const workIds = (products: readonly Product[]): IdSource =>
  new IdSource(products.flatMap((product) => [product, ...(product.steps ?? [])]));
