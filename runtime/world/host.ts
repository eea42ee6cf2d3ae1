import type { Message } from '../project/message';

export interface TextStyle {
  /** A font asset's id; the default font when empty. */
  font: string;
  /** A font of the device, such as `serif`, for when there is no asset. */
  family?: string;
  size: number;
  bold: boolean;
  italic: boolean;
}

/** Something that went wrong while the game ran. `node` is the id of the event or function at fault. */
export interface Fault {
  node: string;
  message: Message;
}

/** All that a game may ask of the world outside it. */
export interface Host {
  /** Saved data, by the name of its store. */
  readStore(name: string): string | undefined;
  writeStore(name: string, content: string | undefined): void;
  /** The content of a JSON or text asset, by id. */
  assetText(id: string): string | undefined;
  /** The width in pixels of one line. */
  measureText(text: string, style: TextStyle): number;
  /** The date, in milliseconds since 1970. */
  now(): number;
  /** The tags of the languages that the player reads, best first. */
  languages(): readonly string[];
  openLink(url: string): void;
  log(text: string, level: 'info' | 'warning' | 'error'): void;
  report(fault: Fault): void;
}

/** A host with no screen and nothing saved. Text is measured as if every letter were equally wide. */
export function headlessHost(overrides: Partial<Host> = {}): Host {
  const stores = new Map<string, string | undefined>();
  return {
    readStore: (name) => stores.get(name),
    writeStore: (name, content) => stores.set(name, content),
    assetText: () => undefined,
    measureText: (text, style) => text.length * style.size * 0.52,
    now: () => Date.now(),
    languages: () => [],
    openLink: () => {},
    log: () => {},
    report: () => {},
    ...overrides,
  };
}
