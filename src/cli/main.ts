import { parseArgs } from 'node:util';
import { describeError, inEnglish, UserError } from '../../runtime/project/message';
import type { Command } from './command';

const COMMANDS = new Map(
  Object.values(import.meta.glob<Command>('./commands/*.ts', { eager: true, import: 'default' })).map((command) => [
    command.name,
    command,
  ]),
);

function help(): string {
  const lines = [...COMMANDS.values()].map(({ usage, summary }) => `  playloom ${usage}\n      ${summary}`);
  return `Usage:\n${lines.join('\n')}\n`;
}

async function main(words: string[]): Promise<void> {
  if (words[0] === 'help' || words.includes('--help') || words.includes('-h')) {
    process.stdout.write(help());
    return;
  }
  const named = words.length > 0 && !words[0].startsWith('-');
  const command = COMMANDS.get(named ? words[0] : 'serve');
  if (!command)
    throw new UserError('There is no command “{{name}}”. Run “playloom --help” for the list.', { name: words[0] });
  const misuse = (cause: string): UserError =>
    new UserError('{{cause}} Usage: playloom {{usage}}', { cause, usage: command.usage });
  const options = Object.fromEntries(command.flags.map((flag) => [flag, { type: 'string' as const }]));
  let parsed: { values: Record<string, string | undefined>; positionals: string[] };
  try {
    parsed = parseArgs({ args: words.slice(named ? 1 : 0), options, allowPositionals: true });
  } catch (error) {
    throw misuse(`${(error as Error).message.split('. ')[0]}.`);
  }
  const { values, positionals } = parsed;
  if (positionals.length !== (command.takesFile ? 1 : 0))
    throw misuse(command.takesFile ? 'Name one file.' : 'Too many words.');
  const missing = command.required?.find((flag) => !values[flag]);
  if (missing) throw misuse(`--${missing} is missing.`);
  await command.run(positionals[0] ?? '', values);
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(`playloom: ${inEnglish(describeError(error)).replace(/\s*\n\s*/g, ' ')}`);
  process.exitCode = 1;
});
