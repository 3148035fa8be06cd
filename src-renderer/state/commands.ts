import { useEventBus } from '@vueuse/core';
import type { CommandName } from '../../src-main/app/bridge';

const KEY = Symbol('commands');

export const runCommand = (name: CommandName): void => useEventBus<CommandName>(KEY).emit(name);

/** Carries out commands from the menu or the keyboard, for as long as the calling component lives. */
export function onCommand(handle: (name: CommandName) => void): void {
  useEventBus<CommandName>(KEY).on(handle);
}
