import {
  app,
  BrowserWindow,
  nativeTheme,
  screen,
  session,
  type Rectangle,
  type WebPreferences,
} from 'electron';
import path from 'node:path';
import type { Preferences } from './settings';

/** The spell checker is off because it would fetch dictionaries. */
export const LOCKED_DOWN: WebPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  spellcheck: false,
};

/** No page may navigate, open a window, ask for a permission or reach the network. */
export function lockDown(): void {
  app.on('web-contents-created', (_, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
  const { defaultSession } = session;
  defaultSession.setSpellCheckerLanguages([]);
  defaultSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  defaultSession.webRequest.onBeforeRequest(({ url }, decide) =>
    decide({ cancel: !/^(file|data|blob|devtools):/.test(url) }),
  );
}

/** The remembered place may be on a screen that is no longer there. */
function isOnScreen({ x, y, width }: Rectangle): boolean {
  return screen
    .getAllDisplays()
    .some(
      ({ workArea: area }) =>
        x + width > area.x + 100 &&
        x < area.x + area.width - 100 &&
        y > area.y - 50 &&
        y < area.y + area.height - 100,
    );
}

export function createWindow({ bounds, isMaximized }: Preferences): BrowserWindow {
  const { width, height } = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    ...(bounds && isOnScreen(bounds)
      ? bounds
      : { width: Math.min(width, 1440), height: Math.min(height, 900) }),
    minWidth: 1024,
    minHeight: 600,
    title: 'Tropiplan',
    icon: path.join(__dirname, 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#12191d' : '#f4f6f7',
    webPreferences: { ...LOCKED_DOWN, preload: path.join(__dirname, 'preload.cjs') },
  });
  if (isMaximized) window.maximize();
  window.on('page-title-updated', (event) => event.preventDefault());
  return window;
}

export const loadPage = (window: BrowserWindow): Promise<void> =>
  window.loadFile(path.join(__dirname, 'renderer', 'index.html'));
