// A small shop's list of open orders over Christmas, as untidy as planners keep them.
import writeXlsxFile from 'write-excel-file/node';

const HEADINGS =
  'Works Order,Customer,Part,Qty,Due Date,Op No,Operation,Work Centre,Machine,Setup (mins),Run (mins/pc),Wait time (mins),Status';
const CUSTOMERS = ['Müller & Söhne', 'Northside Pumps', 'Stock'];
const COOLING = 45;
const DUE_DAYS = [22, 23, 24, 24, 28, 29, 30, 30, 31, 35, 36, 37, 38, 39, 39];

/** Each step is its name, its work centre, its set-up and its minutes per piece. */
const PARTS = [
  ['Bracket', 60, 'Cut,Laser,20,2;Bend,Press brake,25,1;Powder,Booth,30,1;Cure,Oven,90;Final,Inspection,35'],
  ['Shaft', 30, 'Cut,Saw,15,2;Turn,Lathe,45,7;Keyway,Milling,30,3;Harden,Oven,240;Grind,Grinder,30,4'],
  ['Cover', 20, 'Cut,Laser,15,3;Bend,Press brake,30,3;Tack,Weld bay,20,6;Powder,Booth,30,2'],
  ['Flange', 40, 'Cut,Saw,10,1;Turn,Lathe,40,5;Drill,Milling,20,2;Final,Inspection,30'],
  ['Frame', 8, 'Cut,Saw,15,6;Weld,Weld bay,40,28;Relieve,Oven,480;Face,Milling,45,10;Paint,Booth,30,8'],
  ['Housing', 8, 'Rough,Milling,90,22;Finish,Milling,60,14;Measure,Inspection,30,5'],
];

export const orderName = (order) => `WO-${26410 + order}`;

function rowsOf(order, status) {
  const [part, quantity, routing] = PARTS[order % PARTS.length];
  const due = new Date(Date.UTC(2026, 11, DUE_DAYS[order >> 1]));
  const ofOrder = [CUSTOMERS[order % CUSTOMERS.length], part, quantity, order === 7 ? '24/12/2026' : due];
  const mill = order % 4 === 0 ? `Mill ${1 + ((order / 4) % 2)}` : null;
  return routing.split(';').map((step, at) => {
    const [name, centre, setUp, each] = step.split(',');
    return [
      orderName(order),
      ...(at === 0 ? ofOrder : [null, null, null, null]),
      10 * (at + 1),
      name,
      centre,
      centre === 'Milling' ? mill : centre,
      Number(setUp),
      each ? Number(each) : null,
      name === 'Cure' ? COOLING : null,
      status,
    ];
  });
}

export function workbook(orders, { complete = [] } = {}) {
  const rows = orders.flatMap((order) => rowsOf(order, complete.includes(order) ? 'Complete' : 'Open'));
  const table = [['Open works orders'], [], HEADINGS.split(','), ...rows, [], ['Total', null, null, 1234]];
  return writeXlsxFile(table, { dateFormat: 'dd/mm/yyyy' }).toBuffer();
}
