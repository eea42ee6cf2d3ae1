import * as v from 'valibot';
import { sendRequest } from '../../../runtime/player/outside';
import { describeError } from '../../../runtime/project/message';
import { Refusal } from '../../../runtime/scripting/channel';
import { commandOf, type Operation, operationSchema } from '../../document/commands/plugin-edits';
import { describeAsset } from '../../formats/asset-file';
import { baseName, normalisePath, type SourceFile, safeFileName } from '../../formats/files';
import type { Permission } from '../../formats/plugins/package';
import { decodeText } from '../../formats/text';
import type { ChosenFile } from '../../plugins/declarations';
import { readAssetBytes, storeAssets } from '../../storage/asset-store';
import { readPluginValue, writePluginValue } from '../../storage/plugin-store';
import { chooseFiles, download } from '../../ui/files';
import { t, tMessage } from '../../ui/i18n';
import { showToast } from '../../ui/toast';
import { openPage } from './pages';
import { permissionWords } from './permissions';
import type { RunningPlugin } from './running-plugin';

const short = v.pipe(
  v.string(),
  v.transform((text) => text.slice(0, 2000)),
);
const bytes = v.instance(Uint8Array);
const newFile = v.object({ op: v.literal('addFile'), id: v.string(), name: short, bytes });
const operations = v.array(v.variant('op', [...operationSchema.options, newFile]));

export async function chosenFile({ path, read }: SourceFile): Promise<ChosenFile> {
  const content = await read();
  return { name: baseName(path), bytes: content, text: decodeText(content) };
}

/** A handler that gets only what fits its schemas. */
function taking<const Schemas extends v.TupleItems>(
  schemas: Schemas,
  handle: (...given: v.InferOutput<v.TupleSchema<Schemas, undefined>>) => unknown,
) {
  return (...given: unknown[]): unknown => handle(...v.parse(v.tuple(schemas), given));
}

/** A failure that the user can mend, such as a full disk or a broken picture, is not the plugin's fault. */
function refuse(error: unknown): never {
  throw new Refusal(tMessage(describeError(error)));
}

async function applyEdit(
  plugin: RunningPlugin,
  name: string,
  given: v.InferOutput<typeof operations>,
  gesture?: string,
): Promise<void> {
  const { session } = plugin;
  const { doc } = session;
  const contents = new Map<string, Uint8Array>();
  const steps: Operation[] = [];
  for (const operation of given) {
    if (operation.op !== 'addFile') {
      steps.push(operation);
      continue;
    }
    const file = await describeAsset(operation.name, operation.bytes).catch(refuse);
    contents.set(file.fields.hash, file.bytes);
    steps.push({ op: 'add', parent: doc.id, list: 'assets', node: { ...file.fields, id: operation.id } });
  }
  if (contents.size > 0) await storeAssets(doc.id, contents).catch(refuse);
  if (plugin.isStopped) return;
  session.edit(name, commandOf(doc, steps), gesture && `${plugin.id} ${gesture}`);
  plugin.sync();
}

/** All that a plugin can ask of the editor. Permissions are enforced here, outside its sandbox. */
export function requestHandlers(plugin: RunningPlugin): Record<string, (...given: unknown[]) => unknown> {
  const { session, host, installed, id } = plugin;
  const { doc } = session;
  const needing =
    (permission: Permission, handle: (...given: unknown[]) => unknown) =>
    (...given: unknown[]): unknown => {
      if (installed.granted.includes(permission)) return handle(...given);
      const { refusal } = permissionWords(permission);
      host.log(installed, 'warning', refusal);
      throw new Refusal(refusal);
    };
  const filling = (point: string): { plugin: RunningPlugin; values: unknown[] }[] => {
    if (!plugin.declared.peek()?.points.includes(point))
      throw new Error(`“${point}” is not among this plugin's points.`);
    return host.running.peek().flatMap((other) => {
      const values = other.declared.peek()?.fills[`${id}.${point}`];
      return values ? [{ plugin: other, values }] : [];
    });
  };
  return {
    log: taking([short, v.picklist(['info', 'warning', 'error'])], (text, level) => host.log(installed, level, text)),
    notify: taking([short], (text) => void showToast({ text: plugin.signed(text) })),
    refused: taking([short], (text) => void showToast({ text: plugin.signed(text), tone: 'error' })),
    failed: taking(
      [v.object({ text: short, module: v.optional(short), line: v.optional(v.number()) })],
      ({ text: cause, module: name, line = 0 }) =>
        plugin.fail(name ? t('“{{name}}”, line {{line}}: {{cause}}', { name, line, cause }) : cause),
    ),
    view: taking([v.number(), v.unknown()], (view, tree) => plugin.receiveView(view, tree)),
    open: taking([short, v.optional(v.unknown())], (page, argument) => openPage(plugin, page, argument)),
    close: () => plugin.closePage(),
    select: taking([v.array(v.string())], (ids) => {
      session.select(ids);
      plugin.sync();
    }),
    reveal: taking([v.string()], (node) => doc.kindOf(node) && session.reveal(node)),
    readAsset: taking([v.string()], (asset) => readAssetBytes(doc.get('asset', asset)?.hash ?? '')),
    readOwnFile: taking([v.string()], (path) => installed.files.get(normalisePath(path))),
    contributions: taking([short], (point) => filling(point).map((each) => ({ ...each, plugin: each.plugin.id }))),
    callFill: taking([short, short, short, v.array(v.unknown())], (other, point, mark, given) => {
      // It may call only the functions that were put in its own point.
      const fill = filling(point).find(
        (each) => each.plugin.id === other && JSON.stringify(each.values).includes(JSON.stringify(mark)),
      );
      if (!fill) throw new Refusal(t('A plugin that it uses has stopped.'));
      return fill.plugin.invoke(mark, ...given).catch(refuse);
    }),
    edit: needing(
      'edit',
      taking([short, operations, v.optional(short)], (...given) => applyEdit(plugin, ...given)),
    ),
    fetch: needing(
      'network',
      taking([v.object({ url: v.string(), method: short, body: v.string(), contentType: short })], sendRequest),
    ),
    openFiles: needing(
      'files',
      taking([v.array(short)], async (endings) => {
        const chosen = await chooseFiles({ multiple: true, accept: endings.map((ending) => `.${ending}`).join() });
        return Promise.all(chosen.map(chosenFile));
      }),
    ),
    saveFile: needing(
      'files',
      taking([short, bytes], (name, content) =>
        download(safeFileName(name, 'file'), content, 'application/octet-stream'),
      ),
    ),
    readStorage: needing(
      'storage',
      taking([short], async (key) => {
        const json = await readPluginValue(id, key);
        return json && JSON.parse(json);
      }),
    ),
    writeStorage: needing(
      'storage',
      taking([short, v.optional(v.string())], (key, json) => writePluginValue(id, key, json).catch(refuse)),
    ),
  };
}
