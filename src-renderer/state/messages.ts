import { defineStore } from 'pinia';
import { shallowRef } from 'vue';

export interface Prompt {
  readonly title: string;
  readonly text: string;
  readonly items?: readonly string[];
  /** The button that goes ahead. Without it there is only something to read. */
  readonly action?: string;
}

/** What the window tells or asks the user outside the plan itself. */
export const useMessages = defineStore('messages', () => {
  const toast = shallowRef<{ lines: readonly string[] } | null>(null);
  const prompts = shallowRef<readonly (Prompt & { resolve(isAccepted: boolean): void })[]>([]);
  let timer: ReturnType<typeof setTimeout> | undefined;

  function tell(...lines: string[]): void {
    toast.value = { lines };
    clearTimeout(timer);
    timer = setTimeout(
      () => {
        toast.value = null;
      },
      2500 + 50 * lines.join('').length,
    );
  }

  const prompt = (question: Prompt): Promise<boolean> =>
    new Promise((resolve) => {
      prompts.value = [...prompts.value, { ...question, resolve }];
    });

  function answer(isAccepted: boolean): void {
    const [first, ...rest] = prompts.value;
    prompts.value = rest;
    first?.resolve(isAccepted);
  }

  return { toast, prompts, tell, prompt, answer };
});
