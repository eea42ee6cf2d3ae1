// Runs every `*.bench.ts` beside this file, or those whose names hold a word given after `--`.
import { buildIfNeeded, installIfNeeded, run } from '../../build/set-up.js';

installIfNeeded();
buildIfNeeded();
const words = process.argv.slice(2).map((word) => JSON.stringify(word));
run(['node build/on-loopback.js npx playwright test --config tests/bench/bench.config.ts', ...words].join(' '));
