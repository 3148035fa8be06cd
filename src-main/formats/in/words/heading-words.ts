import type { Unit } from '../../../../solver/plan/types';
import { unitNamed } from '../../../../solver/text/read-duration';
import type { Content } from '../layout/contents';
import { readHeading, type Role } from './headings';

// In a list no heading is a machine's name, so a heading can be known by its words, however a system
// strings them together: `setup_minutes`, `EstSetHours`, `Workstation (Operations)`, `Vorgänge/Dauer`.

const TIME =
  'times?|duration|hours?|hrs?|h|minutes?|mins?|seconds?|secs?|days?|std|stunden?|minuten|\\w*zeit|\\w*dauer|temps|duree|tiempo|duracion|durata|tempo|run|runtime|cycle';
const TIME_UNIT = 'hours?|hrs?|h|minutes?|mins?|seconds?|secs?|s|std|stunde|heure|hora';
const PIECES = 'pieces?|pcs?|units?|parts?|items?|each|ea|stk|stuck|st|piezas?|pezzo|qty|quantity|output';
const PER = 'per|pro|je|par|por';
const QUANTITY = 'qty|quantity|\\w*menge|anzahl|stuckzahl|quantite|cantidad|quantita|pieces|pcs';
const SETUP =
  'set ?up|setuptime|set (hours|hrs|time)|rust\\w*|ruest\\w*|change ?over|make ?ready|reglage|preparation|preparacion|attrezzaggio';
const STEP =
  'op|opn|oper|opr|operations?|steps?|activity|vorgang|vrg|avo|afo|arbeitsgang|arbeitsschritt|schritt|etape|operacion|paso|fase|stage|task|process|工序|工程';
const SEQUENCE = 'seq|sequence|reihenfolge|folge';
const MACHINE =
  'machines?|mach|work ?(cent(er|re)s?|ctr|cntr|stations?)|wc|resources?|stations?|equipment|maschinen?|arbeitsplatz|ressource|maquina|macchina|poste( de (travail|charge))?|centro de trabajo';
const NUMBER = 'no|nr|num|number|nummer|id|code|ref|reference';
const ACTUAL = 'actual|act|real|ist|spent|booked';
const DONE = 'done|completed?|finished|erledigt|fertig';

const LABELS: Content[] = ['words', 'units', 'stepNumbers'];
const NAMES: Content[] = [...LABELS, 'numbers'];
const NUMBERS: Content[] = ['numbers'];
const MOMENTS: Content[] = ['dates', 'numbers'];

interface WordRule {
  readonly role: Role;
  readonly contents: readonly Content[];
  readonly patterns: readonly RegExp[];
}

const wordsMatching = (pattern: string): RegExp => new RegExp(`(?:^| )(?:${pattern})(?: |$)`);
const rule = (role: Role, contents: readonly Content[], ...patterns: string[]): WordRule => ({
  role,
  contents,
  patterns: patterns.map(wordsMatching),
});
const without = (pattern: string): string => `^(?!.*\\b(${pattern})\\b).*`;
const only = (pattern: string): string => `^(${pattern})( ?(${NUMBER}|name))?$`;

// The first rule that fits decides. Of two columns with one role, the earlier rule's has it.
const RULES: readonly WordRule[] = [
  rule('detail', [...NAMES, 'dates'], 'cost|costs|price|eur|usd|scrap|ausschuss|efficiency|created|modified'),
  rule('detail', NUMBERS, 'hour(ly)? rate|(lead|queue|travel|overlap|idle|slack) (time|hours|days)'),
  rule(
    'detail',
    NAMES,
    'material|component|reservation|quality|payment|invoice|billing|approval',
    'status|state|availability',
  ),
  rule('status', LABELS, STEP, `status|state|${DONE}`),
  rule('status', LABELS, '\\w*status|state|statut|etat|estado|stato|zustand'),
  rule('status', LABELS, `^(is )?(${DONE})$`),
  rule('quantityDone', NUMBERS, QUANTITY, `${DONE}|produced|good|confirmed|made|ruckgemeldete?`),
  rule('quantityDone', NUMBERS, '^produced$|yield|gutmenge'),
  rule('started', MOMENTS, `(${ACTUAL}) ?(start|beginn?)|^started( (at|on))?$`),
  rule('finished', MOMENTS, `(${ACTUAL}) ?(end|ende|finish|completion)|^finished( (at|on))?$`),
  rule('finished', ['dates'], `^(date )?(${DONE})( (at|on|date))?$`),
  rule('remaining', NUMBERS, 'remaining|left', TIME),
  rule('detail', NUMBERS, ACTUAL, TIME),
  rule('unit', ['units'], 'units?|uom|\\w*einheit|me|un|unite|unidad|basis|format'),
  rule('baseQuantity', NUMBERS, `(base|basis|per) (${QUANTITY})$|basismenge|^per$`),
  rule('rate', NUMBERS, `(${PIECES}) (${PER}) (${TIME_UNIT})|pph|uph|(run|production) rate|throughput`),
  rule('rate', NUMBERS, 'rate|speed', `(${PER}) (${TIME_UNIT})`),
  rule('family', NAMES, `\\w*(family|familie|famille|familia)|(${SETUP}) (group|class|code|type)`),
  rule('setup', NUMBERS, SETUP, without('alt|alternat\\w+')),
  rule('wait', NUMBERS, 'wait|waiting|liegezeit|wartezeit|(move|transfer|transport) (time|hours|min)'),
  rule('dueTime', NUMBERS, '^(due|delivery|deadline) time( of day)?$|^uhrzeit$'),
  rule('release', MOMENTS, 'materials? (from|date|available|ready|arriv\\w+|eta)|materialtermin'),
  rule('release', MOMENTS, 'release|earliest start|(available|ready) (from|date|time)|arrival'),
  rule('due', MOMENTS, '(order|job) (due|deadline)( date)?$'),
  rule('due', MOMENTS, 'due|deadline|liefertermin', without('week|qty|quantity|start')),
  rule('due', ['dates'], '(delivery|ship|promised?|required|need) (date|by)|basic fin\\w*|eckend\\w*'),
  rule('detail', MOMENTS, 'start|starting|end|ending|finish|beginn?|ende'),
  rule('otherTime', NUMBERS, 'alt|alternat\\w+', TIME),
  rule('each', NUMBERS, TIME, `(${PER}) (\\d+|${PIECES})|each|(cycle|unit|piece|takt) time`),
  rule('each', NUMBERS, 'stuckzeit|taktzeit|^te$|^(per piece|per unit|each|cycle)$'),
  rule('total', NUMBERS, TIME, `total|gesamt\\w*|(${PER}) (order|lot|job)|est prod`),
  rule('total', NUMBERS, 'expected duration|erwartete dauer|^operation time operations$'),
  rule('quantity', NUMBERS, QUANTITY, without(`remaining|open|left|time|${TIME_UNIT}`)),
  rule('quantity', NUMBERS, `${QUANTITY}|(lot|batch) size|losgro\\S+`, without(`time|${TIME_UNIT}`)),
  rule('priority', NAMES, 'priority|prio|prioritat|priorite|prioridad|urgency'),
  rule('needs', NAMES, '^(needs|depends on)$'),
  rule('alternatives', LABELS, `(alt|alternat\\w+|other|backup) (${MACHINE})|ausweich\\w+|^alternatives?$`),
  rule('group', LABELS, `(${MACHINE}) ?(group|grp|type|pool|gruppe)|^group$`),
  rule('machine', NAMES, only(MACHINE)),
  rule('machine', NAMES, MACHINE, NUMBER),
  rule('machine', LABELS, MACHINE),
  rule(
    'step',
    ['numbers', 'stepNumbers'],
    `^(routing )?(${STEP}) ?(no|nr|num|number|s?nummer|index|order|${SEQUENCE})( no)?$`,
  ),
  rule('step', ['numbers', 'stepNumbers'], `^(routing )?(${STEP})( (${PER}) (${STEP}))?$`),
  rule('step', ['numbers', 'stepNumbers'], only(`(routing )?(${SEQUENCE})`)),
  rule('step', ['numbers', 'stepNumbers'], only(STEP)),
  rule('stepName', LABELS, `${STEP}|vorgangs\\w+`),
  rule('product', NAMES, only('(manufacturing|production|prod|shop) ?order|mo|fertigungsauftrag|fa|of')),
  rule('product', NAMES, only('job|works? ?order|wo|order|auftrags?|ordre|orden|ordine|commande')),
  rule('product', NAMES, only('(sales|customer) ?order|so|kundenauftrag')),
  rule('part', NAMES, only('product|item|part|article|artikel|teil|sku|material|produkt')),
  rule('part', NAMES, only('(production|finished) (item|good)|item to manufacture|routing|route')),
  rule('detail', NUMBERS, 'tear ?down|clean\\w*|labou?r|operator'),
  rule('duration', NUMBERS, `${TIME}|prod standard`),
];

/** How ERPNext and Odoo name a column of an order's table of operations. */
const CHILD_TABLE = 'operations?|work ?orders?|vorgange|arbeitsauftrage|routing';
const CHILD_SUFFIX = new RegExp(`(?<!^operation time) (${CHILD_TABLE})$`);
const CHILD_PREFIX = new RegExp(`^(operations|work ?orders|vorgange|arbeitsauftrage|workorder ids) per `);

export function wordsOf(heading: string): string {
  const words = heading
    .slice(0, 200)
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replaceAll('/', ' per ')
    .replaceAll('#', ' no ')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
    .replace(CHILD_PREFIX, '');
  return heading.endsWith(')') ? words.replace(CHILD_SUFFIX, '') : words;
}

export interface Claim {
  readonly role: Role;
  /** Lower is the better claim to the role. */
  readonly rank: number;
}

/** What a list's column holds, by its heading's words and its content, or else by the whole heading. */
export function claimOf(heading: string, content: Content): Claim | undefined {
  const words = wordsOf(heading);
  const whole = readHeading(heading);
  const place = RULES.findIndex(
    ({ contents, patterns }) =>
      (content === 'nothing' || contents.includes(content)) && patterns.every((each) => each.test(words)),
  );
  const wholeRole = whole.role === 'product' ? 'part' : whole.role;
  const byWords = place < 0 ? undefined : RULES[place].role;
  // `Time` and `Run` are in many a heading that is known whole as something else.
  const role =
    byWords === 'duration' && wholeRole && wholeRole !== 'ignore' ? wholeRole : (byWords ?? wholeRole);
  if (!role || role === 'ignore') return undefined;
  const byRule = role === byWords ? place : RULES.length;
  return {
    role,
    rank:
      1000 * byRule + (role === wholeRole ? Math.min(whole.rank, 900) : 900) + words.split(' ').length / 100,
  };
}

/** The unit of time among a heading's words. */
export function unitIn(heading: string): Unit | undefined {
  const words = wordsOf(heading)
    .replace(/\b[pu]ph\b/, 'h')
    .replace(/(?<!hh? )\bmm ss\b/, 'min');
  // `Std` is German for hours, and English for standard.
  const named = words
    .split(' ')
    .filter((word, at) => word !== 'm' && (at > 0 || !/^(std|second)$/.test(word)));
  return named.map(unitNamed).findLast(Boolean);
}

/** The 100 in `min per 100 pcs`. */
export function piecesIn(heading: string): number | undefined {
  const digits = new RegExp(`\\b(?:${PER}) (\\d+(?: 000)*)`).exec(wordsOf(heading))?.[1];
  return Number(digits?.replaceAll(' ', '')) || undefined;
}

/** Epicor's production standard, whose “Std” is not the German for hours. */
export const isStandard = (heading: string): boolean => /^prod (std|standard)$/.test(wordsOf(heading));

export const speaksOfSetup = (heading: string): boolean => wordsMatching(SETUP).test(wordsOf(heading));
export const endsInTime = (heading: string): boolean => wordsMatching(`(${TIME})$`).test(wordsOf(heading));
export const speaksOfTime = (heading: string): boolean => wordsMatching(TIME).test(wordsOf(heading));
