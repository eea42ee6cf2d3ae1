import { buildIfNeeded, installIfNeeded } from './set-up.js';

installIfNeeded();
buildIfNeeded();
process.argv.splice(2, 0, 'serve');
await import('../dist/cli/playloom.js');
