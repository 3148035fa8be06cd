import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import type { Action, Answers, Bridge, Query, Reply, Startup, Status } from '../../src-main/app/bridge';

declare global {
  interface Window {
    readonly tropiplan: Bridge;
  }
}

const PATIENCE = 300;

/** The main process as the window sees it. */
export const useHost = defineStore('host', () => {
  const startup = shallowRef<Startup>({
    locale: 'en-US',
    isMac: false,
    versions: { app: '', electron: '' },
    shortcuts: [],
    exportFormats: [],
    examples: [],
  });
  const status = shallowRef<Status>({ fileName: null, isModified: false, recent: [], recoverable: [] });
  const slowCount = ref(0);

  /** Work that takes long enough to notice shows progress. */
  async function watched<Result>(work: Promise<Result>): Promise<Result> {
    let isCounted = false;
    const timer = setTimeout(() => {
      isCounted = true;
      slowCount.value++;
    }, PATIENCE);
    try {
      return await work;
    } finally {
      clearTimeout(timer);
      if (isCounted) slowCount.value--;
    }
  }

  const ask = <Asked extends Query>(query: Asked): Promise<Reply<Answers[Asked['kind']]>> =>
    watched(window.tropiplan.ask(query));
  const act = (action: Action): Promise<boolean> =>
    action.kind === 'export' ? watched(window.tropiplan.act(action)) : window.tropiplan.act(action);

  /** `CmdOrCtrl+Z` as this platform writes it. */
  const keysText = (keys: string): string =>
    startup.value.isMac
      ? keys.replaceAll('CmdOrCtrl+', '⌘').replaceAll('Shift+', '⇧').replaceAll('Alt+', '⌥')
      : keys.replaceAll('CmdOrCtrl', 'Ctrl');

  return {
    startup,
    status,
    isSlow: computed(() => slowCount.value > 0),
    ask,
    act,
    cancel: () => window.tropiplan.cancel(),
    keysText,
  };
});
