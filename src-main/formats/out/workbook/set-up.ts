import { sum } from 'd3-array';
import type { Blob } from 'node:buffer';
import type Stream from 'node:stream';
import type { Feature } from 'write-excel-file/node';
import {
  findElement,
  getCellAddress,
  getOrderOfSiblings,
  insertElementMarkupAccordingToOrderOfSiblings,
  replaceElement,
} from 'write-excel-file/utility';
import type { InputSheet } from '../../input-sheets/round-trip';
import { markup, type Markup } from '../markup';
import type { ExportedSchedule } from '../schedule';

const WORKBOOK = 'xl/workbook.xml';
const WORKSHEET = 'xl/worksheets/sheet{id}.xml';
/** In characters. A wider sheet would be shrunk below 7 points, so it takes more pages across. */
const PAGE_WIDTH = 190;
/** Excel refuses a header of more than 255 characters, and each `&` is written twice. */
const LONGEST_TITLE = 80;

function withElements(
  xml: string,
  file: typeof WORKBOOK | typeof WORKSHEET,
  elements: Record<string, Markup>,
): string {
  const root = file === WORKBOOK ? 'workbook' : 'worksheet';
  const order = getOrderOfSiblings(file, root) ?? [];
  return Object.entries(elements).reduce((before, [name, { text }]) => {
    const present = findElement(before, name);
    return present
      ? replaceElement(before, present, text)
      : insertElementMarkupAccordingToOrderOfSiblings(before, text, order, root);
  }, xml);
}

const rangeOf = ({ headings, rows }: InputSheet): string =>
  `A1:${getCellAddress(rows.length, headings.length - 1)}`;

/** Each page across repeats the first two columns, which say what a row is about. */
function pagesAcross([first = 0, second = 0, ...rest]: readonly number[]): number {
  return Math.max(1, Math.ceil(sum(rest) / (PAGE_WIDTH - first - second)));
}

/** Excel keeps the range of a filter, and the columns and row to repeat on each page, as names. */
function namesOf(sheet: InputSheet, place: number): Markup {
  const range = rangeOf(sheet).replace(/[A-Z]+|\d+/g, '$$$&');
  return markup`<definedName name="_xlnm._FilterDatabase" localSheetId="${place}" hidden="1">'${sheet.name}'!${range}</definedName><definedName name="_xlnm.Print_Titles" localSheetId="${place}">'${sheet.name}'!$A:$B,'${sheet.name}'!$1:$1</definedName>`;
}

/** What the library has no options for: filters, print set-up and hidden sheets. */
export function sheetSetUp(
  { title, warning = '' }: ExportedSchedule,
  sheets: readonly InputSheet[],
  widths: readonly (readonly number[])[],
): Feature<Stream | Buffer | Blob> {
  const shortTitle = [...title].slice(0, LONGEST_TITLE).join('').replaceAll('&', '&&');
  const forSheet = (place: number): Record<string, Markup> => ({
    sheetPr: markup`<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>`,
    autoFilter: markup`<autoFilter ref="${rangeOf(sheets[place])}"/>`,
    printOptions: markup`<printOptions gridLines="1"/>`,
    pageMargins: markup`<pageMargins left="0.4" right="0.4" top="0.7" bottom="0.7" header="0.35" footer="0.35"/>`,
    pageSetup: markup`<pageSetup orientation="landscape" fitToWidth="${pagesAcross(widths[place])}" fitToHeight="0"/>`,
    headerFooter: markup`<headerFooter><oddHeader>${`&L${shortTitle}: &A&R${warning}`}</oddHeader><oddFooter>${'&LPrinted &D &T&RPage &P of &N'}</oddFooter></headerFooter>`,
  });
  const names = sheets.map((sheet, place) => !sheet.isHidden && namesOf(sheet, place));
  const isHidden = (name: unknown): boolean => sheets.some((sheet) => sheet.name === name && sheet.isHidden);
  return {
    files: {
      transform: {
        [WORKSHEET]: {
          transform: (xml, _, { sheetIndex }) =>
            sheets[sheetIndex].isHidden ? xml : withElements(xml, WORKSHEET, forSheet(sheetIndex)),
        },
        [WORKBOOK]: {
          transform: (xml) =>
            withElements(xml, WORKBOOK, { definedNames: markup`<definedNames>${names}</definedNames>` }),
          transformElementAttributes: (tag, attributes) =>
            tag === 'sheet' && isHidden(attributes.name) ? { ...attributes, state: 'hidden' } : attributes,
        },
      },
    },
  };
}
