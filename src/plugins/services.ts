import type { Json } from '../../runtime/project/types';
import { FUNCTION_MARK } from '../../runtime/scripting/function-mark';
import { connection } from './connection';
import type { ChosenFile } from './declarations';

function ask<Answer = void>(name: string, ...given: unknown[]): Promise<Answer> {
  return connection.channel.call(name, ...given) as Promise<Answer>;
}

/** Some wording in the user's language, from the plugin's `locales`, with its `{{gaps}}` filled. */
export function t(text: string, values: Record<string, string | number> = {}): string {
  const wording = Object.hasOwn(connection.wording, text) ? connection.wording[text] : text;
  return wording.replace(/\{\{(\w+)\}\}/g, (gap, name: string) => String(values[name] ?? gap));
}

/** Shows a short message. */
export function notify(text: string): Promise<void> {
  return ask('notify', text);
}

/** Renders the open views again. It is only needed after a change that the editor cannot see, such as a timer's. */
export function refresh(): void {
  connection.refresh();
}

/** Opens one of the plugin's dialogs, screens or bottom panels. */
export function open(id: string, argument?: Json): Promise<void> {
  return ask('open', id, argument);
}

/** Closes the plugin's open dialog or screen. */
export function closeDialog(): Promise<void> {
  return ask('close');
}

/** A file that came with the plugin, by its path. */
export function readOwnFile(path: string): Promise<Uint8Array | undefined> {
  return ask('readOwnFile', path);
}

/** What running plugins have put in one of this plugin's `points`. Their functions return promises here. */
export async function contributions<Value>(point: string): Promise<Value[]> {
  const revive = (value: unknown, plugin: string): unknown => {
    if (typeof value === 'string' && value.startsWith(FUNCTION_MARK))
      return (...given: unknown[]) => ask('callFill', plugin, point, value, given);
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map((each) => revive(each, plugin));
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, revive(each, plugin)]));
  };
  const found = await ask<{ plugin: string; values: unknown[] }[]>('contributions', point);
  return found.flatMap(({ plugin, values }) => revive(values, plugin) as Value[]);
}

/** Needs the permission `network`. */
export const network = {
  /** Sends no cookies. `status` is 0 when no answer came, and `text` then says why. */
  fetch(
    url: string,
    options: { method?: string; body?: string; contentType?: string } = {},
  ): Promise<{ status: number; text: string }> {
    return ask('fetch', { url, method: 'GET', body: '', contentType: '', ...options });
  },
};

/** Needs the permission `files`. */
export const files = {
  /** Asks the user for files with these endings, such as `['csv']`. Empty if they cancel. */
  open(endings: string[] = []): Promise<ChosenFile[]> {
    return ask('openFiles', endings);
  },

  /** Puts a file in the user's downloads. */
  save(name: string, content: Uint8Array | string): Promise<void> {
    return ask('saveFile', name, typeof content === 'string' ? new TextEncoder().encode(content) : content);
  },
};

/** Needs the permission `storage`. It is on this device, for all projects, and no other plugin can read it. */
export const storage = {
  get(key: string): Promise<Json | undefined> {
    return ask('readStorage', key);
  },

  /** `undefined` removes the key. */
  set(key: string, value: Json | undefined): Promise<void> {
    return ask('writeStorage', key, JSON.stringify(value));
  },
};
