import { markup, type Content, type Markup } from '../markup';

export interface ListColumn<Row> {
  readonly heading: string;
  readonly kind?: 'tick' | 'whole' | 'number' | 'reason' | 'blank' | 'notes';
  cell(row: Row): Content;
}

export interface Listing<Row> {
  /** Repeated on every page that the list takes. */
  readonly header: Content;
  readonly kind?: string;
  readonly columns: readonly ListColumn<Row>[];
  readonly rows: readonly Row[];
  kindOf?(row: Row): string | false;
  /** Lines across the list, above a row and beneath it. */
  remarksBefore?(row: Row): readonly Content[];
  remarksAfter?(row: Row): readonly Content[];
}

const isEmpty = (content: Content): boolean => (Array.isArray(content) ? content.every(isEmpty) : !content);

/** A table without the columns that would be empty, but for those to be filled in by hand. */
export function listing<Row>(list: Listing<Row>): Markup {
  const { header, columns, rows, kindOf, remarksBefore, remarksAfter } = list;
  const shown = columns
    .map(({ heading, kind = '', cell }) => ({ heading, kind, cells: rows.map(cell) }))
    .filter(({ kind, cells }) => kind === 'blank' || kind === 'notes' || !isEmpty(cells));
  const headings = shown.map(({ heading, kind }) => markup`<th class="${kind}">${heading}</th>`);
  const across = (remarks: readonly Content[] = []): Markup[] =>
    remarks.map(
      (remark) => markup`<tr class="closed"><td></td><td colspan="${shown.length - 1}">${remark}</td></tr>`,
    );
  const body = rows.map((row, at) => {
    const cells = shown.map(({ kind, cells }) => markup`<td class="${kind}">${cells[at]}</td>`);
    return [
      across(remarksBefore?.(row)),
      markup`<tr class="${kindOf?.(row)}">${cells}</tr>\n`,
      across(remarksAfter?.(row)),
    ];
  });
  return markup`<table class="${list.kind}"><thead><tr><th colspan="${Math.max(1, shown.length)}">${header}</th></tr>
<tr class="headings">${headings}</tr></thead><tbody>${body}</tbody></table>`;
}
