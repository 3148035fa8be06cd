import { app, dialog, type BrowserWindow, type FileFilter } from 'electron';
import fs from 'node:fs';
import path from 'node:path';
import type { Settings } from './settings';

let settings: Settings | undefined;

export function keepFolderIn(given: Settings): void {
  settings = given;
}

/** From Electron 43 on, file dialogs open in Downloads unless they are told where. */
function lastFolder(): string {
  try {
    return settings?.current.folder ?? app.getPath('documents');
  } catch {
    // Windows has no Documents while the drive that holds them is away.
    return app.getPath('home');
  }
}

function noteFolderOf(file: string | undefined): void {
  if (file) void settings?.change({ folder: path.dirname(file) });
}

/** Asks with one button for each choice. The last choice is what Escape means. */
export async function choose<Choice extends string>(
  window: BrowserWindow,
  question: { message: string; detail: string },
  choices: readonly Choice[],
): Promise<Choice> {
  const buttons = [...choices];
  const { response } = await dialog.showMessageBox(window, {
    ...question,
    type: 'warning',
    buttons,
    cancelId: buttons.length - 1,
    noLink: true,
  });
  return choices[response];
}

export async function chooseFileToOpen(
  window: BrowserWindow,
  filters: FileFilter[],
): Promise<string | undefined> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    defaultPath: lastFolder(),
    filters: [...filters, { name: 'All files', extensions: ['*'] }],
    properties: ['openFile'],
  });
  noteFolderOf(filePaths[0]);
  return filePaths[0];
}

export async function chooseFileToWrite(
  window: BrowserWindow,
  suggestion: string,
  kind: string,
): Promise<string | undefined> {
  const extension = path.extname(suggestion).toLowerCase();
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: path.resolve(lastFolder(), suggestion),
    filters: [{ name: kind, extensions: [extension.slice(1)] }],
    properties: ['showOverwriteConfirmation', 'createDirectory'],
  });
  if (canceled || !filePath) return undefined;
  noteFolderOf(filePath);
  if (filePath.toLowerCase().endsWith(extension)) return filePath;
  // Linux does not add the extension, so its dialog has not asked about the file that we would replace.
  const file = filePath + extension;
  if (!fs.existsSync(file)) return file;
  const question = {
    message: `${path.basename(file)} already exists.`,
    detail: 'Do you want to replace it?',
  };
  return (await choose(window, question, ['Replace', 'Cancel'])) === 'Replace' ? file : undefined;
}

export const asFileName = (name: string): string =>
  name
    .replace(/[\\/:*?"<>|\p{Cc}]+/gu, '-')
    .slice(0, 100)
    .trim() || 'Plan';
