import { app, dialog, nativeTheme } from 'electron';
import v8 from 'node:v8';
import { pathFrom } from './desktop';
import { keepFolderIn } from './dialogs';
import { Files } from './files';
import { serve } from './ipc';
import { Session } from './session';
import { Settings } from './settings';
import { createWindow, loadPage, lockDown } from './window';

/** A page that keeps crashing is given up on, rather than reloaded for ever. */
const CRASH_LIMIT = { count: 4, within: 20_000 };

/** Run from source, the first argument is the app's own folder. */
function fileArgument(): string | undefined {
  const [file] = process.argv
    .slice(1)
    .filter((argument) => !argument.startsWith('-'))
    .slice(process.defaultApp ? 1 : 0);
  return file && pathFrom(file);
}

async function start(file: string | undefined): Promise<(file: string | undefined) => void> {
  await app.whenReady();
  lockDown();
  const settings = new Settings(app.getPath('userData'));
  keepFolderIn(settings);
  nativeTheme.themeSource = settings.current.theme;
  const window = createWindow(settings.current);
  const session = new Session(window, settings, (action) => void files.perform(action));
  const files = new Files(session);
  serve(session, files);
  askBeforeClosing(session, files);
  reloadAfterCrash(session);
  // `npm run dev` says when the page has been built anew.
  process.on('message', () => window.webContents.reload());

  await Promise.all([
    loadPage(window),
    session.findOrphans(),
    file && files.perform({ kind: 'openFile', file }),
  ]);
  return (another) => {
    if (window.isMinimized()) window.restore();
    window.focus();
    if (another) void files.perform({ kind: 'openFile', file: another });
  };
}

function askBeforeClosing({ window, settings, journal, optimiser }: Session, files: Files): void {
  let isAsking = false;
  window.on('close', async (event) => {
    event.preventDefault();
    if (isAsking) return;
    isAsking = true;
    if (await files.perform({ kind: 'close' })) {
      optimiser.cancel();
      journal.note(() => null);
      await Promise.all([
        journal.flush(),
        settings.change({ bounds: window.getNormalBounds(), isMaximized: window.isMaximized() }),
      ]);
      window.destroy();
      app.quit();
    }
    isAsking = false;
  });
}

function reloadAfterCrash(session: Session): void {
  let crashes: number[] = [];
  session.window.webContents.on('render-process-gone', async (_, { reason }) => {
    session.pageLost();
    await session.journal.flush();
    if (reason === 'clean-exit' || session.window.isDestroyed()) return;
    crashes = [...crashes.filter((time) => Date.now() - time < CRASH_LIMIT.within), Date.now()];
    if (crashes.length >= CRASH_LIMIT.count) {
      dialog.showErrorBox(
        'Tropiplan cannot show its window',
        'Unsaved work is kept, and will be offered when you start Tropiplan again.',
      );
      return app.exit(1);
    }
    session.send({ kind: 'done', message: 'The window had to restart. Your plan is intact.' });
    await loadPage(session.window);
  });
}

const V8_FLAGS = [
  // An edit runs a great deal of code a few times each, which V8 would otherwise leave to its interpreter.
  '--always-sparkplug',
  // After a pause V8 lets the heap grow by only a few megabytes, so each edit of a large plan would collect it all.
  '--heap-growing-percent=300',
  // In a longer pause it would throw compiled code away, and the next three edits would take twice as long.
  '--no-memory-reducer',
].join(' ');
// The page runs most of its code too briefly to repay the top compiler, which would work during the very edits
// that wake it. Loops over a large plan still reach this count, about five times the usual, at once.
const PAGE_FLAG = '--invocation-count-for-turbofan=15000';
// The first call is for the solver's threads, and the second for the window.
v8.setFlagsFromString(V8_FLAGS);
app.commandLine.appendSwitch('js-flags', `${V8_FLAGS} ${PAGE_FLAG}`);

// Chromium reorders a second launch's arguments, so that launch sends its file along itself.
if (app.requestSingleInstanceLock({ file: fileArgument() })) {
  const opener = start(fileArgument());
  app.on('second-instance', (_event, _arguments, _folder, data) => {
    const file: unknown = Reflect.get(Object(data), 'file');
    void opener.then((open) => open(typeof file === 'string' ? file : undefined));
  });
  app.on('open-file', (event, file) => {
    event.preventDefault();
    void opener.then((open) => open(file));
  });
} else {
  app.quit();
}
