import { byId, freshId, nameOf, type Machine, type Product } from '../../solver/window/plan';
import { severalAtOnce } from '../../solver/window/text';
import { ICON_WIDTH, nameColumn, widthFor, type Column } from '../grid/columns';
import { durationField, editable } from '../grid/fields';
import { HEADER, type GridCell, type GridModel, type Position, type Write } from '../grid/grid-model';
import { entryOf, withEntry, withField } from '../grid/records';
import type { Edit, Sheet } from '../grid/sheet';
import { inSortedOrder, showingSort, type Sorting } from '../grid/sorting';
import {
  grownFor,
  headingCell,
  itemCell,
  PAST_FIND,
  placesWhere,
  spareCell,
  tidied,
  written,
  writtenNamesFirst,
} from '../grid/table';
import { newMachine } from '../machines/machine-edits';
import { needsColumn } from '../orders/needs-column';
import { dueColumn, familyColumn, lineColumn, notBeforeColumn } from '../orders/order-columns';
import { priorityColumn, releaseColumn } from '../orders/order-columns';

export const newProduct = (number: number): Product => ({
  id: freshId('p'),
  name: `Product ${number}`,
  durations: {},
});

export interface MatrixView {
  readonly search: string;
  readonly sorting?: Sorting;
  /** Whether the columns that few matrices use are shown even while they are empty. */
  readonly showsAllColumns: boolean;
}

const RARE = ['priority', 'family', 'release', 'needs'] as const;

function rareInUse(products: readonly Product[]): string[] {
  const some = products.filter(
    ({ durations, priority, family, release, needs, unread }) =>
      durations && (priority ?? family ?? release ?? needs ?? unread) !== undefined,
  );
  return RARE.filter((key) => some.some((product) => (product[key] ?? product.unread?.[key]) !== undefined));
}

const SPARE_COLUMN: Column<Product> = {
  key: 'spare',
  heading: '',
  width: 112,
  cell: () => ({ text: '', isReadOnly: false }),
};

/** There may be thousands, and an edit leaves them as they were. */
const timesColumns = new WeakMap<Machine, { entry: Sheet['entry']; column: Column<Product> }>();

function timesColumn(sheet: Sheet, machine: Machine): Column<Product> {
  const known = timesColumns.get(machine);
  if (known?.entry === sheet.entry) return known.column;
  const column = newTimesColumn(sheet, machine);
  timesColumns.set(machine, { entry: sheet.entry, column });
  return column;
}

function newTimesColumn(sheet: Sheet, machine: Machine): Column<Product> {
  const field = durationField(sheet);
  const withTime = (product: Product, time: number | undefined): Product =>
    withField(product, 'durations', withEntry(product.durations, machine.id, time) ?? {});
  const cells = editable<Product>({
    key: `durations.${machine.id}`,
    show({ durations }) {
      const time = entryOf(durations, machine.id);
      return time === undefined ? { text: '' } : field.show(time);
    },
    set: (product, text) => withTime(product, field.read(text, undefined)),
    clear: (product) => withTime(product, undefined),
  });
  const heading = nameOf(machine);
  return { ...cells, heading, width: widthFor(heading.length, 56) + ICON_WIDTH, isNumeric: true };
}

/** The products × machines matrix. Unless a search narrows it, a spare row and column wait at its ends. */
export class ProductGrid implements GridModel {
  /** The places in the plan of the products and machines shown. */
  readonly products: readonly number[];
  readonly machines: readonly number[];
  readonly firstMachineColumn: number;
  readonly rowCount: number;
  readonly columns: readonly Column<Product>[];
  readonly isNarrowed: boolean;
  private readonly rare: readonly string[];
  private readonly inBase: Map<string, Product>;

  constructor(
    readonly sheet: Sheet,
    view: MatrixView,
  ) {
    const { machines, products } = sheet.plan;
    const search = view.search.trim().toLowerCase();
    const isFound = (text: string): boolean => text.toLowerCase().includes(search);
    const rows = placesWhere(products, ({ durations }) => durations);
    this.isNarrowed = search !== '';
    const foundRows = this.isNarrowed
      ? rows.filter((place) => isFound(`${nameOf(products[place])}\n${products[place].line ?? ''}`))
      : rows;
    const foundMachines = foundRows.length > 0 ? [] : placesWhere(machines, (each) => isFound(nameOf(each)));
    const findsMachines = foundMachines.length > 0;
    this.products = inSortedOrder(findsMachines ? rows : foundRows, products, view.sorting);
    this.machines = findsMachines ? foundMachines : [...machines.keys()];
    this.rowCount = this.products.length + (this.isNarrowed ? 0 : 1);

    this.rare = view.showsAllColumns ? RARE : rareInUse(products);
    const leading = this.leadingColumns(products).map((column) => showingSort(column, view.sorting));
    this.firstMachineColumn = leading.length;
    this.columns = [
      ...leading,
      ...this.machines.map((place) => timesColumn(sheet, machines[place])),
      ...(this.isNarrowed ? [] : [SPARE_COLUMN]),
    ];
    this.inBase = byId(sheet.base?.products ?? []);
  }

  machineAt(column: number): Machine | undefined {
    return this.sheet.plan.machines[this.machines[column - this.firstMachineColumn]];
  }

  productAt(row: number): Product | undefined {
    return this.sheet.plan.products[this.products[row]];
  }

  cell({ row, column: at }: Position): GridCell {
    const column = this.columns[at];
    if (row === HEADER) return at < this.firstMachineColumn ? headingCell(column) : this.machineHeading(at);
    const product = this.productAt(row);
    if (!product) return { ...spareCell(column, '+ Add product'), isReadOnly: false };
    return itemCell(this.sheet, column, product, this.inBase.get(product.id));
  }

  write(label: string, writes: readonly Write[]): void {
    this.sheet.carryOut(label, this.edited(tidied(writes)));
  }

  private leadingColumns(products: readonly Product[]): Column<Product>[] {
    const { sheet } = this;
    const rare: Record<string, () => Column<Product>> = {
      priority: () => priorityColumn(sheet),
      family: () => familyColumn(products),
      release: () => releaseColumn(sheet, products),
      needs: () => needsColumn(products),
    };
    return [
      nameColumn('Product', products, 124),
      lineColumn(products),
      dueColumn(sheet, products),
      notBeforeColumn(sheet, products),
      ...this.rare.map((key) => rare[key]()),
    ];
  }

  private machineHeading(column: number): GridCell {
    const machine = this.machineAt(column);
    if (!machine) return { text: '', placeholder: '+ Add machine', hint: 'Type a name to add a machine' };
    const mode = severalAtOnce(machine);
    return {
      text: nameOf(machine),
      severalAtOnce: mode,
      hint: mode && `${nameOf(machine)} takes its jobs ${mode}. Change that under Machines.`,
      isBlamed: this.sheet.isBlamed(machine.id, 'availableFrom', 'startBy'),
    };
  }

  private edited(writes: readonly Write[]): Edit {
    const { sheet, firstMachineColumn } = this;
    const { plan } = sheet;
    const isOutside = ({ row, column, text }: Write): boolean =>
      text !== '' && (row >= this.rowCount || column >= this.columns.length);
    if (this.isNarrowed && writes.some(isOutside)) return { plan, notes: [PAST_FIND] };

    // Machines lie across, so they are written as a list whose rows are the matrix's columns.
    const turned = writes.map(({ row, column, text }) => ({
      row: column - firstMachineColumn,
      column: row,
      text,
    }));
    const across = grownFor({ items: plan.machines, places: this.machines }, turned, (number) =>
      newMachine(plan, number),
    );
    const names = turned.filter(({ column }) => column === HEADER).map((write) => ({ ...write, column: 0 }));
    const machines = written(across, [nameColumn<Machine>('Machine', [], 0)], names);

    const down = grownFor({ items: plan.products, places: this.products }, writes, newProduct);
    const columnsFor = (named: Product[]): readonly Column<Product>[] => {
      if (named === plan.products && machines === plan.machines) return this.columns;
      return [
        ...this.leadingColumns(named),
        ...across.places.map((place) => timesColumn(sheet, machines[place])),
      ];
    };
    const products = writtenNamesFirst(down, columnsFor, writes);
    return { plan: withField(withField(plan, 'machines', machines), 'products', products) };
  }
}
