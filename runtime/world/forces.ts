/** The pushes on an instance, in pixels per second. */
export class Forces {
  /** The sum of those that last for one step. */
  private instantX = 0;
  private instantY = 0;
  private lastingX = 0;
  private lastingY = 0;
  /** Those that fade, as x, y and the share of the force that a second leaves. */
  private fading: number[] = [];
  /** Whether any force was added and has not run out, even if they cancel each other. */
  private instantCount = 0;
  private lastingCount = 0;

  get x(): number {
    return this.instantX + this.lastingX + this.fadingSum(0);
  }

  get y(): number {
    return this.instantY + this.lastingY + this.fadingSum(1);
  }

  get isEmpty(): boolean {
    return this.instantCount + this.lastingCount + this.fading.length === 0;
  }

  /** `persistence` is 0 for one step, 1 for ever, and in between for a force that fades. */
  add(x: number, y: number, persistence: number): void {
    if (persistence === 0) {
      this.instantX += x;
      this.instantY += y;
      this.instantCount++;
    } else if (persistence === 1) {
      this.lastingX += x;
      this.lastingY += y;
      this.lastingCount++;
    } else this.fading.push(x, y, persistence);
  }

  clear(): void {
    this.instantX = this.instantY = this.instantCount = 0;
    this.lastingX = this.lastingY = this.lastingCount = 0;
    this.fading.length = 0;
  }

  advance(seconds: number): void {
    this.instantX = this.instantY = this.instantCount = 0;
    const { fading } = this;
    for (let index = fading.length - 3; index >= 0; index -= 3) {
      const remaining = 1 - (1 - fading[index + 2]) * seconds;
      fading[index] *= remaining;
      fading[index + 1] *= remaining;
      if (Math.hypot(fading[index], fading[index + 1]) <= 0.001) fading.splice(index, 3);
    }
  }

  private fadingSum(axis: number): number {
    let sum = 0;
    for (let index = axis; index < this.fading.length; index += 3) sum += this.fading[index];
    return sum;
  }
}
