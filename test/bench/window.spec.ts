import fs from 'node:fs';
import path from 'node:path';
import { Driver, expect, ROOT, test } from '../app/driver';
import { twoLines } from '../support/large-plans';
import { largeShop } from '../support/shops';
import { framesPerSecond, timeNext } from './in-page';
import { hardware, median, printTable, rounded, untilIdle } from './measure';

/** The folder of another build, which then takes turns with this one at every edit. */
const OTHER = process.env.AGAINST && path.resolve(process.env.AGAINST);

/** The app with a plan open, and the times taken in it. */
class Run {
  app = new Driver();
  edits = [];
  opening = 0;

  async open(root, plan) {
    const { app } = this;
    await app.launch(undefined, { root });
    const file = app.file('large.tplan', plan);
    const begun = performance.now();
    await app.menu('open', file);
    await expect(app.verdict).toContainText(/Fits|late/, { timeout: 60_000 });
    this.opening = performance.now() - begun;
  }

  async time(event, attribute, act) {
    const { page } = this.app;
    await page.evaluate(timeNext, [event, attribute]);
    await act();
    return page.evaluate(() => window.timed);
  }

  async edit(text) {
    await this.app.keys(text);
    await untilIdle();
    this.edits.push(await this.time('keydown', 'aria-busy', () => this.app.keys('[Enter]')));
    // The recovery journal is written a moment later.
    await this.app.page.waitForTimeout(500);
  }

  async figures() {
    const { page } = this.app;
    await untilIdle();
    const grid = page.getByRole('grid').first().locator('..');
    return {
      'Open (ms)': rounded(this.opening),
      'Edit to chart, median (ms)': rounded(median(this.edits)),
      'Slowest (ms)': rounded(Math.max(...this.edits)),
      'Chart (frames/s)': Math.round(await page.getByRole('application').evaluate(framesPerSecond)),
      'Grid (frames/s)': Math.round(await grid.evaluate(framesPerSecond)),
    };
  }

  async close() {
    await this.app.kill();
    fs.rmSync(this.app.folder, { recursive: true, force: true, maxRetries: 5 });
    expect(this.app.errors).toEqual([]);
  }
}

async function withRuns(roots, plan, measure) {
  const runs = roots.map(() => new Run());
  try {
    for (const [at, run] of runs.entries()) await run.open(roots[at], plan);
    return await measure(...runs);
  } finally {
    await Promise.all(runs.map((run) => run.close()));
  }
}

const measureMatrix = (plan, edits) =>
  withRuns(OTHER ? [ROOT, OTHER] : [ROOT], plan, async (...runs) => {
    for (const run of runs) await run.app.cell(0, 4).click();
    for (let edit = 1; edit <= edits; edit++) {
      for (const run of runs) await run.edit(String(edit));
    }
    const [own, other] = runs;
    return {
      Plan: `${plan.machines.length.toLocaleString('en')} × ${plan.products.length.toLocaleString('en')}`,
      Bars: plan.products.reduce((sum, { durations }) => sum + Object.keys(durations).length, 0),
      ...(await own.figures()),
      ...(other && {
        'Other build, median (ms)': rounded(median(other.edits)),
        'Against it': `${rounded(median(own.edits) / median(other.edits))}×`,
      }),
    };
  });

test('matrix plans', async () => {
  printTable(`In a window of 1280 × 720, on ${hardware()}`, [
    await measureMatrix(twoLines(200, 200, 2), 15),
    await measureMatrix(twoLines(200, 2000, 20), 15),
    await measureMatrix(twoLines(2000, 20_000, 20), 9),
  ]);
});

/** Holds a job and carries it along its machine, to each of these offsets. With Shift down, each is one to try. */
async function dragPreviews(run, offsets) {
  const { app } = run;
  const { x, y } = await app.findInChart('Drag to move it');
  const moveBy = (offset) =>
    run.time('pointermove', 'data-previews', () => app.page.mouse.move(x + offset, y));
  await app.page.mouse.down();
  const first = await moveBy(10);
  await app.page.keyboard.down('Shift');
  const times = [];
  for (const offset of offsets) {
    await untilIdle();
    times.push(await moveBy(offset));
  }
  await app.page.keyboard.up('Shift');
  await app.keys('[Escape]');
  await app.page.mouse.up();
  return { first, times };
}

test('a routed plan', () => {
  const plan = largeShop(60, 1667, { hours: true });
  return withRuns([ROOT], plan, async (run) => {
    await run.app.cell(0, 1, 'Orders').click();
    for (let edit = 1; edit <= 15; edit++) await run.edit(String(40 + edit));
    const figures = await run.figures();
    const steps = Array.from({ length: 15 }, (_, at) => at + 1);
    const toAndFro = await dragPreviews(
      run,
      steps.map((step) => 20 + 8 * step + (step % 2) * 350),
    );
    for (let zoom = 0; zoom < 6; zoom++) await run.app.menu('zoomIn');
    const nudges = await dragPreviews(
      run,
      steps.map((step) => 20 * step),
    );
    printTable('With steps, and hours for each machine', [
      {
        Operations: plan.products.flatMap(({ steps }) => steps).length,
        ...figures,
        'Drag past other jobs, median (ms)': rounded(median(toAndFro.times)),
        'Drag by minutes, median (ms)': rounded(median(nudges.times)),
        'Slowest preview (ms)': rounded(Math.max(...toAndFro.times, ...nudges.times)),
        'On picking up (ms)': [toAndFro.first, nudges.first].map(rounded).join(', '),
      },
    ]);
  });
});
