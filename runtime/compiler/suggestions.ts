import type { MessageValues } from '../project/message';
import { ExpressionError, type Span } from './tokens';

/** Edits between two words, counting a swap of neighbours as one. It gives up once they reach `limit`. */
function distance(a: string, b: string, limit: number): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      const change = previous[column - 1] + (a[row - 1] === b[column - 1] ? 0 : 1);
      const swapped = row > 1 && column > 1 && a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      current[column] = Math.min(change, previous[column] + 1, current[column - 1] + 1);
      if (swapped) current[column] = Math.min(current[column], older[column - 2] + 1);
    }
    if (Math.min(...current) >= limit) return limit;
    older = previous;
    previous = current;
  }
  return previous[b.length];
}

export function closestName(typed: string, candidates: Iterable<string>): string | undefined {
  const wanted = typed.toLowerCase();
  let limit = Math.min(3, Math.floor(wanted.length / 3)) + 1;
  let closest: string | undefined;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) >= limit) continue;
    const edits = distance(wanted, candidate.toLowerCase(), limit);
    if (edits >= limit) continue;
    limit = edits;
    closest = candidate;
  }
  return closest;
}

/** The error for a name that means nothing, with the nearest one that does. */
export function unknownName(
  span: Span,
  text: string,
  values: MessageValues & { name: string },
  candidates: Iterable<string>,
): ExpressionError {
  const suggestion = closestName(values.name, candidates);
  if (!suggestion) return new ExpressionError(span, text, values);
  return new ExpressionError(span, `${text} Did you mean “{{suggestion}}”?`, { ...values, suggestion });
}
