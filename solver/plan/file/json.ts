import { printParseErrorCode, visit } from 'jsonc-parser';
import { InputError } from '../input-error';

/** `JSON.parse`, with a line and column in its refusal whichever engine runs it. */
export function parseJson(text: string): unknown {
  if (/^[\s\0]*$/.test(text)) throw new InputError('The file is empty.');
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError(syntaxFault(text));
  }
}

function syntaxFault(text: string): string {
  const onError = (code: number, offset: number, length: number, line: number, column: number): never => {
    const cause =
      offset + length >= text.trimEnd().length && !/[}\]]\s*$/.test(text)
        ? 'the file ends too soon'
        : printParseErrorCode(code)
            .replace(/\B[A-Z]/g, ' $&')
            .toLowerCase();
    throw new InputError(`Line ${line + 1}, column ${column + 1}: not valid JSON (${cause}).`);
  };
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch (error) {
    if (error instanceof InputError) return error.message;
  }
  return 'The file is not valid JSON.';
}
