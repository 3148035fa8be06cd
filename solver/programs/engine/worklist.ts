/** A set of small whole numbers, in the order they were added. */
export class Worklist {
  readonly items: Int32Array;
  size = 0;
  private readonly listed: Uint8Array;

  constructor(capacity: number) {
    this.items = new Int32Array(capacity);
    this.listed = new Uint8Array(capacity);
  }

  add(item: number): void {
    if (this.listed[item]) return;
    this.listed[item] = 1;
    this.items[this.size++] = item;
  }

  clear(): void {
    for (let at = 0; at < this.size; at++) this.listed[this.items[at]] = 0;
    this.size = 0;
  }
}
