/** One subcommand of `playloom`: the default export of a file in `commands/`. */
export interface Command {
  name: string;
  usage: string;
  summary: string;
  takesFile: boolean;
  /** Each takes a value. */
  flags: string[];
  required?: string[];
  /** Results go to standard output and messages to standard error. To fail, throw a `UserError`. */
  run(file: string, flags: Record<string, string | undefined>): Promise<void>;
}
