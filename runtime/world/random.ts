/** A small seeded generator (Weyl sequence with an avalanche mix). Its whole state is one integer. */
export class Random {
  constructor(public state: number) {}

  /** From 0 up to, but not including, 1. */
  next(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  }

  /** A whole number from 0 to `max`, both included. */
  upTo(max: number): number {
    return max > 0 ? Math.floor(this.next() * (max + 1)) : 0;
  }
}
