import { lateSummary } from '../../../../solver/text/verdict';
import { quantityOf } from '../columns';
import { CUSTOMER, detailOf, PART } from '../../details';
import { markup, type Markup } from '../markup';
import { listing } from './listing';
import { named, type Page } from './page';

/** Every late order with its reason, the latest first, whatever days were chosen. */
export function lateList(page: Page): Markup {
  const { source } = page;
  const { plan, words, timetable, products } = source;
  const summary = lateSummary(timetable, page.time) ?? `No ${source.noun} is late`;
  return listing<number>({
    header: page.header('Late list', summary),
    rows: timetable.late,
    columns: [
      { heading: page.noun, cell: (product) => markup`<b>${named(words.product(product))}</b>` },
      { heading: 'Part', cell: (product) => named(detailOf(plan.products[product], PART)) },
      { heading: 'Customer', cell: (product) => named(detailOf(plan.products[product], CUSTOMER)) },
      { heading: 'Qty', kind: 'number', cell: (product) => page.count(quantityOf(plan.products[product])) },
      { heading: 'Due', kind: 'whole', cell: (product) => page.due(product) },
      { heading: 'Done', kind: 'whole', cell: (product) => page.at(products[product].done, 'finish') },
      {
        heading: 'Late by',
        kind: 'number',
        cell: (product) => markup`<span class="late">${page.span(products[product].lateBy)}</span>`,
      },
      { heading: 'Why', kind: 'reason', cell: (product) => source.whyLate(product) },
    ],
  });
}

export const lateSheet = (page: Page): Markup => markup`<section>${lateList(page)}</section>\n`;
