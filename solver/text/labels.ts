import { nameOf } from '../plan/types';

const HEAD_LENGTHS = [16, 11, 7, 4, 3];

const numberIn = (name: string): string => /\d+(?:[-/.]\d+)*\p{L}?$/u.exec(name)?.[0] ?? '';

/** Shorter ways to write a name, which may or may not tell it from the others. */
function shortForms(name: string): string[] {
  const words = name.split(/\s+/);
  const letters = [...name];
  const number = numberIn(name);
  const initial = /^\p{L}/u.exec(name)?.[0] ?? '';
  const heads = HEAD_LENGTHS.filter((length) => length < letters.length - 1).map(
    (length) => `${letters.slice(0, length).join('').trimEnd()}…`,
  );
  const tails = [2, 1].filter((count) => count < words.length).map((count) => words.slice(-count).join(' '));
  const numbers = number ? [number, ...[6, 4, 3, 2].map((count) => number.slice(-count))] : [];
  const forms = [
    ...heads.filter((head) => !/\d…$/.test(head)),
    ...tails.filter((tail) => tail !== number).map((tail) => `…${tail}`),
    ...(number ? [initial + number] : []),
    ...numbers.filter((form) => /^\d/.test(form)),
  ];
  return [...new Set(forms)].filter((form) => form.length < name.length);
}

/** Shortens names to the part that tells them apart: `WO-1007` to `1007`, and then to `07`. */
export class Labels {
  private uses: Map<string, number> | undefined;
  private readonly known = new Map<string, string[]>();

  constructor(private readonly names: readonly string[]) {}

  /** These labels if they are for the same names, as they are after most edits. */
  updated(items: readonly { id: string; name?: string }[]): Labels {
    const isSame =
      items.length === this.names.length && items.every((item, at) => nameOf(item) === this.names[at]);
    return isSame ? this : new Labels(items.map(nameOf));
  }

  /** The longest first. No other name shortens to any of them. */
  shorter(name: string): readonly string[] {
    const forms = this.known.get(name) ?? this.distinctForms(name);
    this.known.set(name, forms);
    return forms;
  }

  private distinctForms(name: string): string[] {
    this.uses ??= this.countUses();
    const forms = shortForms(name).filter((form) => this.uses?.get(form) === 1);
    // Where the number is enough, `W1007` would only be a misspelling. So would `007` between `1007` and `07`.
    const isPartOfNumber = (form: string): boolean => /^\d/.test(form) && form !== numberIn(name);
    const isNeedless = (form: string): boolean =>
      isPartOfNumber(form)
        ? forms.some((other) => other.length < form.length && form.endsWith(other))
        : /^\p{L}\d/u.test(form) && forms.includes(form.slice(1));
    return forms.filter((form) => !isNeedless(form)).sort((a, b) => b.length - a.length);
  }

  private countUses(): Map<string, number> {
    const uses = new Map<string, number>();
    for (const name of new Set(this.names))
      for (const form of [name, ...shortForms(name)]) uses.set(form, (uses.get(form) ?? 0) + 1);
    return uses;
  }
}
