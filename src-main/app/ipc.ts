import { app, ipcMain, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron';
import * as z from 'zod';
import { patched } from '../../solver/plan/file/patch';
import { actionSchema, EXPORTS } from './actions';
import type { Startup } from './bridge';
import { SHORTCUTS } from './commands';
import { EXAMPLES } from './examples';
import type { Files } from './files';
import { searchChoicesSchema } from './optimiser';
import { userLocale, type Session } from './session';
import { querySchema } from './solving/queries';

const count = z.int().nonnegative();
const pieces = z.array(z.union([z.string(), z.tuple([count, count])]));
const patchSchema = z.array(z.tuple([z.string(), z.union([z.null(), z.string(), pieces])]));
const updateSchema = z.object({ document: z.int(), patch: patchSchema });
const searchSchema = z.object({ patch: patchSchema, choices: searchChoicesSchema });

/** The other end of the preload. Nothing from the page is used before its sender and shape are checked. */
export function serve(session: Session, files: Files): void {
  const checked =
    <Argument>(schema: z.ZodType<Argument>, respond: (argument: Argument) => unknown) =>
    ({ sender }: IpcMainEvent | IpcMainInvokeEvent, argument: unknown): unknown => {
      const parsed = schema.safeParse(argument);
      if (sender === session.window.webContents && parsed.success) return respond(parsed.data);
      return { status: 'refused', message: 'The window sent a request that Tropiplan does not understand.' };
    };
  const nothing = z.undefined();

  const connect = (): Startup => {
    session.pageConnected();
    return {
      locale: userLocale(),
      isMac: process.platform === 'darwin',
      versions: { app: app.getVersion(), electron: process.versions.electron },
      shortcuts: SHORTCUTS,
      exportFormats: EXPORTS,
      examples: EXAMPLES,
    };
  };
  ipcMain.handle('connect', checked(nothing, connect));
  ipcMain.handle(
    'ask',
    checked(querySchema, (query) =>
      session.solver.run({ ...query, locale: userLocale() }, session.document?.plan),
    ),
  );
  const promptReply = checked(z.int(), (ticket) => session.solver.prompt.replyTo(ticket));
  ipcMain.on('promptReply', async (event, ticket) => {
    event.returnValue = await promptReply(event, ticket);
  });
  ipcMain.handle(
    'act',
    checked(actionSchema, (action) => files.perform(action)),
  );
  ipcMain.handle(
    'openDropped',
    checked(z.string(), (file) => files.perform({ kind: 'openFile', file })),
  );
  ipcMain.handle(
    'optimise',
    checked(searchSchema, ({ patch, choices }) =>
      session.optimiser.search(patched(session.document?.plan, patch), choices),
    ),
  );
  ipcMain.on(
    'stopOptimising',
    checked(nothing, () => session.optimiser.stop()),
  );
  ipcMain.on(
    'update',
    checked(updateSchema, ({ document, patch }) => session.edited(document, patch)),
  );
  ipcMain.on(
    'cancel',
    checked(nothing, () => session.solver.cancel()),
  );
  ipcMain.on(
    'flushed',
    checked(nothing, () => session.pageFlushed()),
  );
}
