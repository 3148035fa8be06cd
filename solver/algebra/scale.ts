import { MaxPlusError, placeIn, type Dense } from './values';

const FINEST = 1e15;

/** Below this, a whole number divided by a power of ten prints as the decimal that it stands for. */
const LARGEST = 1e15;

/** Holds decimals as whole ticks of their finest place, so that 0.1 + 0.2 is 0.3. */
export class Scale {
  /** Ticks in 1. */
  readonly factor: number = 1;

  /** `headroom` is the most entries that the computation adds up. */
  constructor(operands: readonly Dense[], headroom: number) {
    let finest = '';
    for (const operand of operands) {
      for (let at = 0; at < operand.data.length; at++) {
        const value = operand.data[at];
        while (Math.round(value * this.factor) / this.factor !== value && !Number.isInteger(value)) {
          this.factor *= 10;
          finest = `${placeIn(operand, at)} = ${value}`;
          if (this.factor > FINEST)
            throw new MaxPlusError(`${finest} has too many decimals to be held exactly.`);
        }
      }
    }
    const limit = Math.floor(LARGEST / headroom) / this.factor;
    for (const operand of operands) {
      const at = operand.data.findIndex((value) => Math.abs(value) > limit && Number.isFinite(value));
      if (at < 0) continue;
      const beside = finest && ` with the decimals of ${finest}`;
      throw new MaxPlusError(
        `${placeIn(operand, at)} = ${operand.data[at]} is too large to be held exactly${beside}; the limit here is ${limit}.`,
      );
    }
  }

  ticks(operand: Dense): Dense {
    return { ...operand, data: operand.data.map((value) => Math.round(value * this.factor)) };
  }

  /** The double nearest to `ticks / denominator`, in the caller's scale. Never -0. */
  number(ticks: number, denominator = 1): number {
    return ticks / (this.factor * denominator) + 0;
  }

  vector(ticks: ArrayLike<number>, denominator = 1): number[] {
    return Array.from(ticks, (value) => this.number(value, denominator));
  }

  matrix({ rows, columns, data }: Dense, denominator = 1): number[][] {
    return Array.from({ length: rows }, (_, i) =>
      this.vector(data.subarray(i * columns, (i + 1) * columns), denominator),
    );
  }
}

/** The operands in ticks, and the scale that turns results back. */
export function inTicks(headroom: number, ...operands: Dense[]): [Scale, ...Dense[]] {
  const scale = new Scale(operands, headroom);
  return [scale, ...operands.map((operand) => scale.ticks(operand))];
}
