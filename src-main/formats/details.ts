import type { Product } from '../../solver/plan/types';

/** The detail under which the part is kept, whatever its heading. */
export const PART = 'Part';
export const CUSTOMER = 'Customer';

/** The names are the user's, so `constructor` must find nothing that the user did not put there. */
export function detailOf(item: Pick<Product, 'details'> | undefined, name: string): string | undefined {
  return (item?.details && Object.hasOwn(item.details, name) && item.details[name]) || undefined;
}

/** `Drawing: 4711`, for each detail but those that are shown elsewhere. */
export const detailLines = (item: Pick<Product, 'details'> | undefined, ...shown: string[]): string[] =>
  Object.entries(item?.details ?? {})
    .filter(([name, text]) => text && !shown.includes(name))
    .map(([name, text]) => `${name}: ${text}`);
