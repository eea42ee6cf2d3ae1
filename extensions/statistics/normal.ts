/** The standard normal distribution. Small probabilities keep their relative accuracy, down to about 1e-300. */

const LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);
/** The series loses digits beyond this, and the fraction converges slowly before it. */
const CROSSOVER = 2.5;

const logDensity = (z: number): number => -0.5 * z * z - LOG_ROOT_TWO_PI;

/** The upper tail divided by the density, for z ≥ 0. */
function millsRatio(z: number): number {
  if (z > CROSSOVER) {
    // Laplace's continued fraction.
    let rest = 0;
    for (let depth = 100; depth > 0; depth--) rest = depth / (z + rest);
    return 1 / (z + rest);
  }
  let sum = 0;
  for (let term = z, odd = 3; sum + term !== sum; term *= (z * z) / odd, odd += 2) sum += term;
  return 0.5 * Math.exp(-logDensity(z)) - sum;
}

/** The probability of a value above z. */
export function upperTail(z: number): number {
  if (Number.isNaN(z)) return Number.NaN;
  return z < 0 ? 1 - upperTail(-z) : Math.exp(logDensity(z)) * millsRatio(z);
}

/** The z with this probability below it. */
export function quantile(probability: number): number {
  if (probability > 0.5) return -quantile(1 - probability);
  if (!(probability > 0)) return Number.isNaN(probability) ? Number.NaN : -Infinity;
  // Newton's method on the tail's logarithm, which is concave, so it comes down on the answer from above.
  const target = Math.log(probability);
  let z = Math.sqrt(-2 * Math.log(2 * probability));
  for (let round = 0, change = 1; round < 50 && Math.abs(change) > 1e-13; round++) {
    const ratio = millsRatio(z);
    change = (logDensity(z) + Math.log(ratio) - target) * ratio;
    z = Math.max(0, z + change);
  }
  return 0 - z;
}

/** Maps a share between 0 and 1 to the distribution cut off at two z-scores, so that nothing piles up at either. */
export function truncated(share: number, low: number, high: number): number {
  // Lower tails are the ones that keep their digits.
  if (low + high > 0) return -truncated(1 - share, -high, -low);
  const [from, to] = [upperTail(-low), upperTail(-high)];
  return to === 0 ? high : Math.max(low, Math.min(high, quantile(from + share * (to - from))));
}
