import type { Message } from '../project/message';
import type { BehaviourType, EffectType, Extension, ObjectType } from './definitions';
import type { InstructionDefinition, InstructionKind } from './instructions';

function add<Item extends { id: string }>(table: Map<string, Item>, item: Item, what: string): void {
  if (table.has(item.id)) throw new Error(`The ${what} "${item.id}" is declared twice.`);
  table.set(item.id, item);
}

/** Why a script could not declare what it meant to. */
export interface ScriptMistake {
  script: string;
  /** From 1. */
  line: number;
  message: Message;
}

/** Looks up what a set of extensions declares. */
export class Registry {
  readonly extensions = new Map<string, Extension>();
  readonly objects = new Map<string, ObjectType>();
  readonly behaviours = new Map<string, BehaviourType>();
  readonly effects = new Map<string, EffectType>();
  readonly instructions: Record<InstructionKind, Map<string, InstructionDefinition>> = {
    condition: new Map(),
    action: new Map(),
    expression: new Map(),
  };

  constructor(
    extensions: readonly Extension[],
    readonly mistakes: readonly ScriptMistake[] = [],
  ) {
    // Hooks run in this order, which must not depend on how the caller listed the extensions.
    for (const extension of [...extensions].sort((a, b) => (a.id < b.id ? -1 : 1))) this.register(extension);
  }

  /** The extension that declares an object type, behaviour type, effect or instruction. */
  extensionOf(id: string): Extension | undefined {
    return this.extensions.get(id.split('.')[0]);
  }

  private register(extension: Extension): void {
    add(this.extensions, extension, 'extension');
    const { objects = [], behaviours = [], effects = [], instructions = [] } = extension;
    for (const { id } of [...objects, ...behaviours, ...effects]) {
      if (!id.startsWith(`${extension.id}.`)) throw new Error(`The id "${id}" must start with "${extension.id}.".`);
    }
    for (const type of objects) add(this.objects, type, 'object type');
    for (const type of behaviours) add(this.behaviours, type, 'behaviour');
    for (const type of effects) add(this.effects, type, 'effect');
    for (const declared of instructions.flat()) {
      const definition = { ...declared, id: `${extension.id}.${declared.id}`, group: declared.group ?? extension.name };
      add(this.instructions[definition.kind], definition, definition.kind);
    }
  }
}
