import type { AttachmentMapping, InstructionRule, Mappings, ObjectMapping } from './mapping';

const TABLES = Object.values(
  import.meta.glob<Mappings>(['./mappings/*.ts', '!**/*.test.ts'], { eager: true, import: 'default' }),
);

function addAll<Rule>(target: Map<string, Rule>, table: Record<string, Rule> = {}): void {
  for (const [ids, rule] of Object.entries(table))
    for (const id of ids.split(' ').filter(Boolean)) target.set(id, rule);
}

/** Every mapping, by GDevelop's id. A project adds the rules for its own functions. */
export class Rules {
  readonly condition = new Map<string, InstructionRule>();
  readonly action = new Map<string, InstructionRule>();
  readonly expressions = new Map<string, string>();
  readonly objects = new Map<string, ObjectMapping>();
  readonly behaviours = new Map<string, AttachmentMapping>();
  readonly effects = new Map<string, AttachmentMapping>();
  readonly tables = TABLES;

  constructor() {
    for (const table of TABLES) this.add(table);
  }

  add(table: Mappings): void {
    for (const [ids, rule] of Object.entries(table.values ?? {})) this.addValue(ids, rule);
    addAll(this.condition, table.conditions);
    addAll(this.action, table.actions);
    addAll(this.expressions, table.expressions);
    addAll(this.objects, table.objects);
    addAll(this.behaviours, table.behaviours);
    addAll(this.effects, table.effects);
  }

  private addValue(ids: string, rule: string): void {
    const [conditions = '', actions = '', expressions = ''] = ids.split('/');
    const withOperand = (keyword: string): string =>
      rule.includes('*') ? rule.replace('*', `${keyword}, value`) : rule.replace(/\)$/, `, ${keyword}, value)`);
    addAll(this.condition, { [conditions]: withOperand('comparison') });
    addAll(this.action, { [actions]: withOperand('operator') });
    addAll(this.expressions, { [expressions]: rule.slice(0, rule.indexOf('(')) });
  }
}
