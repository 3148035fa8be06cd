import { strFromU8, unzipSync } from 'fflate';
import { Parser } from 'htmlparser2';
import { InputError } from '../../../solver/plan/input-error';
import { megabytes } from '../disk';
import { IMPORT_LIMITS } from './sheet';

export type Attributes = Partial<Record<string, string>>;

export interface XmlVisitor {
  open?(tag: string, attributes: Attributes): void;
  /** `text` is what stood in the element after its last child. */
  close?(tag: string, text: string): void;
}

export const damaged = (cause: string): InputError => new InputError(`The workbook is damaged: ${cause}.`);

const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1);

/** The XML parts of a workbook. */
export class XlsxPackage {
  private readonly parts: Record<string, Uint8Array>;

  constructor(bytes: Uint8Array) {
    const isWanted = (name: string): boolean => /\.(xml|rels)$/.test(name);
    try {
      // Each part is unpacked into a buffer of its stated size, so a false size cannot flood memory.
      let size = 0;
      unzipSync(bytes, {
        filter: ({ name, originalSize }) => ((size += isWanted(name) ? originalSize : 0), false),
      });
      if (size > IMPORT_LIMITS.unpackedBytes) {
        throw new InputError(
          `The workbook unpacks to ${megabytes(size)}, and the limit is ${megabytes(IMPORT_LIMITS.unpackedBytes)}.`,
        );
      }
      this.parts = unzipSync(bytes, { filter: ({ name }) => isWanted(name) });
    } catch (error) {
      throw error instanceof InputError ? error : damaged('it cannot be unpacked');
    }
  }

  has(part: string): boolean {
    return Object.hasOwn(this.parts, part);
  }

  visit(part: string, visitor: XmlVisitor): void {
    if (!this.has(part)) throw damaged(`${part} is missing`);
    let [text, depth] = ['', 0];
    const parser = new Parser(
      {
        onopentag(tag, attributes) {
          text = '';
          depth++;
          visitor.open?.(withoutPrefix(tag), attributes);
        },
        ontext: (piece) => (text += piece),
        onclosetag(tag) {
          depth--;
          visitor.close?.(withoutPrefix(tag), text);
        },
      },
      { xmlMode: true },
    );
    parser.write(strFromU8(this.parts[part]));
    if (depth !== 0) throw damaged(`${part} is cut short`);
  }
}
