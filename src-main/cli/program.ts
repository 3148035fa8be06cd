import type { Command } from 'commander';
import { visit } from 'jsonc-parser';
import * as z from 'zod';
import * as library from '../../solver';
import { checkShape } from '../../solver/plan/file/faults';
import { parseJson } from '../../solver/plan/file/json';
import { at, InputError } from '../../solver/plan/input-error';
import { LIMITS } from '../../solver/plan/limits';
import { readBytes } from '../formats/disk';
import { decodeUnicode } from '../formats/unicode';
import { aligned, EXIT, print, printJson } from './output';

const vector = z.array(z.number().nullable());
const matrix = z.array(vector);
const sense = z.enum(['min', 'max']);
const relation = z.enum(['<=', '=']);
const common = { A: matrix, integer: z.boolean().optional() };
const linear = { ...common, b: vector, c: vector };

const programSchema = z.discriminatedUnion('program', [
  z.object({ program: z.enum(['primal', 'dual']), ...linear }),
  z.object({
    program: z.literal('one-sided'),
    ...linear,
    relation: z.enum(['<=', '=', '>=']).optional(),
    sense,
  }),
  z.object({
    program: z.literal('tslp'),
    ...common,
    c: vector,
    d: vector,
    relation: relation.optional(),
    B: matrix.optional(),
  }),
  z.object({
    program: z.literal('two-sided'),
    ...common,
    B: matrix,
    c: vector.optional(),
    d: vector.optional(),
    f: vector,
    relation: relation.optional(),
    sense,
  }),
  z.object({ program: z.enum(['star', 'cycle-mean', 'eigenvector']), A: matrix }),
]);

/** JSON prints ε as null. */
type Answer = { status: library.Outcome['status'] } & Record<
  string,
  string | number | number[] | number[][] | null
>;

function answerTo(problem: z.infer<typeof programSchema>): Answer {
  switch (problem.program) {
    case 'primal':
      return library.solvePrimal(problem);
    case 'dual':
      return library.solveDual(problem);
    case 'one-sided':
      return library.solveOneSided({ relation: '<=', ...problem });
    case 'tslp':
      return library.solveTslp(problem);
    case 'two-sided':
      return library.solveTwoSided({ relation: '<=', ...problem });
    case 'star': {
      const result = library.kleeneStar(problem.A);
      return { ...result, status: result.status === 'finite' ? 'optimal' : 'unbounded' };
    }
    case 'cycle-mean':
      return { status: 'optimal', ...(library.maximumCycleMean(problem.A) ?? { value: null, cycle: [] }) };
    case 'eigenvector': {
      const { value, vectors } = library.principalEigenvectors(problem.A);
      return { status: 'optimal', value, x: vectors[0], vectors };
    }
  }
}

/** `JSON.parse` would round these away unseen. */
function refuseLostDigits(text: string): void {
  if (!/[\d.]{17}|e-\d{3}/i.test(text)) return;
  visit(text, {
    onLiteralValue(value: unknown, offset, length, line, column) {
      const literal = text.slice(offset, offset + length);
      const digits = literal.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
      if (typeof value !== 'number' || (digits.length <= 15 && (value !== 0 || !digits))) return;
      throw new InputError(
        `Line ${line + 1}, column ${column + 1}: ${literal} has too many digits to be held exactly.`,
      );
    },
  });
}

function solveText(text: string): Answer {
  const problem = parseJson(text);
  checkShape(programSchema, problem);
  refuseLostDigits(text);
  try {
    return answerTo(problem);
  } catch (error) {
    throw error instanceof library.MaxPlusError || error instanceof RangeError
      ? new InputError(error.message)
      : error;
  }
}

function printAnswer(answer: Answer): void {
  const shown = (entry: string | number | null): string =>
    entry === null || entry === library.EPSILON ? 'ε' : String(entry);
  const rows = Object.entries(answer).flatMap(([name, value]) => {
    if (!Array.isArray(value)) return [[name, shown(value)]];
    if (!value.some(Array.isArray)) return [[name, value.flat().map(shown).join('  ')]];
    const lines = aligned(value.map((row) => ['', ...[row].flat().map(shown)])).split('\n');
    return lines.map((line, at) => [at === 0 ? name : '', line.slice(2)]);
  });
  print(rows.map(([name, value]) => name.padEnd(9) + value).join('\n'));
}

export function addProgram(program: Command): void {
  program
    .command('program')
    .description('solve a bare max-plus program, or find a star, cycle mean or eigenvector')
    .argument('<file>', 'a JSON file')
    .option('--json', 'print JSON')
    .action(async (file: string, { json }: { json?: boolean }) => {
      const bytes = await readBytes(file, LIMITS.fileBytes);
      const answer = at(file, () => solveText(decodeUnicode(bytes)));
      process.exitCode = answer.status === 'optimal' ? EXIT.solved : EXIT.noSolution;
      if (json) printJson(answer);
      else printAnswer(answer);
    });
}
