import { storedParameters } from '../../../runtime/extension/instructions';
import type { Draft } from '../../../runtime/project/schema';
import type { Instruction } from '../../../runtime/project/types';
import { FOREIGN } from './conversion';
import type { Reading, Slots } from './mapping';
import type { Raw } from './raw';
import type { Surroundings } from './surroundings';
import { fillTemplate, readingOf, Translator, UnmappedExpression } from './translator';

type Kind = 'condition' | 'action';

export interface ParsedRule {
  inverts: boolean;
  id: string;
  slots: { name: string; reading?: Reading }[];
  fixed: [string, string][];
}

export function parseRule(rule: string): ParsedRule[] {
  return rule
    .split(' & ')
    .filter(Boolean)
    .map((part) => {
      const [, bang, id, slots = '', fixed = ''] = /^(!?)([^(]+)(?:\(([^;]*)(?:;(.*))?\))?$/s.exec(part.trim()) ?? [];
      return {
        inverts: bang === '!',
        id,
        slots: slots.split(',').map((slot) => {
          const [name, reading] = slot.trim().split(':');
          return { name, reading: reading as Reading | undefined };
        }),
        fixed: fixed
          .split(/,(?=\s*[\w-]+ = )/)
          .filter((each) => each.trim())
          .map((each): [string, string] => {
            const at = each.indexOf(' = ');
            return [each.slice(0, at).trim(), each.slice(at + 3).trim()];
          }),
      };
    });
}

class SavedInstruction implements Slots {
  private readonly translator: Translator;
  /** The last object named so far, which behaviours belong to; variables belong to the first. */
  private objects: string[] = [];

  constructor(
    private readonly kind: Kind,
    readonly saved: readonly string[],
    private readonly around: Surroundings,
  ) {
    this.translator = new Translator(around);
  }

  read(index: number, reading: Reading): string {
    return this.translator.read(this.saved[index] ?? '', reading, this.objects[0] ?? this.saved[0]?.trim());
  }

  apply(rule: string): Draft<Instruction>[] {
    return parseRule(rule).map((parsed) => this.applyOne(parsed));
  }

  private applyOne({ id, inverts, slots, fixed }: ParsedRule): Draft<Instruction> {
    const definition = this.around.definition(this.kind, id);
    if (!definition) throw new Error(`A mapping names the ${this.kind} ${id}, which does not exist.`);
    const declared = new Map(storedParameters(definition).map((parameter) => [parameter.name, parameter]));
    const parameters: Record<string, string> = {};
    this.objects = [];
    for (const [index, { name, reading: named }] of slots.entries()) {
      const parameter = declared.get(name);
      if (!parameter) continue;
      const reading = named ?? readingOf(parameter);
      const saved = this.saved[index] ?? '';
      if (reading === 'object') this.objects.push(saved.trim());
      const code = this.translator.read(
        saved,
        reading,
        reading === 'behaviour' ? this.objects.at(-1) : this.objects[0],
        parameter,
      );
      const blank =
        parameter.default === undefined ? { number: '0', text: '""', bare: '""' }[reading as string] : undefined;
      if (code || blank) parameters[name] = code || String(blank);
    }
    for (const [name, template] of fixed)
      parameters[name] = fillTemplate(template, (slot, reading) => this.read(Number(slot), reading));
    return { type: id, parameters, ...(inverts && { inverted: true }) };
  }
}

/** Keeps all of an instruction that cannot run, under the id of what is missing. */
function foreign(raw: Raw, missing: string): Draft<Instruction> {
  const parameters = Object.fromEntries(raw.texts('parameters').map((text, index) => [String(index), text]));
  return Object.assign({ type: FOREIGN + missing, parameters }, { gdevelop: raw.json });
}

function convertOne(kind: Kind, raw: Raw, around: Surroundings): Draft<Instruction>[] {
  const id = raw.at('type').text('value');
  // In GDevelop an "and" of nothing is false and a "not" of nothing is true.
  const vacuous = /::(And|Not)$/.exec(id)?.[1];
  if (vacuous && raw.list('subInstructions', 'subConditions').length === 0)
    return [{ type: vacuous === 'And' ? 'logic.or' : 'logic.and' }];
  const rule = around.conversion.rules[kind].get(id.replaceAll(' ', ''));
  if (rule === undefined) return id ? [foreign(raw, id)] : [];
  const slots = new SavedInstruction(kind, raw.texts('parameters'), around);
  try {
    const result = typeof rule === 'string' ? rule : rule(slots);
    return typeof result === 'string' ? slots.apply(result) : result;
  } catch (error) {
    if (error instanceof UnmappedExpression) return [foreign(raw, error.id)];
    throw error;
  }
}

export function convertInstructions(kind: Kind, list: Raw[], around: Surroundings): Draft<Instruction>[] {
  return list.flatMap((raw) => {
    const type = raw.at('type');
    return convertOne(kind, raw, around).map((draft) => {
      const holds = /^logic\.(and|or|not)$/.test(draft.type ?? '');
      // GDevelop takes no notice of an inverted and, or, not or trigger-once.
      const inverted =
        kind === 'condition' &&
        !holds &&
        draft.type !== 'logic.once' &&
        type.boolean('inverted') !== Boolean(draft.inverted);
      return {
        ...draft,
        id: around.conversion.id(),
        inverted: inverted || undefined,
        wait: type.boolean('await') || draft.wait,
        disabled: raw.boolean('disabled') || undefined,
        conditions: holds
          ? convertInstructions('condition', raw.list('subInstructions', 'subConditions'), around)
          : draft.conditions,
      };
    });
  });
}
