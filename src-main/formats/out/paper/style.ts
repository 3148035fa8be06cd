import { COLOURS, FONTS } from '../chart/frame';
import { Markup } from '../markup';

const { ink, muted, rule, late } = COLOURS;

/** Nothing relies on a background or on colour, since shop printers often have neither. */
export const STYLE = new Markup(`
@page { size: landscape; margin: 10mm 10mm 13mm; }
body { margin: 0; font: 8.5pt/1.25 ${FONTS}; font-variant-numeric: tabular-nums; color: ${ink}; }
h1, p, dl, dd { margin: 0; }
b { font-weight: 650; }
table { width: 100%; border-collapse: separate; border-spacing: 0; }
tr { break-inside: avoid; }
th, td { padding: 0 2.5mm 0 0; text-align: left; font-weight: 400; }
th[colspan] > * { contain: inline-size; }
th:last-child, td:last-child { padding-right: 0; }
tbody td { padding-top: 1.15mm; padding-bottom: 1.15mm; border-bottom: 0.4pt solid ${rule}; vertical-align: baseline; }
.headings th { padding-top: 1.8mm; padding-bottom: 0.8mm; border-bottom: 0.6pt solid ${muted}; font-size: 7.5pt; color: ${muted}; vertical-align: bottom; }
.long { overflow-wrap: anywhere; }
.whole { white-space: nowrap; }
.number { padding-right: 4mm; text-align: right; white-space: nowrap; }
.muted, small { color: ${muted}; }
small { display: block; font-size: 7.5pt; }
.late { color: ${late}; font-weight: 650; }
.tag { padding: 0 0.9mm; border: 0.6pt solid; border-radius: 0.8mm; font-size: 6.5pt; font-weight: 650; white-space: nowrap; }
.tick { width: 4mm; }
.box { position: relative; top: 0.7mm; display: inline-block; width: 3.4mm; height: 3.4mm; margin-top: -1mm; border: 0.8pt solid ${ink}; border-radius: 0.5mm; }
tr.ends-day td { border-bottom: 0.8pt solid ${muted}; }
tr.finished { color: ${muted}; }
tr.closed td { font-style: italic; color: ${muted}; }

.page-break { break-before: page; }
header { display: flex; gap: 8mm; align-items: flex-end; justify-content: space-between; padding-bottom: 1.6mm; border-bottom: 1.4pt solid ${ink}; overflow-wrap: anywhere; }
h1 { font-size: 17pt; font-weight: 650; line-height: 1.15; }
h1 span { margin-left: 3mm; font-size: 9.5pt; font-weight: 400; }
.stamp { flex: none; max-width: 45%; text-align: right; color: ${muted}; }
.stamp b { color: ${ink}; }
.warning { padding-top: 1mm; }

.overview svg { display: block; width: 100%; height: auto; }
.figures { display: flex; gap: 9mm; padding: 2.2mm 0 1.5mm; white-space: nowrap; }
.figures dt { font-size: 7.5pt; color: ${muted}; }
.figures dd { font-size: 11pt; font-weight: 650; }
.figures div:last-child, .figures div:last-child dd { min-width: 0; overflow: hidden; text-overflow: ellipsis; }
.overview table h1, .shared h1 { font-size: 13pt; }
.overview table { margin-top: 2mm; }
.overview table .stamp { font-size: 7pt; }
.reason { width: 42%; }

.roomy tbody { font-size: 9pt; }
.roomy td { padding-top: 2mm; padding-bottom: 2mm; }
.notes { width: 35%; }
.shared table { margin-bottom: 5mm; break-inside: avoid; }

.pair { display: inline-grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 4mm; width: 100%; margin-bottom: 3mm; vertical-align: top; }
.card { padding: 2mm 3mm 2.5mm; border: 0.6pt solid ${muted}; border-radius: 1.5mm; font-size: 8pt; }
.card header { gap: 4mm; padding-bottom: 1.2mm; border-bottom-width: 1pt; }
.card h1 { font-size: 14pt; }
.card .stamp { font-size: 6.5pt; }
.card .headings th, .card td { padding-right: 2mm; }
.facts { display: flex; flex-wrap: wrap; gap: 0.3mm 4.5mm; padding-top: 1.4mm; overflow-wrap: anywhere; }
.facts dt, .facts dd { display: inline; }
.facts dt { color: ${muted}; }
.facts dd { font-weight: 650; }
.card .remark { padding-top: 0.6mm; color: ${muted}; }
.card td { padding-top: 0.85mm; padding-bottom: 0.85mm; }
.card .headings .blank, .card .blank { width: 10mm; padding: 0 0 0 1mm; border-left: 0.4pt solid ${rule}; }
.card .headings th.blank { padding-bottom: 0.8mm; border-left: 0; }
`);
