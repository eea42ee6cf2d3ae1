import {
  type FunctionDefinition,
  type Game,
  type Locale,
  type Project,
  type Script,
  UserError,
  type Variable,
} from '../../runtime/extension';
import { Conversation } from './conversation';
import type { Value } from './yarn/expression';
import { asYarnText, onLine } from './yarn/nodes';
import { type Progress, Runner } from './yarn/runner';
import { readStory, type Story } from './yarn/story';

const stories = new WeakMap<readonly Script[], Story>();
const loadedStories = new WeakMap<Dialogue, { text: string; story: Story }>();
const reported = new WeakMap<Game, Story>();

/** All of a project's Yarn scripts, as one story. */
export function storyOf({ scripts }: Pick<Project, 'scripts'>): Story {
  const story = stories.get(scripts) ?? readStory(scripts.filter(({ language }) => language === 'yarn'));
  stories.set(scripts, story);
  return story;
}

/** The function written in events that a script means by a name. */
export function functionNamed({ modules }: Project, name: string): FunctionDefinition | undefined {
  return modules
    .flatMap(({ functions }) => functions)
    .find((each) => each.name === name && each.kind !== 'lifecycle' && each.kind !== 'setter');
}

export function withoutDollar(name: string): string {
  return name.replace(/^\$/, '');
}

/** The one conversation of a game. */
export class Dialogue extends Conversation {
  /** Those of the tag that an event tested last. */
  tagValues: string[] = [];
  /** What events loaded in place of the project's own scripts. */
  private loaded: { asset: string } | { text: string } | undefined = undefined;

  constructor(private readonly game: Game) {
    super();
  }

  get story(): Story {
    const { loaded, game } = this;
    if (!loaded) return storyOf(game.project);
    const text = 'text' in loaded ? loaded.text : (game.host.assetText(loaded.asset) ?? '');
    const known = loadedStories.get(this);
    if (known?.text === text) return known.story;
    const story = readStory([{ id: 'asset' in loaded ? loaded.asset : '', source: asYarnText(text) }]);
    loadedStories.set(this, { text, story });
    return story;
  }

  load(source: { asset: string } | { text: string } | undefined): void {
    if (source) asYarnText('text' in source ? source.text : (this.game.host.assetText(source.asset) ?? ''));
    this.stop();
    this.loaded = source;
  }

  override start(node: string): void {
    const { story, game } = this;
    if (reported.get(game) !== story)
      for (const { source, line, message } of story.problems)
        game.host.report({ node: source, message: onLine(line, message) });
    reported.set(game, story);
    super.start(node);
  }

  locale(): Locale {
    return this.game.locale;
  }

  runner(progress: Progress): Runner {
    return new Runner(this.story, progress, {
      random: () => this.game.random.next(),
      call: (name, given) => this.call(name, given),
    });
  }

  variable(name: string): Value | undefined {
    return this.runner(this.progress).variable(withoutDollar(name));
  }

  /** Variables and visits, in the shape that GDevelop saves them in. */
  save(variable: Variable): void {
    const { variables, visits } = this.progress;
    variable.load({ variables: Object.fromEntries(variables), visited: Object.fromEntries(visits) });
  }

  restore(variable: Variable): void {
    if (!variable.hasChild('variables')) return;
    this.progress.variables = new Map(
      variable
        .child('variables')
        .entries()
        .map(([name, { simple }]) => [name, simple]),
    );
    this.progress.visits = new Map(
      variable
        .child('visited')
        .entries()
        .map(([name, { simple }]) => [name, Number(simple)]),
    );
  }

  private call(name: string, given: Value[]): Value | undefined {
    const { scene, project, variables } = this.game;
    if (name === 'variable') {
      const holder = [scene.variables, variables].find((each) => each.hasChild(String(given[0])));
      if (!holder) throw new UserError('The game has no variable called “{{name}}”.', { name: String(given[0]) });
      return holder.child(given[0]).simple;
    }
    const definition = functionNamed(project, name);
    if (!definition) return undefined;
    if (definition.inputs.some(({ type }) => ['object', 'behaviour', 'variable'].includes(type)))
      throw new UserError('A dialogue can give “{{name}}” only numbers, text, and true or false.', { name });
    const received = definition.inputs.map(({ type }, at) =>
      type === 'number' ? Number(given[at]) || 0 : type === 'boolean' ? Boolean(given[at]) : String(given[at] ?? ''),
    );
    const result = scene.routine(definition.id).call(scene, ...received);
    return ['number', 'string', 'boolean'].includes(typeof result) ? (result as Value) : true;
  }
}
