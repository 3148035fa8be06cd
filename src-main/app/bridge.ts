import type { Patch } from '../../solver/plan/file/patch';
import type { Optimised, Progress } from '../../solver/sequence/optimise/types';
import type { Action, ExportFormat } from './actions';
import type { CommandName, Shortcut } from './commands';
import type { SearchChoices } from './optimiser';
import type { Answer, Answers, Query, Reply } from './solving/queries';

export type { Action, ExportFormat } from './actions';
export type { CommandName } from './commands';
export type { SearchChoices } from './optimiser';
export type { Answer, Answers, Query, Reply } from './solving/queries';

export interface Startup {
  readonly locale: string;
  readonly isMac: boolean;
  readonly versions: { readonly app: string; readonly electron: string };
  readonly shortcuts: readonly Shortcut[];
  readonly exportFormats: readonly { readonly format: ExportFormat; readonly name: string }[];
  readonly examples: readonly { readonly id: string; readonly name: string; readonly summary: string }[];
}

export interface Status {
  readonly fileName: string | null;
  readonly isModified: boolean;
  readonly recent: readonly { readonly file: string; readonly name: string; readonly folder: string }[];
  /** Unsaved work that an earlier run left behind. */
  readonly recoverable: readonly { readonly id: string; readonly name: string; readonly savedAt: number }[];
}

/** A moment at which a schedule leaves the window, so that its order of work has to be kept. */
export type Occasion = 'save' | 'export';

export type HostEvent =
  /** Another plan is open now. Edits carry its number, so that a late one cannot land on the next. */
  | { readonly kind: 'document'; readonly document: number; readonly whole: Patch }
  | { readonly kind: 'status'; readonly status: Status }
  | { readonly kind: 'command'; readonly name: CommandName }
  | { readonly kind: 'import'; readonly name: string; readonly bytes: Uint8Array }
  | { readonly kind: 'progress'; readonly progress: Progress }
  | { readonly kind: 'done'; readonly message: string }
  | {
      readonly kind: 'problem';
      readonly title: string;
      readonly detail: string;
      readonly offersBackup?: boolean;
    }
  /** Finish any half-typed cell, then call `flushed`. */
  | { readonly kind: 'flush'; readonly occasion?: Occasion };

/** All that the window can do beyond drawing. */
export interface Bridge {
  /** Events begin with the open plan, so a reloaded window picks up where it was. */
  connect(listener: (event: HostEvent) => void): Promise<Startup>;
  /** Hands over what an edit changed. Questions asked before it are superseded. */
  update(document: number, patch: Patch): void;
  ask<Asked extends Query>(query: Asked): Promise<Reply<Answers[Asked['kind']]>>;
  /** Holds the page for a moment, in the hope of the reply to the `solve` just asked. That still comes to `ask` too. */
  promptReply(ticket: number): Reply<Answer> | null;
  cancel(): void;
  /** Searches for the best order of work in the plan that `patch` makes of the open one. */
  optimise(patch: Patch, choices: SearchChoices): Promise<Reply<Optimised>>;
  /** The search then answers with the best so far. */
  stopOptimising(): void;
  /** False if the user thought better of it, or it failed and they have been told. */
  act(action: Action): Promise<boolean>;
  /** Opens a dropped plan as its file. Null where there is no telling which file that is. */
  openDropped(file: File): Promise<boolean | null>;
  flushed(): void;
}
