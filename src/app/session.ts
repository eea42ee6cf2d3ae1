import { batch, computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import { ProjectIndex } from '../../runtime/compiler/project-index';
import type { Registry } from '../../runtime/extension/registry';
import type { Message } from '../../runtime/project/message';
import type { Point } from '../../runtime/project/types';
import { remove } from '../document/commands/nodes';
import { addAsset } from '../document/commands/objects';
import type { Edit } from '../document/edit';
import { idleEdit } from '../document/idle-edit';
import type { ProjectDocument } from '../document/project-document';
import { Revisions } from '../document/revisions';
import type { AssetFile } from '../formats/asset-file';
import { FileSet, type SourceFile } from '../formats/files';
import { storeAssets } from '../storage/asset-store';
import type { Autosave } from '../storage/autosave';
import { t, tCount } from '../ui/i18n';
import { noteOutsideChange, noteRefusal } from '../ui/outside-changes';
import { dismissErrors, dismissNotices, showToast } from '../ui/toast';
import { attempt } from './attempt';
import { type Command, contributions, type Feature, type System } from './feature';
import { type Tab, Tabs } from './tabs';

export interface ConsoleLine {
  level: 'info' | 'warning' | 'error';
  message: Message;
  /** The event that it is about. */
  node?: string;
}

/** What an open scene editor lets other features do. */
export interface Canvas {
  /** Places an instance at a point of the window, or else in the middle of the view. */
  place(object: string, at?: Point): void;
  /** The point of the scene in the middle of the view. */
  middle(): Point;
  /** Where in the scene this user's pointer is, while it is over the editor. */
  readonly pointer: ReadonlySignal<Point | undefined>;
  /** The point of the scene in the middle, and screen pixels for each of the scene's. */
  readonly view: Signal<Point & { zoom: number }>;
}

/** A selection in the shared text of a node. */
export interface Caret {
  id: string;
  anchor: number;
  head: number;
}

export interface OtherCaret extends Caret {
  name: string;
  colour: string;
  isFollowed: boolean;
}

const MAX_CONSOLE_LINES = 500;

/** An open project, and the state that its features share. None of this but the document is saved or synced. */
export class Session {
  readonly tabs: Tabs;
  readonly index: ReadonlySignal<ProjectIndex>;
  /** The ids of the selected nodes. */
  readonly selection: ReadonlySignal<readonly string[]>;
  /** The scene, or the custom object, that the current tab shows or takes its objects from; else the last scene. */
  readonly scene: ReadonlySignal<string | undefined>;
  readonly console = signal<readonly ConsoleLine[]>([]);
  readonly canvas = signal<Canvas | undefined>(undefined);
  /** Where this user is typing in a script or a dialogue, and where other people are. */
  readonly caret = signal<Caret | undefined>(undefined);
  readonly otherCarets = signal<readonly OtherCaret[]>([]);
  /** The side panel that is out, on a narrow screen. */
  readonly drawer = signal<'tree' | 'inspector' | undefined>(undefined);
  /** Something shows beside the editor. A style rule that asked with `:has` would restyle the workspace at every edit. */
  readonly isDocked = signal(false);
  /** The id of the bottom panel that is open. */
  readonly bottomPanel = signal<string | undefined>(undefined);
  /** The user was invited only to view. */
  readonly isReadOnly = signal(false);
  /** Counts the times that something in a scene has come to look different, although the document is the same. */
  readonly looksChanged = signal(0);
  /** What must have ended before the project is compiled. */
  readonly preparations = new Set<() => Promise<void>>();
  /** What runs when this user has restored a version. */
  readonly afterRestoring = new Set<() => void>();
  private readonly currentRegistry: Signal<Registry>;
  private readonly selected = signal<readonly string[]>([]);
  private selectedSet: ReadonlySet<string> = new Set();
  private readonly selectionChanges = new Revisions();
  private readonly contributed = signal<ReadonlyMap<string, Feature>>(new Map());
  private readonly allFeatures = computed(() => [...this.builtIn, ...this.contributed.value.values()]);
  private readonly allCommands = computed(() => {
    const added = contributions([...this.contributed.value.values()], 'commands');
    return [
      ...contributions(this.builtIn, 'commands').filter(({ id }) => !added.some((each) => each.id === id)),
      ...added,
    ];
  });
  private readonly currentSystem = computed(() =>
    contributions(this.features, 'systems').find(({ id }) => id === this.doc.settings.system),
  );
  private readonly states = new Map<unknown, object>();

  constructor(
    readonly doc: ProjectDocument,
    readonly autosave: Autosave,
    registry: Registry,
    private readonly builtIn: readonly Feature[],
  ) {
    this.currentRegistry = signal(registry);
    this.tabs = new Tabs(doc);
    doc.history.onOvertaken = () =>
      showToast({ text: t('Someone else has changed that since, so it stays as it is.') });
    doc.ydoc.on('afterTransaction', ({ local, changed }) => !local && changed.size > 0 && noteOutsideChange());
    let index: ProjectIndex | undefined;
    this.index = computed(() => {
      index = new ProjectIndex(doc.outline(), this.registry, index);
      return index;
    });
    this.selection = computed(() => {
      const ids = this.selected.value;
      return ids.every((id) => doc.kindOf(id)) ? ids : ids.filter((id) => doc.kindOf(id));
    });
    let lastScene: string | undefined;
    this.scene = computed(() => {
      const id = this.tabs.current.value?.id ?? '';
      const scene = doc.closest(id, 'scene', 'objectType') ?? (doc.get('sheet', id) ?? doc.get('layout', id))?.scene;
      const found = [scene, lastScene, doc.settings.firstScene, ...doc.childIds(doc.id, 'scenes')].find(
        (each) => each && doc.kindOf(each),
      );
      if (doc.kindOf(found ?? '') === 'scene') lastScene = found;
      return found;
    });
  }

  get features(): readonly Feature[] {
    return this.allFeatures.value;
  }

  get commands(): readonly Command[] {
    return this.allCommands.value;
  }

  /** The project's type, if it is not a game and something provides it. */
  get system(): System | undefined {
    return this.currentSystem.value;
  }

  /** Adds, replaces or takes away a feature while the project is open. Its commands hide built-in ones of the same id. */
  contribute(key: string, feature: Feature | undefined): void {
    const features = new Map(this.contributed.peek());
    if (features.get(key) === feature) return;
    if (feature) features.set(key, feature);
    else features.delete(key);
    this.contributed.value = features;
  }

  /** The built-in extensions and, without their code, those that scripts declare. Reading it is reactive. */
  get registry(): Registry {
    return this.currentRegistry.value;
  }

  set registry(registry: Registry) {
    this.currentRegistry.value = registry;
  }

  /** Await this before compiling the project, so that the registry has what its scripts declare just now. */
  async prepare(): Promise<void> {
    await Promise.all([...this.preparations].map((preparation) => preparation()));
  }

  /** A feature's own state for this project, made on first use. */
  state<State extends object>(type: new (session: Session) => State): State {
    const state = (this.states.get(type) as State | undefined) ?? new type(this);
    this.states.set(type, state);
    return state;
  }

  /** `name` is the English label of the undo step. */
  edit<Result>(name: string, command: (edit: Edit) => Result, gesture?: unknown): Result {
    dismissNotices();
    return this.mayEdit() ? this.doc.edit(name, command, gesture) : command(idleEdit());
  }

  /** Tells a viewer why not. */
  mayEdit(): boolean {
    if (!this.isReadOnly.peek()) return true;
    noteRefusal();
    // It comes after, and so replaces, whatever the caller says of an edit that it takes to be done.
    setTimeout(() => showToast({ text: t('You can only view this project. Make your own copy to change it.') }));
    return false;
  }

  select(ids: readonly string[]): void {
    const [before, after] = [this.selectedSet, new Set(ids)];
    this.selectedSet = after;
    batch(() => {
      for (const id of before) if (!after.has(id)) this.selectionChanges.bump(id);
      for (const id of after) if (!before.has(id)) this.selectionChanges.bump(id);
      this.selected.value = ids;
    });
  }

  /** Reactive to this node alone, so a row that asks is not drawn again whenever the selection changes. */
  isSelected(id: string): boolean {
    this.selectionChanges.track(id);
    return this.selectedSet.has(id);
  }

  /** Selects a node and makes sure that the inspector shows. */
  inspect(id: string): void {
    this.select([id]);
    this.drawer.value = 'inspector';
  }

  open(tab: Tab): void {
    batch(() => {
      this.tabs.open(tab);
      this.select([]);
      this.drawer.value = undefined;
    });
  }

  /** Opens the editor that shows a node, and selects it. `part` is a problem's `parameter`. */
  reveal(id: string, part?: string): void {
    const { doc } = this;
    const own = contributions(this.features, 'editors').find(({ shows }) => shows?.(this, id));
    if (own) {
      if (own.reveal) own.reveal(this, id, part);
      else this.open({ editor: own.id, id });
      return;
    }
    const event = doc.closest(id, 'event');
    const owner = doc.closest(id, 'scene', 'layout', 'sheet', 'function', 'objectType');
    const inEvents =
      event !== undefined || doc.kindOf(owner ?? '') === 'sheet' || doc.kindOf(owner ?? '') === 'function';
    if (owner) this.open({ editor: inEvents ? 'events' : 'scene', id: owner });
    if (event) this.select([doc.kindOf(id) === 'instruction' ? id : event]);
    else
      this.inspect(
        doc.closest(
          id,
          'instance',
          'object',
          'layer',
          'function',
          'behaviourType',
          'objectType',
          'module',
          'asset',
          'group',
          'scene',
        ) ?? doc.id,
      );
  }

  /** Deletes without asking, and offers Undo. */
  remove(ids: readonly string[]): void {
    if (ids.length === 0) return;
    const name = ids.length === 1 ? this.doc.nameOf(ids[0]) : '';
    this.edit('Delete', (edit) => {
      for (const id of ids) remove(this.doc, edit, id);
    });
    const text = name
      ? t('Deleted “{{name}}”.', { name })
      : tCount(ids.length, 'Deleted.', 'Deleted {{count}} things.');
    showToast({ text, action: { label: t('Undo'), run: () => this.doc.history.undo() } });
  }

  run(id: string, subject?: string): void {
    const command = this.commands.find((candidate) => candidate.id === id && (candidate.isAvailable?.(this) ?? true));
    command?.run(this, subject);
  }

  log(line: ConsoleLine): void {
    this.console.value = [...this.console.peek().slice(1 - MAX_CONSOLE_LINES), line];
  }

  /** Stores files, then adds them as assets and runs `use` with their ids, all in one undo step. */
  async addAssets<Result>(
    name: string,
    files: readonly AssetFile[],
    use: (edit: Edit, ids: string[]) => Result,
  ): Promise<Result> {
    await storeAssets(this.doc.id, new Map(files.map(({ fields, bytes }) => [fields.hash, bytes])));
    return this.edit(name, (edit) =>
      use(
        edit,
        files.map(({ fields }) => addAsset(this.doc, edit, fields)),
      ),
    );
  }

  /** Does the obvious thing with dropped or chosen files. */
  async importFiles(given: Promise<SourceFile[]>, object?: string): Promise<void> {
    const chosen = await given;
    if (chosen.length === 0) return;
    dismissErrors();
    await attempt(t('Reading the files…'), async (signal) => {
      const { unpackZips } = await import('../formats/open-project');
      const files = new FileSet(await unpackZips(chosen));
      for (const importer of contributions(this.features, 'importers')) {
        if (await importer.take(this, files, { object, signal })) return;
      }
    });
  }
}

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  const session = useContext(SessionContext);
  if (!session) throw new Error('This component needs an open project.');
  return session;
}
