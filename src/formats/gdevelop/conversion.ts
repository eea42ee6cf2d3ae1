import type { Registry } from '../../../runtime/extension/registry';
import { slug } from '../../../runtime/project/ids';
import { inEnglish, type Message, type MessageValues } from '../../../runtime/project/message';
import type { AssetKind, VariableDeclaration } from '../../../runtime/project/types';
import type { FileSet } from '../files';
import type { MappingContext } from './mapping';
import { type Raw, variableValue } from './raw';
import { Resources } from './resources';
import { Rules } from './rules';

/** Goes before the id of whatever is kept although Playloom cannot run it. */
export const FOREIGN = 'gdevelop:';

/** Declarations that grow as the events turn out to use variables that were never declared. */
export class VariableList {
  readonly declarations: VariableDeclaration[];
  private readonly byName = new Map<string, VariableDeclaration>();

  constructor(
    private readonly conversion: Conversion,
    variables: Raw[],
  ) {
    this.declarations = [];
    for (const variable of variables)
      this.ensure(variable.text('name')).value = variableValue(variable, conversion.blankText);
    this.declared = new Map(this.byName);
  }

  /** Those that the file declares. Only these can be named without saying whose they are. */
  readonly declared: ReadonlyMap<string, VariableDeclaration>;

  ensure(name: string): VariableDeclaration {
    let declaration = this.byName.get(name);
    if (!declaration) {
      declaration = { id: this.conversion.id(name), name, value: 0 };
      this.byName.set(name, declaration);
      this.declarations.push(declaration);
    }
    return declaration;
  }
}

/** What is shared while one GDevelop file is converted. */
export class Conversion implements MappingContext {
  readonly rules = new Rules();
  readonly resources: Resources;
  /** For each of the project's expressions, the positions of the arguments that ours does without. */
  readonly skippedArguments = new Map<string, Set<number>>();
  /** The project has 3D objects. */
  has3D = false;
  /** What a variable, other than a global one, holds when it is declared with an empty text. */
  blankText = '';
  private readonly noted = new Map<string, Message>();
  private count = 0;

  /** `salt` keeps ids apart from those of a project that the result is added to. */
  constructor(
    readonly registry: Registry,
    files: FileSet,
    folder: string,
    private readonly salt = '',
  ) {
    this.resources = new Resources(this, files, folder);
  }

  get notes(): Message[] {
    return [...this.noted.values()];
  }

  /** The same file always gets the same ids. */
  id(name = ''): string {
    return `${slug(name) || 'n'}-${this.salt}${(this.count++).toString(36)}`;
  }

  variables(list: Raw[]): VariableList {
    return new VariableList(this, list);
  }

  asset(name: string, kind: AssetKind): string {
    return name ? this.resources.ensure(name, kind).id : '';
  }

  content(name: string): Uint8Array | undefined {
    return this.resources.content(name);
  }

  note(text: string, values: MessageValues = {}): void {
    this.noted.set(inEnglish({ text, values }), { text, values });
  }
}
