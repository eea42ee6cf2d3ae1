import { parse, type TNode } from 'txml/txml';
import { UserError } from '../../runtime/project/message';

export type XmlElement = TNode;

export function elementsOf(parent: XmlElement | undefined, tag?: string): XmlElement[] {
  return (parent?.children ?? []).filter(
    (child): child is XmlElement => typeof child !== 'string' && (tag === undefined || child.tagName === tag),
  );
}

export function textOf(element: XmlElement): string {
  return element.children.filter((child) => typeof child === 'string').join('');
}

/** The name of the first element, without reading the rest. */
export function rootTag(text: string): string | undefined {
  const start = text.slice(0, 20_000).replace(/<!--.*?-->|<[?!][^>]*>/gs, '');
  return /^\s*<([\w:-]+)/.exec(start)?.[1];
}

/** The root element. Comments before the declaration are allowed, since some packers write them. */
export function parseXml(text: string, name: string): XmlElement {
  const tag = rootTag(text);
  const body = text.replace(/<!--.*?-->|<\?.*?\?>/gs, '');
  let root: XmlElement | undefined;
  try {
    const children = parse(body, { selfClosingTags: [], decodeEntities: true });
    root = elementsOf({ tagName: '', attributes: {}, children }, tag)[0];
  } catch {
    root = undefined;
  }
  if (!root) throw new UserError('“{{name}}” is not valid XML.', { name });
  if (root.children.length > 0 && !new RegExp(`</${root.tagName}\\s*>`).test(body))
    throw new UserError('“{{name}}” stops in the middle. It was probably cut off while being saved or copied.', {
      name,
    });
  return root;
}
