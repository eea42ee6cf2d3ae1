import { inEnglish, type Message, message, UserError } from '../../../runtime/extension';

export interface Problem {
  /** The id of the script. */
  source: string;
  line: number;
  message: Message;
}

export interface WrittenNode {
  source: string;
  title: string;
  tags: string[];
  headers: Map<string, string>;
  body: string[];
  /** The numbers, from 1, of its first line and of its body's. */
  line: number;
  bodyLine: number;
  /** It is in Yarn 1. */
  classic: boolean;
}

export function onLine(line: number, cause: Message): Message {
  return message('Line {{line}}: {{cause}}', { line, cause: inEnglish(cause) });
}

const CLASSIC_TAG = 'yarn1';

/** Whether some JSON is a list of nodes, as the first Yarn editor saves them. */
export function isClassicFile(json: unknown): json is Record<string, unknown>[] {
  return (
    Array.isArray(json) &&
    json.length > 0 &&
    json.every((node) => typeof node?.title === 'string' && typeof node.body === 'string')
  );
}

/** Yarn text from Yarn text or from Yarn 1 JSON. */
export function asYarnText(content: string): string {
  if (!/^\s*\[/.test(content)) return content;
  let json: unknown;
  try {
    json = JSON.parse(content);
  } catch {}
  if (!isClassicFile(json))
    throw new UserError('This is not a Yarn dialogue: it should be a list of nodes, each with a title and a body.');
  const nodes = json.map(({ title, tags = '', body }) => {
    const headers = [`title: ${title}`, `tags: ${Array.isArray(tags) ? tags.join(' ') : tags}`];
    const lines = String(body)
      .replace(/\r\n?/g, '\n')
      .replace(/^([ \t]*)(?====[ \t]*$)/gm, '$1\\');
    return [...headers.map((header) => header.replace(/\s+/g, ' ').trim()), '---', lines, '==='].join('\n');
  });
  return `#${CLASSIC_TAG}\n${nodes.join('\n\n')}\n`;
}

export function readNodes(source: string, text: string, problems: Problem[]): { nodes: WrittenNode[]; tags: string[] } {
  const nodes: WrittenNode[] = [];
  const tags: string[] = [];
  const report = (line: number, found: Message): number => problems.push({ source, line, message: found });
  const hasLinks = /\[\[[^\][\n]+\]\]/.test(text) && !/<<\s*(jump|declare)\s/.test(text);
  let open: WrittenNode | undefined;
  for (const [index, raw] of text.split(/\r\n?|\n/).entries()) {
    const line = raw.trim();
    if (open?.bodyLine) {
      if (line === '===') open = undefined;
      else open.body.push(raw);
      continue;
    }
    if (!line || line.startsWith('//')) continue;
    if (!open && line.startsWith('#')) {
      tags.push(...line.slice(1).split(/\s+#/));
      continue;
    }
    const classic = hasLinks || tags.includes(CLASSIC_TAG);
    open ??= { source, title: '', tags: [], headers: new Map(), body: [], line: index + 1, bodyLine: 0, classic };
    const header = /^([\p{L}\p{N}_-]+)\s*:(.*)$/u.exec(line);
    if (header) open.headers.set(header[1], header[2].trim());
    else if (line !== '---')
      report(index + 1, message('A node starts with a line such as “title: Start”, and then a line with ---.'));
    else {
      open.bodyLine = index + 2;
      open.title = open.headers.get('title') ?? '';
      open.tags = open.headers.get('tags')?.match(/[^\s,(]+(\([^)]*\))?/g) ?? [];
      if (open.title) nodes.push(open);
      else report(open.line, message('This node needs a line such as “title: Start”.'));
    }
  }
  if (open?.bodyLine) report(open.line, message('This node needs a line with === at its end.'));
  else if (open) report(open.line, message('This node needs a line with --- and then its text.'));
  return { nodes, tags };
}
