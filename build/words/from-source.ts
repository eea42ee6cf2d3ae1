import ts from 'typescript';

/** Some English wording that needs translating. `one` is the singular, where the wording depends on a count. */
export interface Phrase {
  text: string;
  one?: string;
}

/** The functions whose first argument is wording. */
const TRANSLATORS = new Set(['t', 'message', 'UserError']);
/** Calls whose texts are for programs or programmers. */
const TECHNICAL_CALLS =
  /^((Type|Range|Syntax)?Error|includes|has|get|startsWith|endsWith|log|warn|error|glob|tokenBefore|Set)$/;
const TECHNICAL_FIELDS = /^(shortcut|shortcuts|key|code|id|type|font|fontFamily|d|autocomplete|aria-keyshortcuts)$/;

/** A label, such as "Add a scene". Names of keys, classes and the like have a capital or a sign inside a word. */
const LABEL = /^(?:(?:[A-Z][a-z’'-]+|A|[A-Z]{1,4}(?= [a-z]))(?:$|[ ,:.…?!]))/;
const SENTENCE = /^[A-Z“{].* .*[.?]$|\{\{\w+\}\}/;

function calleeOf(node: ts.Node): string {
  if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return '';
  const callee = ts.isPropertyAccessExpression(node.expression) ? node.expression.name : node.expression;
  return ts.isIdentifier(callee) ? callee.text : '';
}

/** The outermost expression that may have this one's value, as `a ? b : c` may have `b`'s. */
function outermost(node: ts.Node): ts.Node {
  const { parent } = node;
  const passesOn =
    ts.isParenthesizedExpression(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition !== node) ||
    (ts.isBinaryExpression(parent) && ['??', '||', '&&'].includes(parent.operatorToken.getText()));
  return passesOn ? outermost(parent) : node;
}

/** Whether it is a value in a table named like `OPERATOR_WORDS`, which is how to mark wording in lower case. */
function isInWordList(node: ts.Node): boolean {
  const { parent } = node;
  if (!ts.isPropertyAssignment(parent) || parent.initializer !== node) return false;
  const table = parent.parent.parent;
  return ts.isVariableDeclaration(table) && table.name.getText().endsWith('_WORDS');
}

function isTechnical(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isLiteralTypeNode(parent) || ts.isCaseClause(parent) || ts.isBinaryExpression(parent)) return true;
  if (ts.isArrayLiteralExpression(parent)) return ts.isPropertyAccessExpression(parent.parent) || isTechnical(parent);
  if (ts.isPropertyAssignment(parent) || ts.isJsxAttribute(parent)) {
    return parent.name === node || TECHNICAL_FIELDS.test(parent.name.getText());
  }
  return TECHNICAL_CALLS.test(calleeOf(parent));
}

/**
 * The wording in a source file: whatever is passed to `t`, `tCount`, `message` or `UserError`, and texts that reach
 * them later. In the interface those are all that read like a label; elsewhere, all that read like a whole sentence.
 */
export function phrasesInSource(path: string, source: string, isInterface: boolean): Phrase[] {
  const phrases: Phrase[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isStringLiteralLike(node)) {
      const { text } = node;
      const argument = outermost(node);
      const callee = calleeOf(argument.parent);
      const given: readonly ts.Node[] = callee ? ((argument.parent as ts.CallExpression).arguments ?? []) : [];
      if (callee === 'tCount') {
        if (given[2] === argument && ts.isStringLiteralLike(given[1])) phrases.push({ text, one: given[1].text });
      } else if (TRANSLATORS.has(callee) && given[0] === argument) phrases.push({ text });
      else if (isInWordList(argument)) phrases.push({ text });
      else if (!isTechnical(argument) && (SENTENCE.test(text) || (isInterface && LABEL.test(text)))) {
        phrases.push({ text });
      }
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true));
  return phrases;
}
