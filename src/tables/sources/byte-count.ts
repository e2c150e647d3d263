/** Stands for binary data that was left in the database. */
export class ByteCount {
  constructor(readonly bytes: number) {}

  toString(): string {
    return `${this.bytes} ${this.bytes === 1 ? 'byte' : 'bytes'}`;
  }

  toJSON(): string {
    return this.toString();
  }
}
