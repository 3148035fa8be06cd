export type Status = 'open' | 'started' | 'done' | 'cancelled';

// The first that fits decides, so that “not finished” and “partly done” are not done. SAP writes several
// codes in one cell, as in “REL CNF TECO”, and Odoo's “Confirmed” is an order that has not begun.
const WORDS: [Status, RegExp][] = [
  ['open', /^(not|nicht|non|no)\b|^(un|in)(finished|complete)|^(false|n|nein|0)$/],
  ['cancelled', /\b(cancel\w*|void(ed)?|deleted|rejected|storn\w+|abgebrochen|annul\w+|anulad\w|dlfl|dlt)\b/],
  ['started', /\b(part(ial|ially|ly)|teil\w*|pcnf|truck)\b/],
  ['open', /^(to be|waiting|awaiting|ready|setup complete)\b/],
  [
    'done',
    /\b(done|completed?|finished|closed|shipped|delivered|fertig|erledigt|abgeschlossen|beendet|termin(e|ad\w)|concluid\w|finalizad\w|completat\w|cnf|teco|clsd|ruck|tabg)\b/,
  ],
  [
    'started',
    /\b(started|running|progress|in ?(process|work|arbeit|bearbeitung)|wip|active|begonnen|gestartet|en (cours|curso))\b/,
  ],
  [
    'open',
    /\b(open|new|released?|planned|scheduled|firm\w*|confirmed|draft|pending|queued|created|to ?do|offen|frei\w*|geplant|bereit|rel|crtd)\b/,
  ],
];

/** Undefined for a status that we do not know. */
export function statusNamed(text: string, heading: string): Status | undefined {
  // A tick means done under a heading such as “Done”, and could mean anything under “Status”.
  if (/^(true|yes|y|x|ja|✓|✔)$/i.test(text)) return /stat/i.test(heading) ? undefined : 'done';
  const words = text.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('_', ' ').toLowerCase();
  return WORDS.find(([, pattern]) => pattern.test(words))?.[0];
}
