import { type Compiled, compiling } from '../../../runtime/compiler/compile';
import { instrumenter } from '../../../runtime/debugger/instrumenter';
import { makePatch } from '../../../runtime/debugger/project-patch';
import type { LiveEdit } from '../../../runtime/player/preview-protocol';
import type { Project } from '../../../runtime/project/types';
import type { Session } from '../../app/session';
import { inSlices } from '../../app/slices';
import { extensionModules, gameScript, scriptingModules } from '../../formats/export/game-script';
import { type PlayerKit, withNeeds } from '../../formats/export/player-kit';
import { database } from '../../storage/database';
import { ownedPart } from '../../storage/project-store';

/** The user is waiting for Play, so its slices need only leave room for Cancel. */
const LAUNCH_SLICE_MILLISECONDS = 100;

/** Knows what a running game has been given, and works out what it still needs after an edit. */
export class LiveLink {
  private readonly hashes = new Set<string>();
  private readonly modules = new Set<string>();
  private readonly extensions = new Set<string>();
  private needsCompiling = false;

  private constructor(
    private readonly session: Session,
    private readonly kit: PlayerKit,
    private project: Project,
    public compiled: Compiled,
  ) {}

  static async open(session: Session, kit: PlayerKit, signal: AbortSignal): Promise<LiveLink> {
    const project = session.doc.project();
    const work = compiling(project, session.registry, instrumenter);
    return new LiveLink(session, kit, project, await inSlices(work, signal, LAUNCH_SLICE_MILLISECONDS));
  }

  get isBehind(): boolean {
    return this.session.doc.project() !== this.project;
  }

  /** The game as it starts. */
  async launch(): Promise<{ script: string; assets: Map<string, Blob> }> {
    this.linkExtensions();
    return { script: gameScript(this.project, this.compiled, this.kit, 'preview'), assets: await this.newAssets() };
  }

  /** Hears which nodes an edit has changed. Moving instances about leaves the code as it is. */
  note(ids: ReadonlySet<string>): void {
    this.needsCompiling ||= [...ids].some((id) => this.session.doc.kindOf(id) !== 'instance');
  }

  /** Nothing if the game is up to date. Send each answer before asking for the next. */
  async nextEdit(signal: AbortSignal): Promise<LiveEdit | undefined> {
    await this.session.prepare();
    const { project: before, compiled: earlier, session } = this;
    this.project = session.doc.project();
    if (this.project === before) return undefined;
    const { needsCompiling } = this;
    this.needsCompiling = false;
    if (needsCompiling) this.compiled = await inSlices(compiling(this.project, session.registry, instrumenter), signal);
    const { scripts = { modules: [], accepted: {}, faulty: [] } } = this.compiled;
    return {
      type: 'edit',
      scripts: JSON.stringify(this.compiled.scripts) === JSON.stringify(earlier.scripts) ? undefined : scripts,
      patch: makePatch('project', before, this.project),
      code: this.compiled.code === earlier.code ? undefined : this.compiled.code,
      ...this.linkExtensions(),
      assets: await this.newAssets(),
    };
  }

  private linkExtensions(): Pick<LiveEdit, 'modules' | 'extensions' | 'views'> {
    const { kit } = this;
    const ids = this.compiled.extensions.filter((id) => !this.extensions.has(id));
    for (const id of ids) this.extensions.add(id);
    const { extensions, views } = extensionModules(kit, ids);
    const names = withNeeds(kit, ['preview.js', ...extensions, ...views, ...scriptingModules(this.compiled)]);
    const missing = [...names].filter((name) => !this.modules.has(name));
    for (const name of missing) this.modules.add(name);
    return { extensions, views, modules: Object.fromEntries(missing.map((name) => [name, kit[name].code])) };
  }

  private async newAssets(): Promise<Map<string, Blob>> {
    const { assets } = await ownedPart(this.project);
    const hashes = assets.map(({ hash }) => hash).filter((hash) => hash && !this.hashes.has(hash));
    const rows = hashes.length > 0 ? (await database.assets.bulkGet(hashes)).flatMap((row) => row ?? []) : [];
    for (const { hash } of rows) this.hashes.add(hash);
    return new Map(rows.map(({ hash, blob }) => [hash, blob]));
  }
}
