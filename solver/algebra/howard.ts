import { gcd } from './divisor';
import { transposeSparse, type SparseMatrix } from './sparse';

/** Nodes in the order walked: the matrix has an entry from each to the next, and back to the first. */
export interface Cycle {
  readonly nodes: number[];
  readonly weight: number;
}

interface Valuation {
  readonly cycles: Cycle[];
  /** Each node's mean, as a fraction in lowest terms, and its bias times that denominator. */
  readonly numerator: Float64Array;
  readonly denominator: Float64Array;
  readonly bias: Float64Array;
}

const NONE = -1;

/** Which nodes have a walk that never ends. */
function nodesReachingCycles(matrix: SparseMatrix): Uint8Array {
  const alive = new Uint8Array(matrix.rowCount).fill(1);
  const exits = Int32Array.from(alive, (_, node) => matrix.rowStart[node + 1] - matrix.rowStart[node]);
  const dead = [...exits.keys()].filter((node) => exits[node] === 0);
  if (dead.length === 0) return alive;
  const { rowStart, column } = transposeSparse(matrix);
  for (const node of dead) {
    alive[node] = 0;
    for (const source of column.subarray(rowStart[node], rowStart[node + 1]))
      if (--exits[source] === 0) dead.push(source);
  }
  return alive;
}

/** Follows each node's chosen entry to the cycle that it ends in. */
function valuationOf({ column, value }: SparseMatrix, choice: Int32Array): Valuation {
  const numerator = new Float64Array(choice.length);
  const denominator = new Float64Array(choice.length);
  const bias = new Float64Array(choice.length);
  const cycles: Cycle[] = [];
  const seen = new Uint8Array(choice.length);
  const valueFromNext = (node: number): void => {
    const next = column[choice[node]];
    numerator[node] = numerator[next];
    denominator[node] = denominator[next];
    bias[node] = denominator[node] * value[choice[node]] - numerator[node] + bias[next];
  };
  for (let first = 0; first < choice.length; first++) {
    if (choice[first] === NONE) continue;
    const walk: number[] = [];
    let node = first;
    for (; !seen[node]; node = column[choice[node]]) {
      seen[node] = 1;
      walk.push(node);
    }
    if (denominator[node] === 0) {
      // Rooting a cycle at its least node keeps its biases from one policy to the next.
      const loop = walk.splice(walk.indexOf(node));
      const root = loop.reduce((least, member) => Math.min(least, member));
      const nodes = [...loop.slice(loop.indexOf(root)), ...loop.slice(0, loop.indexOf(root))];
      const weight = nodes.reduce((sum, member) => sum + value[choice[member]], 0);
      cycles.push({ nodes, weight });
      numerator[root] = weight / gcd(weight, nodes.length);
      denominator[root] = nodes.length / gcd(weight, nodes.length);
      nodes.slice(1).reverse().forEach(valueFromNext);
    }
    walk.reverse().forEach(valueFromNext);
  }
  return { cycles, numerator, denominator, bias };
}

/** Points each node at the best mean it can see and, among equals, at the best bias. */
function improve(
  matrix: SparseMatrix,
  choice: Int32Array,
  { numerator, denominator, bias }: Valuation,
): boolean {
  const { rowStart, column, value } = matrix;
  let changed = false;
  for (let node = 0; node < choice.length; node++) {
    if (choice[node] === NONE) continue;
    let best = column[choice[node]];
    let bestGain = denominator[best] * value[choice[node]] + bias[best];
    for (let at = rowStart[node], end = rowStart[node + 1]; at < end; at++) {
      const next = column[at];
      if (choice[next] === NONE) continue;
      const lead = numerator[next] * denominator[best] - numerator[best] * denominator[next];
      const gain = denominator[next] * value[at] + bias[next];
      if (lead < 0 || (lead === 0 && gain <= bestGain)) continue;
      best = next;
      bestGain = gain;
      choice[node] = at;
      changed = true;
    }
  }
  return changed;
}

/** A cycle of greatest mean, by Howard's policy iteration in whole numbers; null if there is no cycle. */
export function criticalCycle(matrix: SparseMatrix): Cycle | null {
  const alive = nodesReachingCycles(matrix);
  const choice = Int32Array.from(alive, (isAlive, node) => {
    let best = NONE;
    for (let at = matrix.rowStart[node]; isAlive && at < matrix.rowStart[node + 1]; at++) {
      if (alive[matrix.column[at]] && (best === NONE || matrix.value[at] > matrix.value[best])) best = at;
    }
    return best;
  });
  let valuation = valuationOf(matrix, choice);
  while (improve(matrix, choice, valuation)) valuation = valuationOf(matrix, choice);
  return valuation.cycles.reduce<Cycle | null>(
    (best, cycle) =>
      !best || cycle.weight * best.nodes.length > best.weight * cycle.nodes.length ? cycle : best,
    null,
  );
}
