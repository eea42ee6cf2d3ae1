import { existsSync, readFileSync } from 'node:fs';
import { cpus, loadavg } from 'node:os';

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** On Linux, the ticks that this machine has worked, and those that it waited for a host that served others. */
function ticks() {
  const fields = existsSync('/proc/stat') ? readFileSync('/proc/stat', 'utf8').split(/\s+/, 9).map(Number) : [];
  return { worked: fields[1] + fields[2] + fields[3], stolen: fields[8] };
}

const atStart = ticks();

function stolenShare() {
  const { worked, stolen } = ticks();
  return Math.round((100 * (stolen - atStart.stolen)) / (worked - atStart.worked + stolen - atStart.stolen)) || 0;
}

/** Prints a Markdown table, under a line that says what it was measured on. */
export function printTable(title, browser, rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => String(row[column]).length)));
  const line = (row) => `| ${row.map((cell, column) => String(cell).padEnd(widths[column])).join(' | ')} |`;
  const machine = `${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}, ${stolenShare()}% stolen, Chromium ${browser.version()}`;
  const rule = line(widths.map((width) => '-'.repeat(width)));
  console.log(['', title, machine, '', line(rows[0]), rule, ...rows.slice(1).map(line), ''].join('\n'));
}
