import { Menu, type MenuItemConstructorOptions as Item } from 'electron';
import { EXPORTS, type Action } from './actions';
import { FILE_COMMANDS, WINDOW_COMMANDS, type CommandName } from './commands';
import { EXAMPLES } from './examples';
import { THEMES, type Theme } from './settings';

export interface MenuState {
  readonly hasPlan: boolean;
  readonly recent: readonly string[];
  readonly theme: Theme;
  act(action: Action): void;
  command(name: CommandName): void;
  setTheme(theme: Theme): void;
}

const THEME_LABELS: Record<Theme, string> = { system: 'Like the System', light: 'Light', dark: 'Dark' };
const separator: Item = { type: 'separator' };

export function installMenu({ hasPlan, recent, theme, act, command, setTheme }: MenuState): void {
  const isMac = process.platform === 'darwin';
  const file = (kind: keyof typeof FILE_COMMANDS, enabled = true): Item => {
    const { label, keys } = FILE_COMMANDS[kind];
    return { id: kind, label, accelerator: keys || undefined, enabled, click: () => act({ kind }) };
  };
  const inWindow = (name: keyof typeof WINDOW_COMMANDS, enabled = hasPlan): Item => {
    const { label, keys } = WINDOW_COMMANDS[name];
    return {
      id: name,
      label,
      accelerator: keys || undefined,
      registerAccelerator: false,
      enabled,
      click: () => command(name),
    };
  };
  const exports = EXPORTS.map(({ format, name }): Item => ({
    id: `export ${format}`,
    label: `${name}…`,
    enabled: hasPlan,
    click: () => command(`export ${format}`),
  }));
  const views = (['products', 'machines', 'rules', 'calendar', 'what-if', 'model'] as const).map((view) =>
    inWindow(`show ${view}`),
  );
  const themes = THEMES.map((each): Item => ({
    id: each,
    label: THEME_LABELS[each],
    type: 'radio',
    checked: each === theme,
    click: () => setTheme(each),
  }));

  const template: Item[] = [
    ...(isMac ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        file('new'),
        { id: 'newMatrix', label: 'New Matrix Plan', click: () => act({ kind: 'new', shape: 'matrix' }) },
        file('open'),
        {
          label: 'Open Recent',
          enabled: recent.length > 0,
          // A single ampersand would mark the item's access key.
          submenu: recent.map((path) => ({
            label: path.replaceAll('&', '&&'),
            click: () => act({ kind: 'openRecent', file: path }),
          })),
        },
        {
          label: 'Open Example',
          submenu: EXAMPLES.map(({ id, name }) => ({
            label: name,
            click: () => act({ kind: 'openExample', id }),
          })),
        },
        separator,
        file('save', hasPlan),
        file('saveAs', hasPlan),
        separator,
        file('chooseImport'),
        file('saveTemplate'),
        { label: 'Export', submenu: exports },
        inWindow('print'),
        separator,
        { role: isMac ? 'close' : 'quit' },
      ],
    },
    {
      label: '&Edit',
      submenu: [
        inWindow('undo'),
        inWindow('redo'),
        separator,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
        separator,
        inWindow('find'),
      ],
    },
    {
      label: '&Plan',
      submenu: [
        inWindow('optimise'),
        inWindow('forgetOrder'),
        separator,
        inWindow('moveNow'),
        inWindow('clearFinished'),
        separator,
        inWindow('convertToSteps'),
      ],
    },
    {
      label: '&View',
      submenu: [
        ...views,
        separator,
        inWindow('fillWindow'),
        inWindow('zoomIn'),
        inWindow('zoomOut'),
        inWindow('fit'),
        separator,
        { label: 'Appearance', submenu: themes },
        { role: 'togglefullscreen' },
      ],
    },
    ...(isMac ? [{ role: 'windowMenu' } as const] : []),
    { label: '&Help', role: 'help', submenu: [inWindow('shortcuts', true), inWindow('about', true)] },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
