import { _electron, expect, test as base } from '@playwright/test';
import axe from 'axe-core';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const ROOT = path.resolve(import.meta.dirname, '../..');
export const shipped = (name) => path.join(ROOT, 'examples', `${name}.tplan`);
/** A plan kept for the tests if there is one of that name, or else one that ships with the app. */
export function example(name) {
  const fixture = path.join(ROOT, 'test/fixtures', `${name}.tplan`);
  return fs.existsSync(fixture) ? fixture : shipped(name);
}
export const CONTROL = process.platform === 'darwin' ? 'Meta' : 'Control';

export const DONT_SAVE = 'Don’t Save';

export const launchOptions = (folder, file?, { env = {}, packaged = undefined, root = ROOT } = {}) => ({
  executablePath: packaged ?? process.env.TROPIPLAN_EXECUTABLE,
  cwd: folder,
  args: [
    ...(packaged ? [] : [root]),
    '--lang=en-GB',
    `--user-data-dir=${path.join(folder, 'profile')}`,
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ...(file ? [file] : []),
  ],
  env: {
    ...process.env,
    LANGUAGE: 'en_GB',
    LC_ALL: 'en_GB.UTF-8',
    TROPIPLAN_LOCALE: 'en-GB',
    TZ: 'Europe/London',
    ...env,
  },
});

/** The real app in real Electron. Only the native dialogs, which no test can click, are stood in for. */
export class Driver {
  electron;
  child;
  page;
  errors = [];

  constructor(public folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tropiplan-test-'))) {}

  async launch(file?, { size = [1280, 720], ...options } = {}) {
    this.electron = await _electron.launch(launchOptions(this.folder, file, options));
    this.child = this.electron.process();
    this.page = await this.electron.firstWindow();
    this.page.on('pageerror', (error) => this.errors.push(error.stack));
    this.page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
    await this.electron.evaluate(({ dialog, BrowserWindow }, size) => {
      if (size) BrowserWindow.getAllWindows()[0].setContentSize(size[0], size[1]);
      const script = (globalThis.script = { answers: [], asked: [] });
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [script.answers.shift()] });
      dialog.showSaveDialog = async () => ({ canceled: false, filePath: script.answers.shift() });
      dialog.showMessageBox = async (_, { message, buttons }) => {
        script.asked.push(message);
        return { response: buttons.indexOf(script.answers.shift() ?? 'Cancel') };
      };
    }, size);
    await this.page
      .getByRole('heading', { name: 'Tropiplan', includeHidden: true })
      .waitFor({ state: 'attached' });
    return this;
  }

  /** Ends the app as a power cut would. */
  async kill() {
    const { child } = this;
    if (!child || child.exitCode !== null || child.signalCode !== null) return;
    const exited = new Promise((resolve) => child.once('exit', resolve));
    if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f']);
    else process.kill(-child.pid, 'SIGKILL');
    await exited;
  }

  file(name, content?) {
    const file = path.join(this.folder, name);
    if (content !== undefined)
      fs.writeFileSync(
        file,
        typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
      );
    return file;
  }

  /** The text of the unsaved work that would be offered after a crash. */
  journal = () => {
    const folder = this.file('profile/recovery');
    const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
    return names
      .filter((name) => name.endsWith('.json'))
      .map((name) => fs.readFileSync(path.join(folder, name), 'utf8'))
      .join();
  };

  /** Queues the replies to the next native dialogs: a file's path, or a button's text. */
  willAnswer = (...answers) =>
    this.electron.evaluate((_, answers) => globalThis.script.answers.push(...answers), answers);
  questions = () => this.electron.evaluate(() => globalThis.script.asked);
  title = () => this.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getTitle());
  clipboard = () => this.electron.evaluate(({ clipboard }) => clipboard.readText());

  async menu(id, ...answers) {
    await this.willAnswer(...answers);
    await this.electron.evaluate(({ Menu }, id) => Menu.getApplicationMenu().getMenuItemById(id).click(), id);
  }

  /** Opens a plan in place of the one in view, edited or not, which is much quicker than another launch. */
  async reopen(file) {
    const before = await this.page.locator('main').elementHandle();
    await this.menu('open', file, DONT_SAVE);
    await before.waitForElementState('hidden');
    await this.electron.evaluate(() => globalThis.script.answers.splice(0));
  }

  /** Saves under a new name, and gives the plan that the file then holds. */
  async saveAs(name) {
    await this.menu('saveAs', this.file(name));
    await expect(this.toast).toContainText(`Saved ${name}`);
    return JSON.parse(fs.readFileSync(this.file(name), 'utf8'));
  }

  async export(name) {
    await this.menu(`export ${path.extname(name).slice(1)}`, this.file(name));
    if (name.endsWith('.pdf')) await this.button('Save as PDF').click();
    await expect(this.toast).toContainText(`Exported ${name}`, { timeout: 60_000 });
    return fs.readFileSync(this.file(name));
  }

  async paste(text) {
    await this.electron.evaluate(({ clipboard }, text) => clipboard.writeText(text), text);
    await this.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].webContents.paste());
  }

  /** Types each text, and presses each `[Key]`. */
  async keys(...parts) {
    for (const part of parts) {
      if (/^\[.+\]$/.test(part))
        await this.page.keyboard.press(part.slice(1, -1).replace('Control', CONTROL));
      else await this.page.keyboard.type(part);
    }
  }

  async fill(label, text) {
    await this.page.getByRole('textbox', { name: label, exact: true }).fill(text);
    await this.keys('[Tab]');
  }

  choose = (name) => this.page.getByRole('menuitem', { name }).click();
  button = (name, exact = false) => this.page.getByRole('button', { name, exact });
  tab = (name) => this.page.getByRole('tab', { name }).click();
  /** By place, counted from 0, with -1 for the headings. Where two grids show, name the one meant. */
  cell = (row, column, grid?) =>
    this.page
      .locator(grid ? `[role=grid][aria-label="${grid}"]` : '[role=grid]')
      .locator(`[aria-rowindex="${row + 2}"] [aria-colindex="${column + 1}"]`);

  async type(row, column, text, grid?) {
    await this.cell(row, column, grid).click();
    await this.keys(text, '[Enter]');
  }

  /** Sweeps the pointer over the chart, and leaves it on the first thing whose tooltip has this text. */
  async findInChart(text) {
    const point = await this.page.locator('canvas').evaluate(async (canvas, text) => {
      const { left, top, right, bottom } = canvas.getBoundingClientRect();
      for (let y = Math.ceil(top); y < bottom; y += 5) {
        for (let x = Math.ceil(left); x < right; x += 5) {
          canvas.dispatchEvent(new PointerEvent('pointermove', { clientX: x, clientY: y }));
          await Promise.resolve();
          if (document.querySelector('[role=tooltip]')?.textContent.includes(text))
            return { x: x + 2, y: y + 2 };
        }
      }
    }, text);
    await this.page.mouse.move(point.x, point.y);
    return point;
  }

  /** What axe finds serious or critical in the window, or in the parts that a selector names. */
  async barriers(selector?, onlyRules?) {
    if (await this.page.evaluate(() => !window.axe)) await this.page.evaluate(axe.source);
    // Naming every element that passes would take most of the time.
    const options = { resultTypes: ['violations'], ...(onlyRules && { runOnly: onlyRules }) };
    const { violations, passes } = await this.page.evaluate(
      ([scope, options]) => window.axe.run(scope ?? document, options),
      [selector, options],
    );
    expect(passes.length).toBeGreaterThan(0);
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
  }

  /** The cells of a row of the schedule table. */
  scheduled = (name) =>
    this.page
      .getByRole('table', { name: /^Schedule of/ })
      .getByRole('row')
      .filter({ has: this.page.getByRole('cell', { name, exact: true }) })
      .getByRole('cell');
  startOf = (machine) => this.scheduled(machine).nth(1);

  get verdict() {
    return this.page.getByRole('status', { name: 'Verdict' });
  }
  get toast() {
    return this.page.getByRole('status', { name: 'Messages' });
  }
  get dialog() {
    return this.page.getByRole('dialog');
  }
}

/** The texts within a part of the window that end in an ellipsis for want of room. */
export const cutTexts = (place) =>
  place
    .locator('.clip')
    .evaluateAll((all) =>
      all.filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.textContent),
    );

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the fixtures wanted from this pattern
  app: async ({}, use) => {
    const app = new Driver();
    await use(app);
    await app.kill();
    fs.rmSync(app.folder, { recursive: true, force: true, maxRetries: 5 });
    expect(app.errors).toEqual([]);
  },
});

export { expect };
