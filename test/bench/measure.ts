import os from 'node:os';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function once(work) {
  const begun = performance.now();
  work();
  return performance.now() - begun;
}

/** The median time of each call in milliseconds. All are warmed up before any is timed. */
export function timesOf(works, runs = 21) {
  for (const work of works) for (let spent = 0; spent < 500;) spent += once(work);
  return works.map((work) => median(Array.from({ length: runs }, () => once(work))));
}

export const rounded = (value) => Number(value.toPrecision(3));

export const hardware = () => `${os.cpus()[0].model}, ${os.availableParallelism()} cores`;

export function printTable(title, rows) {
  const lines = [Object.keys(rows[0]), Object.keys(rows[0]).map(() => '---'), ...rows.map(Object.values)];
  console.log(`\n${title}\n\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}
