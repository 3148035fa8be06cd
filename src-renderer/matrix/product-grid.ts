import { UNIT_SYMBOL } from '../../solver/plan/time/units';
import { nameOf, type Plan, type Product } from '../../solver/plan/types';
import { boundField, cellOf, dateWidth, durationField, writeField } from '../grid/fields';
import {
  HEADER,
  type GridCell,
  type GridColumn,
  type GridModel,
  type Position,
  type Write,
} from '../grid/grid-model';
import { newMachine, newProduct } from '../grid/list-edits';
import { useMessages } from '../state/messages';
import { usePlan } from '../state/plan';
import { useSelection } from '../state/selection';

const LEADING = ['name', 'line', 'due', 'notBefore'] as const;
export const FIRST_MACHINE_COLUMN = LEADING.length;

const matching = (texts: readonly string[], search: string): number[] =>
  [...texts.keys()].filter((at) => texts[at].toLowerCase().includes(search));

const timeOn = (product: Product | undefined, machine: string): number | undefined =>
  product && Object.hasOwn(product.durations, machine) ? product.durations[machine] : undefined;

/** The products × machines matrix. Unless a search narrows it, a spare row and column wait at its ends. */
export class ProductGrid implements GridModel {
  /** The places in the plan of the products and machines shown. */
  readonly products: readonly number[];
  readonly machines: readonly number[];
  readonly rowCount: number;
  readonly columns: readonly GridColumn[];
  readonly isNarrowed: boolean;

  private readonly store = usePlan();
  private readonly selection = useSelection();
  private readonly plan = this.store.viewed;
  private readonly baseProducts =
    this.store.scenario && new Map(this.store.base.products.map((product) => [product.id, product]));
  private readonly fields = {
    duration: durationField(this.store.time, this.store.entry),
    due: boundField(this.store.time, this.store.entry, 'due'),
    notBefore: boundField(this.store.time, this.store.entry, 'notBefore'),
  };

  constructor(typedSearch: string) {
    const { machines, products, calendar } = this.plan;
    const search = typedSearch.trim().toLowerCase();
    this.isNarrowed = search !== '';
    const foundProducts = this.isNarrowed
      ? matching(
          products.map((product) => `${nameOf(product)}\n${product.line ?? ''}`),
          search,
        )
      : [];
    const foundMachines = this.isNarrowed ? matching(machines.map(nameOf), search) : [];
    this.products =
      foundProducts.length > 0 || (this.isNarrowed && foundMachines.length === 0)
        ? foundProducts
        : [...products.keys()];
    this.machines =
      foundProducts.length === 0 && foundMachines.length > 0 ? foundMachines : [...machines.keys()];
    this.rowCount = this.products.length + (this.isNarrowed ? 0 : 1);

    const widthFor = (text: string, least: number): number =>
      Math.min(260, Math.max(least, Math.ceil(20 + 6.7 * text.length)));
    const longest = (texts: string[]): string =>
      texts.reduce((most, text) => (text.length > most.length ? text : most), '');
    const bound = (field: 'due' | 'notBefore'): GridColumn => {
      if (!calendar) return { width: 116, isNumeric: true };
      const bounds = products.map((product) => product[field]);
      return { width: field === 'due' || bounds.some(Boolean) ? dateWidth(this.fields[field], bounds) : 84 };
    };
    this.columns = [
      { width: widthFor(longest(products.map(nameOf)), 124) },
      { width: widthFor(longest(products.map(({ line = '' }) => line)), 60) },
      bound('due'),
      bound('notBefore'),
      ...this.machines.map((place) => ({ width: widthFor(nameOf(machines[place]), 72), isNumeric: true })),
      ...(this.isNarrowed ? [] : [{ width: 112 }]),
    ];
  }

  cell({ row, column }: Position): GridCell {
    const field = LEADING.at(column);
    const machine = this.plan.machines[this.machines[column - FIRST_MACHINE_COLUMN]];
    if (row === HEADER) {
      if (field) return { text: this.heading(field), isReadOnly: true };
      if (!machine) return { text: '', placeholder: '+ Add machine', hint: 'Type a name to add a machine' };
      return {
        text: nameOf(machine),
        isBlamed: this.selection.isBlamed(machine.id, 'availableFrom', 'startBy'),
      };
    }
    const product = this.plan.products[this.products[row]];
    if (!product) return { text: '', placeholder: field === 'name' ? '+ Add product' : undefined };
    const changed = (read: (version: Product | undefined) => unknown): boolean =>
      this.baseProducts !== null && read(product) !== read(this.baseProducts.get(product.id));
    if (!field) {
      if (!machine) return { text: '' };
      const cell = cellOf(
        this.fields.duration,
        timeOn(product, machine.id),
        product.unread?.[`durations.${machine.id}`],
      );
      return { ...cell, isChanged: changed((version) => timeOn(version, machine.id)) };
    }
    const isChanged = changed((version) => version?.[field]);
    if (field === 'name') return { text: nameOf(product), isChanged };
    if (field === 'line')
      return { text: product.line ?? '', isChanged, isBlamed: this.selection.isBlamed(product.id, 'paired') };
    return {
      ...cellOf(this.fields[field], product[field], product.unread?.[field]),
      isChanged,
      isBlamed: this.selection.isBlamed(product.id, field),
    };
  }

  write(label: string, writes: readonly Write[]): void {
    const isOutside = ({ row, column, text }: Write): boolean =>
      text !== '' && (row >= this.rowCount || column >= this.columns.length);
    if (this.isNarrowed && writes.some(isOutside))
      return useMessages().tell('Nothing was pasted: it is larger than what Find shows. Clear Find first.');
    this.store.edit(label, (draft) => writes.forEach((write) => this.writeInto(draft, write)));
  }

  private heading(field: (typeof LEADING)[number]): string {
    const unit = this.plan.calendar ? '' : ` (${UNIT_SYMBOL[this.plan.unit]})`;
    return { name: 'Product', line: 'Line', due: `Due${unit}`, notBefore: `Not before${unit}` }[field];
  }

  private writeInto(draft: Plan, { row, column, text: typed }: Write): void {
    const text = typed.replace(/\s+/g, ' ').trim();
    /** The item at a row or column; past the end, a new one, if there is something to write. */
    const reach = <Item>(
      items: Item[],
      shown: readonly number[],
      at: number,
      create: (plan: Plan) => Item,
    ): Item | undefined => {
      if (at < shown.length) return items[shown[at]];
      while (text && items.length <= at) items.push(create(draft));
      return this.isNarrowed ? undefined : items[at];
    };
    const field = LEADING.at(column);
    const machine = field
      ? undefined
      : reach(draft.machines, this.machines, column - FIRST_MACHINE_COLUMN, newMachine);
    if (row === HEADER) {
      if (machine && text) machine.name = text;
      return;
    }
    const product = reach(draft.products, this.products, row, newProduct);
    if (!product) return;
    if (machine)
      writeField(
        this.fields.duration,
        text,
        [product.durations, machine.id],
        [product, `durations.${machine.id}`],
      );
    else if (field === 'due' || field === 'notBefore')
      writeField(this.fields[field], text, [product, field], [product, field]);
    else if (field && text) product[field] = text;
    else if (field === 'line') delete product.line;
  }
}
