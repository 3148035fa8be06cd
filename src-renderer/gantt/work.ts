import type { Solved } from '../state/schedule';

export type Grouping = 'machines' | 'products';

/** One machine's work on one product, in ticks after the machine's start. */
export interface Work {
  readonly machine: number;
  readonly product: number;
  readonly begin: number;
  readonly end: number;
}

interface Index {
  /** The matrix entries of each machine, and the product of each entry. */
  readonly entries: number[][];
  readonly productOf: Int32Array;
  readonly known: Record<Grouping, Work[][]>;
}

const indexes = new WeakMap<Solved, Index>();

export function indexOf(solved: Solved): Index {
  const known = indexes.get(solved);
  if (known) return known;
  const { rowCount, rowStart, column } = solved.model.operations;
  const entries = solved.plan.machines.map((): number[] => []);
  const productOf = new Int32Array(column.length);
  for (let product = 0; product < rowCount; product++) {
    for (let entry = rowStart[product]; entry < rowStart[product + 1]; entry++) {
      entries[column[entry]].push(entry);
      productOf[entry] = product;
    }
  }
  const index = { entries, productOf, known: { machines: [], products: [] } };
  indexes.set(solved, index);
  return index;
}

/** A machine's or a product's work in order of time. It is put together only once it is looked at. */
export function workOf(solved: Solved, grouping: Grouping, place: number): Work[] {
  const { entries, productOf, known } = indexOf(solved);
  const { operations, durations } = solved.model;
  const startOf = ({ machine }: Work): number => solved.schedule?.start[machine] ?? 0;
  const [first, last] = [operations.rowStart[place], operations.rowStart[place + 1]];
  return (known[grouping][place] ??= (
    grouping === 'machines' ? entries[place] : Array.from({ length: last - first }, (_, at) => first + at)
  )
    .map((entry) => {
      const end = operations.value[entry];
      return {
        machine: operations.column[entry],
        product: productOf[entry],
        begin: end - durations.value[entry],
        end,
      };
    })
    .sort((a, b) => startOf(a) + a.begin - startOf(b) - b.begin || startOf(a) + a.end - startOf(b) - b.end));
}
