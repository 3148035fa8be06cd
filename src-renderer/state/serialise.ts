import type { Plan } from '../../solver/plan/types';

const productTexts = new WeakMap<object, string>();

function productText(product: object): string {
  const text = productTexts.get(product) ?? JSON.stringify(product);
  productTexts.set(product, text);
  return text;
}

/** The same text as `JSON.stringify`, but only products that an edit has replaced are written anew. */
export function serialise(plan: Plan): string {
  const fields = Object.entries(plan)
    .filter(([, value]) => value !== undefined)
    .map(
      ([key, value]) =>
        `${JSON.stringify(key)}:${key === 'products' ? `[${plan.products.map(productText).join(',')}]` : JSON.stringify(value)}`,
    );
  return `{${fields.join(',')}}`;
}
