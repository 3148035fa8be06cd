import fs from 'node:fs';
import { expect, test } from '../app/driver';
import { twoLines } from '../support/large-plans';
import { hardware, median, printTable, rounded } from './measure';

/** Runs in the page: from the next Enter to the first frame after the chart has painted its answer. */
function timeNextEdit() {
  const chart = document.querySelector('[aria-label=Chart]');
  window.timed = new Promise((resolve) => {
    const onKey = ({ key, timeStamp }) => {
      if (key !== 'Enter') return;
      removeEventListener('keydown', onKey, true);
      new MutationObserver((_, observer) => {
        if (chart.ariaBusy === 'true') return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
      }).observe(chart, { attributeFilter: ['aria-busy'] });
    };
    addEventListener('keydown', onKey, true);
  });
}

/** Runs in the page: scrolls an element on every frame for two seconds. */
async function framesPerSecond(element) {
  const nextFrame = () => new Promise(requestAnimationFrame);
  const begun = await nextFrame();
  let [frames, now] = [0, begun];
  for (; now - begun < 2000; frames++) {
    element.scrollTop += 30;
    now = await nextFrame();
  }
  if (element.scrollTop < 30 * frames - 60) throw new Error('It did not scroll all the way.');
  element.scrollTop = 0;
  return (1000 * frames) / (now - begun);
}

async function measure(app, plan, edits) {
  await app.kill();
  fs.rmSync(app.file('profile'), { recursive: true, force: true });
  await app.launch();
  const file = app.file('large.tplan', plan);
  const begun = performance.now();
  await app.menu('open', file);
  await expect(app.verdict).toContainText('Fits', { timeout: 60_000 });
  const opening = performance.now() - begun;

  await app.cell(0, 4).click();
  const times = [];
  for (let edit = 0; edit < edits; edit++) {
    await app.keys(String(1 + edit));
    await app.page.evaluate(timeNextEdit);
    await app.keys('[Enter]');
    times.push(await app.page.evaluate(() => window.timed));
    await app.page.waitForTimeout(1000);
  }
  const [chart, grid] = [app.page.getByRole('application'), app.page.getByRole('grid').locator('..')];
  return {
    Plan: `${plan.machines.length.toLocaleString('en')} × ${plan.products.length.toLocaleString('en')}`,
    Bars: plan.products.reduce((sum, { durations }) => sum + Object.keys(durations).length, 0),
    'Open (ms)': rounded(opening),
    'Edit to chart, median (ms)': rounded(median(times)),
    'Slowest (ms)': rounded(Math.max(...times)),
    'Chart (frames/s)': Math.round(await chart.evaluate(framesPerSecond)),
    'Grid (frames/s)': Math.round(await grid.evaluate(framesPerSecond)),
  };
}

test('the window with large plans', async ({ app }) => {
  const rows = [
    await measure(app, twoLines(200, 200, 2), 21),
    await measure(app, twoLines(200, 2000, 20), 21),
    await measure(app, twoLines(2000, 20_000, 20), 11),
  ];
  const edit = (row) => row['Edit to chart, median (ms)'];
  console.log(`Electron ${await app.electron.evaluate(() => process.versions.electron)} on ${hardware()}`);
  printTable(
    'In a window of 1280 × 720',
    rows.map((row) => ({ ...row, 'Edit against the first': `${rounded(edit(row) / edit(rows[0]))}×` })),
  );
});
