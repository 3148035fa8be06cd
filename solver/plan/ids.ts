/** Hands out readable ids, made from names, that nothing else has. */
export class IdSource {
  private readonly taken: Set<string>;
  private readonly uses = new Map<string, number>();

  constructor(items: readonly { id: string }[]) {
    this.taken = new Set(items.map(({ id }) => id));
  }

  next(name: string): string {
    const stem =
      name
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu)
        ?.join('-') ?? 'item';
    for (let use = (this.uses.get(stem) ?? 0) + 1; ; use++) {
      const id = use === 1 ? stem : `${stem}-${use}`;
      if (this.taken.has(id)) continue;
      this.taken.add(id);
      this.uses.set(stem, use);
      return id;
    }
  }
}

/** Never the id of something deleted or added in a scenario, which a scenario might still refer to. */
export const freshId = (prefix: string): string => `${prefix}-${Math.random().toString(36).slice(2, 10)}`;

/** Names match whatever their letter case and spacing. */
export const nameKey = (name: string): string =>
  name.normalize('NFC').trim().replace(/\s+/g, ' ').toLowerCase();

/** The items whose key an earlier item has too. */
export function repeated<Item>(items: readonly Item[], keyOf: (item: Item) => string = String): Item[] {
  const seen = new Set<string>();
  return items.filter((item) => {
    const key = keyOf(item);
    const isRepeat = seen.has(key);
    seen.add(key);
    return isRepeat;
  });
}
