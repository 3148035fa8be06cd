import { createHash } from 'node:crypto';
import type { Plugin } from 'vite';

/** The splitter sets the cursor through a style element. These are the only inline styles allowed. */
const SPLITTER_STYLES = [
  '',
  ...['n', 's', 'e', 'w', 'ne', 'nw', 'se', 'sw', 'ns', 'ew'].map(
    (way) => `*{cursor: ${way}-resize!important;}`,
  ),
  '*{cursor: move!important;}',
];

const hashOf = (style: string): string => `'sha256-${createHash('sha256').update(style).digest('base64')}'`;

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  `style-src 'self' ${SPLITTER_STYLES.map(hashOf).join(' ')}`,
  "font-src 'self'",
  "img-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
];

export const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  transformIndexHtml: (html) =>
    html.replace(
      '<title>',
      `<meta http-equiv="Content-Security-Policy" content="${POLICY.join('; ')}" />\n<title>`,
    ),
};
