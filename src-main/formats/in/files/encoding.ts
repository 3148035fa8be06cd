import chardet from 'chardet';
import iconv from 'iconv-lite';
import { InputError, quoted } from '../../../../solver/plan/input-error';
import { readHeading } from '../words/headings';
import { decodeUnicode, undecodable, unicodeEncoding } from '../../unicode';
import { Question } from '../options';

export interface Decoded {
  readonly text: string;
  readonly encoding: string;
  /** The file does not say which code page it uses, and this one fits best. */
  readonly isGuess: boolean;
}

/** Whether a word, in which the given code page's letters stand, could be one in its languages. */
type WordTest = (word: string, encoding: string) => boolean;

const hasSaneCase = (word: string): boolean => !/\p{Ll}\p{Lu}|\p{Lu}{2}(?!ß)\p{Ll}/u.test(word);

const latin = (letters: string): WordTest => {
  const pattern = new RegExp(`^([a-z]|[${letters}]{1,3}(?![${letters}]))+$`, 'iu');
  return (word) => pattern.test(word) && hasSaneCase(word) && (word.length < 2 || /[a-z]/i.test(word));
};
const alphabet =
  (pattern: RegExp): WordTest =>
  (word) =>
    word.length > 1 && pattern.test(word) && hasSaneCase(word);

/** East Asian code pages keep their everyday characters under a known range of first bytes. */
const everyday =
  (isCommon: (lead: number, trail: number) => boolean): WordTest =>
  (word, encoding) =>
    !/[a-z][^ -~][a-z]|^[A-Z][^ -~]$/.test(word) &&
    [...word].every((character) => {
      const [lead, trail] = iconv.encode(character, encoding);
      return lead < 0x80 || (trail !== undefined && isCommon(lead, trail));
    });

const CODE_PAGES: Record<string, WordTest> = {
  'windows-1252': latin('àáâãäåæçèéêëíîïñóôõöøùúûüœßòìºªµ'),
  'windows-1250': latin('áäâăąćčďéěęëíîłĺľńňóôöőŕřśšşţťúůüűýźżž'),
  'windows-1254': latin('âçğıİîöşûü'),
  'euc-kr': everyday((lead, trail) => lead >= 0xb0 && lead <= 0xc8 && trail > 0xa0),
  gb18030: everyday((lead, trail) => lead >= 0xb0 && lead <= 0xd7 && trail > 0xa0),
  shift_jis: everyday((lead) => lead >= 0x81 && lead <= 0x98),
  big5: everyday((lead) => lead >= 0xa4 && lead <= 0xc6),
  'euc-jp': everyday((lead) => lead <= 0xa5 || (lead >= 0xb0 && lead <= 0xcf)),
  'windows-1251': alphabet(/^[а-яёіїє]+$/iu),
  'windows-1253': alphabet(/^\p{Script=Greek}+$/u),
  'windows-1256': alphabet(/^\p{Script=Arabic}+$/u),
  'windows-1255': alphabet(/^\p{Script=Hebrew}+$/u),
  macintosh: latin('àáâãäåæçèéêëíîïñóôõöøùúûüœß'),
  cp850: latin('àáâãäåæçèéêëíîïñóôõöøùúûüß'),
};

export const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', ...Object.keys(CODE_PAGES)];

const decode = (bytes: Uint8Array, encoding: string): string =>
  iconv.decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), encoding);

export function decodeText(bytes: Uint8Array, chosen?: string): Decoded {
  if (chosen !== undefined && !iconv.encodingExists(chosen)) {
    throw new InputError(`${quoted(chosen)} is not a known encoding. Try one of ${ENCODINGS.join(', ')}.`);
  }
  const known = chosen ?? unicodeEncoding(bytes);
  if (!known) refuseDamagedUtf8(bytes);
  const encoding = known ?? likeliestCodePage(bytes);
  if (!chosen && known && !known.startsWith('utf-32'))
    return { text: decodeUnicode(bytes), encoding, isGuess: false };
  const text = decode(bytes, encoding);
  if (text.includes('\ufffd')) throw undecodable(text, encoding);
  return { text, encoding, isGuess: known === undefined };
}

/** A code page seldom forms UTF-8 sequences by chance, and would garble every name in such a file. */
function refuseDamagedUtf8(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes);
  const count = (pattern: RegExp): number => text.length - text.replace(pattern, '').length;
  if (count(/[\u00a0-\ufffc]/g) < 2 * count(/\ufffd/g)) return;
  throw new Question(
    'encoding',
    `${undecodable(text, 'utf-8').message} The rest is, so type that line again, or say which encoding the file has.`,
  );
}

/** Statistics need more text than a table's few names, so they only break ties between spellings. */
function likeliestCodePage(bytes: Uint8Array): string {
  const first = Math.max(
    0,
    bytes.lastIndexOf(
      0x0a,
      bytes.findIndex((byte) => byte > 0x7f),
    ),
  );
  const last = bytes.indexOf(0x0a, first + 20_000);
  const sample = bytes.subarray(first, last < 0 ? undefined : last);
  const confidence = new Map(
    chardet.analyse(sample).map((match) => [match.name.toLowerCase(), match.confidence]),
  );
  const scores = Object.entries(CODE_PAGES).map(([encoding, isWord]) => {
    const text = decode(sample, encoding);
    const words =
      text.match(/[^\0-@[-`{-\x7f\u00a0°€£§–—‘’“”„…×½]+/g)?.filter((word) => /[^a-z]/i.test(word)) ?? [];
    if (text.includes('\ufffd')) return { encoding, score: -1 };
    const spelling =
      words.length === 0 ? 1 : words.filter((word) => isWord(word, encoding)).length / words.length;
    const hasHeading = words.slice(0, 50).some((word) => readHeading(word).role);
    const statistics = encoding.startsWith('windows-125')
      ? 0
      : Math.max(0, (confidence.get(encoding) ?? 0) - 10);
    return { encoding, score: spelling + (hasHeading ? 1 : 0) + statistics / 400 };
  });
  return scores.reduce((best, next) => (next.score > best.score ? next : best)).encoding;
}
