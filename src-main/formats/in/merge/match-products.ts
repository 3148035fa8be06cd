import { InputError, quoted } from '../../../../solver/plan/input-error';
import { nameOf, type Product } from '../../../../solver/plan/types';
import { placeOf } from '../files/sheet';
import { productKey, type Table, type TableProduct } from '../table/table';

/** Pairs rows with the plan's products by name, and by line where the sheet has one. Namesakes go in order. */
export class ProductMatcher {
  private readonly waiting = new Map<string, number[]>();
  private readonly hasLines: boolean;

  constructor(
    private readonly products: readonly Product[],
    private readonly table: Table,
  ) {
    this.hasLines = table.roles.has('line');
    products.forEach((product, place) => {
      const key = productKey({ name: nameOf(product), line: this.hasLines ? product.line : undefined });
      const places = this.waiting.get(key) ?? [];
      this.waiting.set(key, places);
      places.push(place);
    });
  }

  take(row: TableProduct): number | undefined {
    const places = this.waiting.get(productKey(row));
    const refuse = (cause: string): never => {
      throw new InputError(`${placeOf(this.table.layout.sheet, row.row)}: ${quoted(row.name)} ${cause}`);
    };
    if (
      places?.some((place) => this.products[place].line !== this.products[places[0]].line) &&
      !this.hasLines
    ) {
      refuse('is in more than one line of the plan. Add a “Line” column to say which is meant.');
    }
    if (places?.length === 0 && !this.table.givesWork)
      refuse('is on more rows than the plan has products of that name.');
    return places?.shift();
  }

  rest(): number[] {
    return [...this.waiting.values()].flat().sort((one, other) => one - other);
  }
}
