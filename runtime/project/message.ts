export type MessageValues = Record<string, string | number>;

/** Words for the user. `text` is the English wording with `{{name}}` gaps, and also the key of its translations. */
export interface Message {
  text: string;
  values: MessageValues;
}

export function message(text: string, values: MessageValues = {}): Message {
  return { text, values };
}

export function inEnglish({ text, values }: Message): string {
  return text.replace(/\{\{(\w+)\}\}/g, (gap, name: string) => String(values[name] ?? gap));
}

/** A failure that the user can understand and mend, as opposed to a bug. */
export class UserError extends Error {
  readonly detail: Message;

  constructor(text: string, values: MessageValues = {}) {
    super(inEnglish({ text, values }));
    this.detail = { text, values };
  }
}

export function describeError(error: unknown): Message {
  if (error instanceof UserError) return error.detail;
  return message('Something went wrong: {{cause}}', { cause: error instanceof Error ? error.message : String(error) });
}
