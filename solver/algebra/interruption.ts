// An explanation may take dozens of solves. A host whose question has become stale can end it between two of them.

export class Interrupted extends Error {}

let isStale = (): boolean => false;

export function interruptWhen(test: () => boolean): void {
  isStale = test;
}

/** Called where nothing is left half done if it throws. */
export function checkpoint(): void {
  if (isStale()) throw new Interrupted();
}
