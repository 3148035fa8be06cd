import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { InputError } from '../../solver/plan/input-error';
import { addCompare } from './compare';
import { addExport } from './export';
import { addImport } from './import';
import { addOptimise } from './optimise';
import { EXIT, warn } from './output';
import { addProgram } from './program';
import { addPromise } from './promise';
import { addQuote } from './quote';
import { addSolve } from './solve';

const COMMANDS = [addSolve, addOptimise, addExport, addImport, addPromise, addQuote, addCompare, addProgram];

/** Runs one command, which prints its answer and sets the exit code. */
export async function run(words: readonly string[]): Promise<void> {
  const program = new Command('tropiplan').description(description).version(version).exitOverride();
  for (const add of COMMANDS) add(program);
  try {
    await program.parseAsync(words, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : EXIT.badInput;
    } else if (error instanceof InputError) {
      warn(error.message);
      process.exitCode = EXIT.badInput;
    } else {
      warn(
        `Tropiplan has a bug. Please report this:\n${error instanceof Error ? error.stack : String(error)}`,
      );
      process.exitCode = EXIT.bug;
    }
  }
}
