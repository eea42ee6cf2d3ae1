// Keeps the editor's catalogues in step with its wording: see docs/languages.md.
import { runnerImport } from 'vite';

const { module } = await runnerImport('./build/words/command.ts');
module.run(process.argv.slice(2));
