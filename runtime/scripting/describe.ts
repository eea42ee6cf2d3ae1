import { type EvaluatedScripts, evaluateScripts } from './evaluate-scripts';
import { FUNCTION_MARK } from './function-mark';
import { type CodeModule, failureOf } from './module-loader';

/** What some scripts declare, as JSON with a mark in the place of each function. */
export function describeEvaluated({ declared, failures }: EvaluatedScripts): string {
  const withMarks = (_: string, value: unknown): unknown => {
    if (typeof value === 'function') return FUNCTION_MARK;
    return value === Infinity || value === -Infinity ? undefined : value;
  };
  const described = declared.flatMap((each) => {
    try {
      return [JSON.parse(JSON.stringify(each, withMarks))];
    } catch (error) {
      failures.set(each.script, { text: failureOf(error).text.split('\n')[0] });
      return [];
    }
  });
  return JSON.stringify({ declared: described, failures: [...failures] });
}

/** For a sandbox that has nothing but the language itself. */
export function describeScripts(modules: readonly CodeModule[]): string {
  return describeEvaluated(evaluateScripts(modules, () => {}));
}
