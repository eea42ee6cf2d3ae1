import { applyPatch, type NodePatch } from '../../runtime/debugger/project-patch';
import type { Project } from '../../runtime/project/types';
import { Channel, Refusal } from '../../runtime/scripting/channel';
import { FUNCTION_MARK } from '../../runtime/scripting/function-mark';
import { type CodeModule, consoleFor, failureOf, ModuleLoader } from '../../runtime/scripting/module-loader';
import * as api from './api';
import { connection } from './connection';
import { type Content, ui } from './ui';

export interface Launch {
  id: string;
  /** The first is `main`. */
  modules: CodeModule[];
  wording: Record<string, string>;
}

export interface Update {
  patch?: NodePatch;
  selection: readonly string[];
  scene: string | undefined;
}

/** What a view renders: a function of the plugin, and what it is given. */
export interface ViewRequest {
  render: string;
  argument?: unknown;
  asset?: { type: string; id: string };
}

/** A press can arrive for a view that has been rendered again since, so its functions are kept for a while. */
const KEPT_RENDERS = 30;
const functions = new Map<string, (...given: unknown[]) => unknown>();
const views = new Map<number, ViewRequest & { renders: string[][] }>();
let nextFunction = 0;
let isRefreshing = false;

/** A value that can be sent, with a mark in the place of each function. The marks are added to `marks`. */
function withMarks(value: unknown, marks: string[], owner?: object): unknown {
  if (typeof value === 'function') {
    const mark = `${FUNCTION_MARK}${nextFunction++}`;
    functions.set(mark, value.bind(owner));
    marks.push(mark);
    return mark;
  }
  if (Array.isArray(value)) return value.map((each) => withMarks(each, marks));
  if (typeof value !== 'object' || value === null || value instanceof ImageBitmap) return value;
  const given = Object.entries(value).filter(
    ([, each]) => each !== undefined && each !== Infinity && each !== -Infinity,
  );
  return Object.fromEntries(given.map(([key, each]) => [key, withMarks(each, marks, value)]));
}

function tell(name: string, ...given: unknown[]): void {
  connection.channel.call(name, ...given).catch(() => {});
}

function fail(error: unknown): void {
  if (error instanceof Refusal) tell('refused', error.message);
  else tell('failed', failureOf(error));
}

async function attempt(work: () => unknown): Promise<unknown> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof Refusal)) fail(error);
    throw error;
  } finally {
    connection.refresh();
  }
}

function render(id: number): void {
  const view = views.get(id);
  if (!view) return;
  const { asset, argument, renders } = view;
  const given = asset ? api.project.customAssets(asset.type).find((each) => each.id === asset.id) : argument;
  if (asset && !given) return;
  const marks: string[] = [];
  const content = functions.get(view.render)?.(given);
  if (content instanceof Promise) throw new Error('A view must be rendered at once, so its function cannot be async.');
  tell('view', id, withMarks(ui.column(content as Content), marks));
  if (renders.push(marks) > KEPT_RENDERS) for (const mark of renders.shift() ?? []) functions.delete(mark);
}

function launch({ id, modules, wording }: Launch): unknown {
  Object.assign(connection, { id, wording });
  const console = consoleFor((text, level) => tell('log', text, level));
  const loader = new ModuleLoader(modules, { 'playloom/plugin': api }, () => ({ console }));
  const plugin = (loader.load(modules[0]) as { default?: api.Plugin }).default;
  if (!plugin) throw new Error(`“${modules[0].name}” must have “export default definePlugin({ … })”.`);
  connection.plugin = plugin;
  return withMarks(plugin, []);
}

function update({ patch, selection, scene }: Update): void {
  const { listeners } = connection;
  const hasSelected = scene !== connection.scene || String(selection) !== String(connection.selection);
  Object.assign(connection, { selection, scene });
  if (patch) connection.project = applyPatch('project', connection.project, patch) as Project;
  for (const listener of [...(patch ? listeners.project : []), ...(hasSelected ? listeners.selection : [])])
    Promise.resolve().then(listener).catch(fail);
  connection.refresh();
}

/** The entry point of a plugin's sandbox. */
export function start(port: MessagePort): void {
  connection.refresh = () => {
    if (isRefreshing) return;
    isRefreshing = true;
    setTimeout(() => {
      isRefreshing = false;
      for (const id of views.keys()) render(id);
    });
  };
  connection.channel = new Channel(port, {
    update,
    ping() {},
    launch: (given: Launch) => attempt(() => launch(given)),
    invoke: (mark: string, given: unknown[]) => attempt(() => functions.get(mark)?.(...given)),
    show(id: number, request: ViewRequest) {
      views.set(id, { ...request, renders: [] });
      connection.refresh();
    },
    hide(id: number) {
      for (const mark of views.get(id)?.renders.flat() ?? []) functions.delete(mark);
      views.delete(id);
    },
  });
  addEventListener('error', (event) => {
    event.preventDefault();
    fail(event.error ?? event.message);
  });
  addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    fail(event.reason);
  });
}
