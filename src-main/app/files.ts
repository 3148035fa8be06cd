import { app } from 'electron';
import path from 'node:path';
import { formatPlan } from '../../solver/plan/file/text';
import { InputError, messageOf } from '../../solver/plan/input-error';
import { newPlan } from '../../solver/plan/new-plan';
import type { Plan } from '../../solver/plan/types';
import { backupOf, readBytes } from '../formats/disk';
import { isTableFile, TABLE_EXTENSIONS } from '../formats/in/files/extensions';
import { IMPORT_LIMITS } from '../formats/in/files/sheet';
import { PLAN_EXTENSION, planFromBytes, readPlanFile } from '../formats/plan-file';
import type { Action } from './actions';
import { asFileName, choose, chooseFileToOpen, chooseFileToWrite } from './dialogs';
import { PlanDocument } from './document';
import { exampleFile } from './examples';
import { exportSchedule } from './exporting';
import type { Session } from './session';
import { saveTemplate } from './template';

const PLAN_FILES = { name: 'Tropiplan plans', extensions: [PLAN_EXTENSION] };
const TABLE_FILES = { name: 'Spreadsheets', extensions: TABLE_EXTENSIONS };

/** What the window can ask for, and what only the desktop can. */
export type FileAction = Action | { kind: 'openFile'; file: string } | { kind: 'close' };

const FAILURES: Partial<Record<FileAction['kind'], string>> = {
  save: 'The plan was not saved',
  saveAs: 'The plan was not saved',
  saveTemplate: 'The template was not saved',
  discardRecovery: 'The unsaved work was not discarded',
  export: 'Nothing was exported',
};

/** Opens, saves and closes plans, and never drops unsaved work without asking. */
export class Files {
  private queue = Promise.resolve(true);
  private backup: Plan | undefined;

  constructor(private readonly session: Session) {}

  /** One at a time, so that two saves or two questions never cross. Resolves to whether it was done. */
  perform(action: FileAction): Promise<boolean> {
    if (action.kind === 'clipboard') {
      this.session.window.webContents[action.command]();
      return Promise.resolve(true);
    }
    this.queue = this.queue.then(async () => {
      await this.session.flushPage(action.kind === 'export' ? 'export' : undefined);
      return this.reporting(FAILURES[action.kind] ?? 'The file was not opened', () => this.dispatch(action));
    });
    return this.queue;
  }

  private async reporting(title: string, work: () => Promise<boolean>): Promise<boolean> {
    try {
      return await work();
    } catch (error) {
      this.session.send({
        kind: 'problem',
        title,
        detail: messageOf(error),
        offersBackup: error instanceof HasBackup,
      });
      return false;
    }
  }

  private async dispatch(action: Exclude<FileAction, { kind: 'clipboard' }>): Promise<boolean> {
    const { session } = this;
    switch (action.kind) {
      case 'new':
        return this.replaceWith(PlanDocument.untitled(newPlan(action.shape)));
      case 'open':
      case 'chooseImport': {
        const file = await chooseFileToOpen(
          session.window,
          action.kind === 'open' ? [PLAN_FILES, TABLE_FILES] : [TABLE_FILES],
        );
        return file !== undefined && (action.kind === 'open' ? this.open(file) : this.offerImport(file));
      }
      case 'openFile':
        return this.open(action.file);
      case 'openRecent':
        return session.settings.current.recent.includes(action.file) && this.open(action.file);
      case 'openExample': {
        const file = exampleFile(action.id);
        return file !== undefined && this.replaceWith(PlanDocument.untitled(await readPlanFile(file)));
      }
      case 'openDropped':
        return this.replaceWith(PlanDocument.untitled(planFromBytes(action.name, action.bytes)));
      case 'openBackup':
        // It opens untitled: saving over the damaged file would make that one the backup.
        return (
          this.backup !== undefined &&
          this.replaceWith(
            PlanDocument.unsaved({
              text: formatPlan(this.backup),
              name: 'Recovered backup',
              file: null,
              fingerprint: null,
            }),
          )
        );
      case 'recover':
      case 'discardRecovery':
        return this.settleOrphan(action.id, action.kind === 'recover');
      case 'save':
      case 'saveAs':
        return this.save(action.kind === 'saveAs');
      case 'saveTemplate':
        return saveTemplate(session);
      case 'export':
        return exportSchedule(session, action);
      case 'close':
        return this.mayLeave();
    }
  }

  private async open(file: string): Promise<boolean> {
    if (isTableFile(file)) return this.offerImport(file);
    const { session } = this;
    const read = (): Promise<PlanDocument> => PlanDocument.open(file);
    const document = await read().catch(async (error: unknown) => {
      this.backup = await readPlanFile(backupOf(file)).catch(() => undefined);
      throw this.backup ? new HasBackup(messageOf(error)) : error;
    });
    if (!(await this.mayLeave())) return false;
    // Leaving may just have saved to this very file.
    session.show(session.document?.file === file ? await read() : document);
    await this.remember(file);
    return true;
  }

  private async offerImport(file: string): Promise<boolean> {
    this.session.send({
      kind: 'import',
      name: path.basename(file),
      bytes: await readBytes(file, IMPORT_LIMITS.fileBytes),
    });
    return true;
  }

  private async replaceWith(document: PlanDocument): Promise<boolean> {
    if (!(await this.mayLeave())) return false;
    this.session.show(document);
    return true;
  }

  private async settleOrphan(id: string, isWanted: boolean): Promise<boolean> {
    const { session } = this;
    const entry = session.orphans.get(id);
    if (!entry) return false;
    if (isWanted) {
      if (!(await this.replaceWith(PlanDocument.unsaved(entry)))) return false;
    } else {
      const question = {
        message: `Discard the unsaved work on ${entry.name}?`,
        detail: 'This cannot be undone.',
      };
      if ((await choose(session.window, question, ['Discard', 'Cancel'])) === 'Cancel') return false;
    }
    // The old entry goes only once ours holds the work.
    if (!isWanted || (await session.journal.flush())) await session.journal.remove(id);
    session.orphans.delete(id);
    session.refresh();
    return true;
  }

  private async mayLeave(): Promise<boolean> {
    const { document, window } = this.session;
    if (!document?.isModified) return true;
    const question = {
      message: `Save the changes to ${document.name}?`,
      detail: 'They will be lost if you don’t.',
    };
    const choice = await choose(window, question, ['Save', 'Don’t Save', 'Cancel']);
    return choice === 'Save'
      ? this.reporting('The plan was not saved', () => this.save(false))
      : choice !== 'Cancel';
  }

  private async save(asCopy: boolean): Promise<boolean> {
    const { document, window } = this.session;
    if (!document) return false;
    if (!asCopy && (await document.hasChangedOnDisk())) {
      const question = {
        message: `${document.name} has been changed by someone else since you opened it.`,
        detail: 'If you overwrite it, their version is kept as the backup.',
      };
      const choice = await choose(window, question, ['Save As…', 'Overwrite', 'Cancel']);
      if (choice !== 'Overwrite') return choice !== 'Cancel' && this.save(true);
    }
    const suggestion = (): string =>
      document.file ?? `${asFileName(document.plan.name ?? '')}.${PLAN_EXTENSION}`;
    const file =
      document.file && !asCopy
        ? document.file
        : await chooseFileToWrite(window, suggestion(), PLAN_FILES.name);
    if (!file) return false;
    await this.session.flushPage('save');
    await document.saveTo(file);
    await this.remember(file);
    this.session.send({ kind: 'done', message: `Saved ${document.name}` });
    return true;
  }

  private async remember(file: string): Promise<void> {
    app.addRecentDocument(file);
    await this.session.settings.remember(file);
    this.session.refresh();
  }
}

class HasBackup extends InputError {}
