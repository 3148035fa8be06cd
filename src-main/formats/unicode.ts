import { isUtf8 } from 'node:buffer';
import { InputError } from '../../solver/plan/input-error';

const MARKS: [string, number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** Undefined if the bytes are in none of Unicode's encodings. */
export function unicodeEncoding(bytes: Uint8Array): string | undefined {
  const marked = MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte));
  if (marked) return marked[0];
  // Without a mark, UTF-16 shows in the zero that pads every digit and separator.
  const head = bytes.subarray(0, 4096);
  const [even, odd] = [0, 1].map((side) => head.filter((byte, at) => byte === 0 && at % 2 === side).length);
  if (Math.max(even, odd) > Math.max(head.length / 8, 4 * Math.min(even, odd)))
    return odd > even ? 'utf-16le' : 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : undefined;
}

/** `text` has U+FFFD where the bytes made no sense. */
export function undecodable(text: string, encoding: string): InputError {
  const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
  return new InputError(`Line ${line} is not valid ${encoding.toUpperCase()} text.`);
}

/** UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeUnicode(bytes: Uint8Array): string {
  const encoding = unicodeEncoding(bytes) ?? 'utf-8';
  if (encoding.startsWith('utf-32')) throw new InputError('The file is in UTF-32. Save it as UTF-8.');
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/^\ufeff+/, '');
  } catch {
    throw undecodable(new TextDecoder(encoding).decode(bytes), encoding);
  }
}
