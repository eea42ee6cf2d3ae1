import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { quote } from '../../../runtime/compiler/unit';
import { UserError } from '../../../runtime/project/message';
import type { Project } from '../../../runtime/project/types';
import { encodeText } from '../text';
import { escapeHtml, inlineScript } from './html';
import { linkModules, type PlayerKit } from './player-kit';

export const STORY = 'story';

const STYLE = `
:root { color-scheme: light dark; --text: #1f2033; --page: #fbfaf7; --accent: #5438d0; --muted: #5f5e78; }
@media (prefers-color-scheme: dark) { :root { --text: #ececf5; --page: #14141b; --accent: #b3a5ff; --muted: #a7a6bf; } }
body { margin: 0; background: var(--page); color: var(--text); font: 1.2rem/1.6 Georgia, serif; overflow-wrap: anywhere; }
main { max-width: 36em; margin: auto; padding: 1.5em 1.25em 4em; }
h1 { line-height: 1.2; }
section { outline: none; scroll-margin-top: 1em; }
button, select { min-height: 44px; padding: 0.4em 1em; border: 2px solid; border-radius: 10px; background: var(--page); color: var(--accent); font: inherit; text-align: start; cursor: pointer; }
button:focus-visible, select:focus-visible { outline: 3px solid var(--accent); outline-offset: 2px; }
.choices { display: grid; gap: 0.6em; margin-top: 1.5em; }
.chosen { padding-inline-start: 0.8em; border-inline-start: 3px solid; color: var(--accent); font-style: italic; }
.end { color: var(--muted); font-style: italic; }
.again { margin-top: 2em; border-width: 1px; color: var(--muted); font-size: 0.85em; }`;

/** A Story project as one web page of real text and buttons, which needs no WebGL and suits a screen reader. */
export function storyPage({ id, name, scripts: all, catalogues, properties }: Project, kit: PlayerKit): string {
  const scripts = all
    .filter((script) => script.language === 'yarn')
    .map((script) => ({ id: script.id, source: script.source }));
  const version = bytesToHex(sha256(encodeText(JSON.stringify(scripts)))).slice(0, 12);
  const language = String(properties['translation.sourceLanguage'] || 'en');
  const data = { key: `playloom/${id}/story-${version}`, scripts, language, catalogues };
  const code = linkModules(kit, ['story.js'], `require("story.js").start(JSON.parse(${quote(JSON.stringify(data))}));`);
  return [
    '<!doctype html>',
    `<html lang="${escapeHtml(language)}"><head><meta charset="utf-8">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeHtml(name)}</title><link rel="icon" href="data:,"><style>${STYLE}</style>`,
    `</head><body><main><h1 dir="auto">${escapeHtml(name)}</h1><noscript>This story needs JavaScript.</noscript></main>`,
    inlineScript(code),
    '</body></html>\n',
  ].join('\n');
}

/** The page of a project that is not a game, for where no plugin runs. */
export function systemPage(project: Project, kit: PlayerKit): string {
  if (project.system === STORY) return storyPage(project, kit);
  const [name] = String(project.system).split('.');
  throw new UserError(
    'This type of project comes from the plugin “{{name}}”, so only an editor that has it can play or export it.',
    { name },
  );
}
