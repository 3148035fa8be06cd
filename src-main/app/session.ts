import { app, nativeTheme, type BrowserWindow } from 'electron';
import path from 'node:path';
import { patchBetween, patched, type Patch } from '../../solver/plan/file/patch';
import { messageOf } from '../../solver/plan/input-error';
import type { Action, HostEvent, Occasion } from './bridge';
import { localeFrom } from './desktop';
import type { PlanDocument } from './document';
import { Journal, type JournalEntry } from './journal';
import { installMenu } from './menu';
import { Optimiser } from './optimiser';
import type { Settings } from './settings';
import { SolverHost } from './solving/solver-host';

const FLUSH_PATIENCE = 3000;

/** What is open in the window, kept in step with the page, the title, the menu and the journal. */
export class Session {
  document: PlanDocument | null = null;
  orphans = new Map<string, JournalEntry>();
  readonly solver = new SolverHost();
  readonly optimiser = new Optimiser((progress) => this.send({ kind: 'progress', progress }));
  readonly journal: Journal;
  /** Events for a page that is not listening yet; null once it is. */
  private backlog: HostEvent[] | null = [];
  private onFlushed: (() => void) | undefined;
  private menuKey = '';
  private hasJournalFailed = false;

  constructor(
    readonly window: BrowserWindow,
    readonly settings: Settings,
    private readonly act: (action: Action) => void,
  ) {
    this.journal = new Journal(path.join(app.getPath('userData'), 'recovery'), (error) => {
      if (this.hasJournalFailed) return;
      this.hasJournalFailed = true;
      this.send({
        kind: 'problem',
        title: 'Unsaved work is not being backed up',
        detail: `${messageOf(error)} Save your plan soon.`,
      });
    });
    this.refresh();
  }

  send(event: HostEvent): void {
    if (this.backlog) this.backlog.push(event);
    else if (!this.window.isDestroyed()) this.window.webContents.send('event', event);
  }

  pageConnected(): void {
    const missed =
      this.backlog?.filter(({ kind }) => kind === 'problem' || kind === 'import' || kind === 'done') ?? [];
    this.backlog = null;
    this.optimiser.cancel();
    if (this.document) this.sendDocument(this.document);
    this.refresh();
    missed.forEach((event) => this.send(event));
  }

  async findOrphans(): Promise<void> {
    this.orphans = await this.journal.orphans();
    this.refresh();
  }

  pageLost(): void {
    this.backlog ??= [];
  }

  show(document: PlanDocument): void {
    this.document = document;
    this.optimiser.cancel();
    this.solver.planOpened();
    this.sendDocument(document);
    this.refresh();
  }

  edited(number: number, patch: Patch): void {
    const { document } = this;
    if (document?.number !== number) return;
    const wasModified = document.isModified;
    document.plan = patched(document.plan, patch);
    this.solver.planChanged();
    if (document.isModified === wasModified) this.journal.note(() => document.journalEntry());
    else this.refresh();
  }

  /** Has the page finish the cell being typed, and do what the occasion calls for, before the plan is used. */
  async flushPage(occasion?: Occasion): Promise<void> {
    if (this.backlog || !this.document) return;
    await new Promise<void>((resolve) => {
      this.onFlushed = resolve;
      setTimeout(resolve, FLUSH_PATIENCE);
      this.send({ kind: 'flush', occasion });
    });
  }

  pageFlushed(): void {
    this.onFlushed?.();
  }

  refresh(): void {
    const { document, window } = this;
    const { recent, theme } = this.settings.current;
    const isModified = document?.isModified ?? false;
    this.journal.note(() => document?.journalEntry() ?? null);
    if (window.isDestroyed()) return;
    window.setTitle(document ? `${isModified ? '• ' : ''}${document.name} – Tropiplan` : 'Tropiplan');
    window.setDocumentEdited(isModified);
    window.setRepresentedFilename(document?.file ?? '');
    this.send({
      kind: 'status',
      status: {
        fileName: document?.file ? document.name : null,
        isModified,
        recent: recent.map((file) => ({ file, name: path.basename(file), folder: path.dirname(file) })),
        recoverable: [...this.orphans].map(([id, { name, savedAt }]) => ({ id, name, savedAt })),
      },
    });

    const menuKey = JSON.stringify([document !== null, recent]);
    if (menuKey === this.menuKey) return;
    this.menuKey = menuKey;
    installMenu({
      hasPlan: document !== null,
      recent,
      theme,
      act: this.act,
      command: (name) => this.send({ kind: 'command', name }),
      setTheme: (chosen) => {
        nativeTheme.themeSource = chosen;
        void this.settings.change({ theme: chosen });
      },
    });
  }

  private sendDocument({ number, plan }: PlanDocument): void {
    this.send({ kind: 'document', document: number, whole: patchBetween(undefined, plan) });
  }
}

/** The user's regional format. Windows and macOS let no program be started with another, so we do. */
export function userLocale(): string {
  const names = [process.env.TROPIPLAN_LOCALE ?? '', app.getSystemLocale(), app.getLocale()];
  return names.map(localeFrom).find(Boolean) ?? 'en-US';
}
