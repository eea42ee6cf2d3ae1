import { LIMITS } from '../protocol';

const BURST_SECONDS = 2;

/** How much one sender may still send. It refills steadily. */
export class Allowance {
  private packets = LIMITS.packetsPerSecond * BURST_SECONDS;
  private bytes = LIMITS.bytesPerSecond * BURST_SECONDS;
  private time = 0;

  /** `now` is in milliseconds. */
  spend(bytes: number, now: number): boolean {
    const seconds = (now - this.time) / 1000;
    const refilled = (left: number, rate: number): number => Math.min(rate * BURST_SECONDS, left + rate * seconds);
    this.time = now;
    this.packets = refilled(this.packets, LIMITS.packetsPerSecond);
    this.bytes = refilled(this.bytes, LIMITS.bytesPerSecond);
    if (this.packets < 1 || this.bytes < bytes) return false;
    this.packets--;
    this.bytes -= bytes;
    return true;
  }
}
