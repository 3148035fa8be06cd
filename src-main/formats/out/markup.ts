import { escapeUTF8 } from 'entities';

/** XML or HTML that is safe as it stands. Only `markup` makes it, and it escapes all else. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | number | false | null | undefined | readonly Content[];

// eslint-disable-next-line no-control-regex -- XML has no way to hold these
const UNWRITABLE = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff\p{Surrogate}]/gu;

function rendered(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (typeof content === 'number') return String(Math.round(content * 100) / 100);
  if (typeof content === 'string') return escapeUTF8(content.replace(UNWRITABLE, '\ufffd'));
  return content ? content.map(rendered).join('') : '';
}

export const markup = (parts: TemplateStringsArray, ...contents: Content[]): Markup =>
  new Markup(parts.map((part, at) => part + rendered(contents[at])).join(''));

export const xmlDocument = (root: Markup): string => `<?xml version="1.0" encoding="UTF-8"?>\n${root.text}\n`;
