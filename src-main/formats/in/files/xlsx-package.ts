import { strFromU8, unzipSync } from 'fflate';
import { Parser } from 'htmlparser2';
import path from 'node:path';
import { InputError } from '../../../../solver/plan/input-error';
import { megabytes } from '../../disk';
import { decodeUnicode, unicodeEncoding } from '../../unicode';
import { IMPORT_LIMITS } from './sheet';

export type Attributes = Partial<Record<string, string>>;

export interface XmlVisitor {
  open?(tag: string, attributes: Attributes): void;
  /** `text` is what stood in the element after its last child. */
  close?(tag: string, text: string): void;
}

export const damaged = (cause: string): InputError => new InputError(`The workbook is damaged: ${cause}.`);

const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1);

export function visitXml(xml: string, name: string, visitor: XmlVisitor): void {
  let text = '';
  let depth = 0;
  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        // Excel 2003 marks up the runs of a cell's text as HTML does.
        if (!/^(Font|B|I|U|S|Su[bp])$/.test(tag)) text = '';
        depth++;
        visitor.open?.(withoutPrefix(tag), attributes);
      },
      ontext(piece) {
        text += piece;
      },
      onclosetag(tag) {
        depth--;
        visitor.close?.(withoutPrefix(tag), text);
      },
    },
    { xmlMode: true },
  );
  parser.write(xml);
  if (depth !== 0) throw damaged(`${name} is cut short`);
}

/** Writers differ in the case and the slashes of a part's name. */
const partKey = (name: string): string => name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();

export interface Relation {
  readonly id?: string;
  readonly type: string;
  readonly part: string;
}

/** The XML parts of a workbook. */
export class XlsxPackage {
  private readonly parts: Map<string, Uint8Array>;

  constructor(bytes: Uint8Array) {
    const isWanted = (name: string): boolean => /\.(xml|rels)$/i.test(name);
    try {
      // Each part is unpacked into a buffer of its stated size, so a false size cannot flood memory.
      let size = 0;
      unzipSync(bytes, {
        filter({ name, originalSize }) {
          if (isWanted(name)) size += originalSize;
          return false;
        },
      });
      if (size > IMPORT_LIMITS.unpackedBytes) {
        throw new InputError(
          `The workbook unpacks to ${megabytes(size)}, and the limit is ${megabytes(IMPORT_LIMITS.unpackedBytes)}.`,
        );
      }
      const parts = unzipSync(bytes, { filter: ({ name }) => isWanted(name) });
      this.parts = new Map(Object.entries(parts).map(([name, part]) => [partKey(name), part]));
    } catch (error) {
      throw error instanceof InputError ? error : damaged('it cannot be unpacked');
    }
  }

  has(part: string): boolean {
    return this.parts.has(partKey(part));
  }

  visit(part: string, visitor: XmlVisitor): void {
    const bytes = this.parts.get(partKey(part));
    if (!bytes) throw damaged(`${part} is missing`);
    const isUtf16 = unicodeEncoding(bytes.subarray(0, 64))?.startsWith('utf-16');
    visitXml(isUtf16 ? decodeUnicode(bytes) : strFromU8(bytes), part, visitor);
  }

  /** The parts that a part refers to. The package's own are those of the empty name. */
  relationsOf(part: string): Relation[] {
    const { dir, base } = path.posix.parse(part);
    const relations: Relation[] = [];
    this.visit(path.posix.join(dir, '_rels', `${base}.rels`), {
      open(_, { Id, Type = '', Target = '' }) {
        const target = path.posix.resolve('/', dir, Target.replaceAll('\\', '/'));
        relations.push({ id: Id, type: path.posix.basename(Type), part: target.slice(1) });
      },
    });
    return relations;
  }
}
