import { unitNamed } from '../../../../solver/text/read-duration';
import type { Unit } from '../../../../solver/plan/types';

/** What a spreadsheet's column may hold. In a matrix, each `times` column is a machine. */
export const ROLE_NAMES = {
  product: 'Order',
  part: 'Part',
  quantity: 'Quantity',
  due: 'Due',
  dueTime: 'Due time of day',
  release: 'Material from',
  notBefore: 'Done no sooner than',
  priority: 'Priority (high is urgent)',
  rank: 'Priority (1 is urgent)',
  family: 'Family',
  needs: 'Needs',
  line: 'Line',
  step: 'Step',
  stepName: 'Step name',
  machine: 'Machine',
  group: 'Machine group',
  alternatives: 'Other machines',
  duration: 'Duration',
  setup: 'Set-up',
  each: 'Per piece',
  total: 'Time for all pieces',
  rate: 'Pieces per hour',
  otherTime: 'Time on other machines',
  baseQuantity: 'Pieces per given time',
  unit: 'Unit of time',
  wait: 'Wait after',
  times: 'A machine’s times',
  status: 'Status',
  started: 'Started',
  finished: 'Finished',
  quantityDone: 'Quantity done',
  remaining: 'Time left',
  detail: 'Detail',
  ignore: 'Leave out',
} as const;
export type Role = keyof typeof ROLE_NAMES;
export const ROLES = Object.keys(ROLE_NAMES) as [Role, ...Role[]];

/** Each of these says how long the pieces take, so a table has one of them. */
export const RUN_ROLES: readonly Role[] = ['duration', 'each', 'total', 'rate'];
export const WORK_ROLES: readonly Role[] = ['setup', ...RUN_ROLES];
export const LENGTH_ROLES: readonly Role[] = [
  'times',
  'duration',
  'setup',
  'each',
  'total',
  'otherTime',
  'wait',
  'remaining',
];
export const MOMENT_ROLES: readonly Role[] = ['due', 'notBefore', 'release', 'started', 'finished'];
/** These hold amounts or dates, and not names. */
export const VALUE_ROLES: readonly Role[] = [
  ...LENGTH_ROLES,
  ...MOMENT_ROLES,
  'quantity',
  'quantityDone',
  'baseQuantity',
  'rate',
];
/** These may be given to several columns. */
export const SHARED_ROLES: readonly Role[] = ['times', 'alternatives', 'unit', 'wait', 'detail', 'ignore'];

// Whole headings only, since in a matrix any other heading is a machine's name.
// Where two columns claim a role, the heading that comes first here has it.
const HEADINGS: [Role, string][] = [
  ['product', 'product|produkt|produit|producto|prodotto|produto|产品|產品|製品|제품|продукт|изделие|المنتج'],
  [
    'product',
    'item|article|artikel|artículo|part|teil|sku|品名|品目|job|auftrag|work order|order|name|bezeichnung|task|operation',
  ],
  [
    'machine',
    'machine|maschine|máquina|macchina|resource|ressource|work center|work centre|workstation|station|equipment',
  ],
  ['machine', 'arbeitsplatz|anlage|机器|设备|機器|機械|設備|기계|станок'],
  [
    'duration',
    'duration|dauer|durée|duración|durata|processing time|process time|run time|operation time|machine time',
  ],
  [
    'duration',
    'cycle time|time per unit|duration per unit|unit time|bearbeitungszeit|time|zeit|temps|tiempo|时长|工时|所要時間',
  ],
  [
    'quantity',
    'quantity|qty|order quantity|order qty|menge|anzahl|stückzahl|quantité|cantidad|pieces|pcs|count|batch size|lot size|数量',
  ],
  [
    'due',
    'due|due by|due on|due at|deadline|delivery|deliver by|ship|ship by|shipping|finish by|complete by|need by|needed by|needed',
  ],
  [
    'due',
    'required|required by|promised|promise|target|latest finish|fällig|fällig am|fälligkeit|fälligkeitsdatum|termin|liefertermin',
  ],
  [
    'due',
    'lieferdatum|frist|échéance|date limite|vencimiento|fecha límite|fecha de entrega|entrega|scadenza|交期|交货期|截止日期|納期|납기|срок',
  ],
  [
    'notBefore',
    'not before|no earlier than|not earlier than|earliest|earliest finish|earliest delivery|earliest completion',
  ],
  ['notBefore', 'nicht vor|frühestens|pas avant|no antes de'],
  ['line', 'line|production line|product line|assembly line|linie|ligne|línea|linea|产线|生产线|ライン'],
  [
    'ignore',
    'total|grand total|sum|summe|gesamt|合计|合計|note|comment|remark|description|bemerkung|kommentar|notiz|备注|備考',
  ],
  [
    'ignore',
    'customer|client|kunde|status|priority|prio|priorität|id|no|nr|number|index|row|pos|price|cost|value|weight|week',
  ],
  [
    'ignore',
    'type|category|location|owner|unit|colour|color|start|finish|end|done|slack|release|sequence|step|date|order date',
  ],
  [
    'ignore',
    'supplier|vendor|lead time|lieferzeit|stock|on hand|safety stock|minimum|maximum|size|size minimum|size maximum|size multiple|moq|length|width|height|revision|rev|po|due week|cw|kw',
  ],
];

const OTHER_MEASURE = /[([](kg|lbs?|mm|cm|m[²³23]|%|[€$£]|eur|usd|gbp)[)\]]$|^\p{L}+ (kg|mm|cm)$/iu;
const SUFFIX = / ?(names?|ids?|no|nr|number|code|date|time|datum)$/;

const keyOf = (text: string): string =>
  text
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

const KNOWN = new Map(
  HEADINGS.flatMap(([role, names]) => names.split('|').map((name) => ({ role, key: keyOf(name) }))).map(
    ({ role, key }, rank) => [key, { role, rank }],
  ),
);

export interface Heading {
  /** The heading without its unit. */
  readonly name: string;
  readonly unit?: Unit;
  /** Absent for a heading that we do not know, such as a machine's name. */
  readonly role?: Role;
  /** Lower is the better claim to the role. */
  readonly rank: number;
}

function withoutUnit(text: string): { name: string; unit?: Unit } {
  const [, name, word] =
    /^(.*?) ?[([（] ?(?:in )?([^()[\]]+?) ?[)\]）]$/.exec(text) ??
    /^(.+?)(?: in |, ?| ?\/ ?|[ _-](?=\S{3,}$))(\p{L}+\.?)$/u.exec(text) ??
    [];
  const unit = word ? unitNamed(word) : undefined;
  // `Oven (D)` is one oven of several, and `Saw day` is not counted in days.
  const isLabel = /^[A-Z]$/.test(word) || (/^(day|tag|second)$/i.test(word) && !/[)\]]$/.test(text));
  return unit && name && !isLabel ? { name, unit } : { name: text };
}

export function readHeading(typed: string): Heading {
  const text = typed.replace(/\s+/g, ' ').trim();
  if (text.length > 200) return { name: text, rank: Infinity };
  const { name, unit } = withoutUnit(text);
  if (text === '#' || OTHER_MEASURE.test(text)) return { name, role: 'ignore', rank: Infinity };
  const bare = text.length > 2 ? unitNamed(text.replace(/[()[\]]/g, '')) : undefined;
  if (bare) return { name, unit: bare, role: 'duration', rank: KNOWN.size };
  const key = keyOf(name);
  const forms = [key, key.replace(/s$/, ''), key.replace(SUFFIX, '')];
  const form = forms.findIndex((candidate) => KNOWN.has(candidate));
  const known = KNOWN.get(forms[form]);
  // A product's name beats its number, and `Machine (h)` is a machine's times.
  const penalty = form === 2 && !key.endsWith('name') ? 0.5 : 0;
  if (!known || (unit && known.role === 'machine')) return { name, unit, rank: Infinity };
  return { name, unit, role: known.role, rank: known.rank + penalty };
}

export const isTotalLabel = (text: string): boolean =>
  /^((grand |sub-? ?)?totals?( (time|hours|minutes|duration))?|sum|summe|gesamt(summe)?|合计|合計|总计|итого)( \(.*\))?:?$/i.test(
    text.trim(),
  );

/** As Excel labels its subtotals. A product could be named so too, so the label alone is no proof. */
export const mayBeSubtotal = (text: string): boolean =>
  /^(sub-? ?total|zwischensumme|total (for|of))\b| ((sub)?total|ergebnis):?$/i.test(text);
