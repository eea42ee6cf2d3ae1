import { blankProject } from '../../../runtime/project/defaults';
import { uniqueName } from '../../../runtime/project/ids';
import { UserError } from '../../../runtime/project/message';
import { createNode } from '../../../runtime/project/schema';
import { checkedLesson, setProgress } from '../../app/lessons';
import { fetchOwn } from '../../app/player-kit';
import { adoptProject, downloadArchive, openProjectFiles } from '../../app/project-files';
import { type OpenedProject, PROJECT_FILE, readArchive } from '../../formats/archive';
import { baseName, FileSet, type SourceFile } from '../../formats/files';
import { isLessonFile } from '../../formats/lessons/detect';
import { parseJson } from '../../formats/text';
import { listProjects } from '../../storage/project-list';
import { duplicateProject, loadDocument } from '../../storage/project-store';
import { language, t } from '../../ui/i18n';
import { EXAMPLES, STARTERS, type Starter, starterFile } from './starters';

/** What the home screen does to projects. It is heavy, so the home screen loads it on first use. */

export { renameProject } from '../../storage/project-store';

async function freeProjectName(wanted: string): Promise<string> {
  return uniqueName(
    wanted,
    (await listProjects()).map(({ name }) => name),
    ' ',
  );
}

function blank(): OpenedProject {
  return { project: blankProject('', t('Level 1')), contents: new Map(), notes: [] };
}

async function fetchBytes(path: string): Promise<Uint8Array> {
  return new Uint8Array(await (await fetchOwn(path)).arrayBuffer());
}

/** `without` holds the ids of nodes to leave out. */
async function readStarter(id: string, without: readonly string[] = []): Promise<OpenedProject> {
  const text = await (await fetchOwn(starterFile({ id }, PROJECT_FILE))).text();
  const raw = JSON.parse(text, (_, value) =>
    Array.isArray(value) ? value.filter((each) => !without.includes(each?.id)) : value,
  );
  const files = (raw.assets as { file: string }[]).map(({ file }) => ({
    path: file,
    read: () => fetchBytes(starterFile({ id }, file)),
  }));
  return readArchive(raw, new FileSet(files), '');
}

async function adoptAs(name: string, opened: OpenedProject, signal: AbortSignal, starter?: string): Promise<string> {
  opened.project.name = await freeProjectName(name);
  const pictured = STARTERS.find(({ id }) => id === starter);
  const thumbnail = pictured && (await fetchOwn(starterFile(pictured, 'thumbnail.png')));
  return adoptProject(opened, signal, await thumbnail?.blob());
}

export async function startBlank(signal: AbortSignal): Promise<void> {
  await adoptAs(t('My game'), blank(), signal);
}

export async function startFrom({ id, name }: Starter, signal: AbortSignal): Promise<void> {
  await adoptAs(t(name), await readStarter(id), signal, id);
}

/** `source` is the path of one of our own lessons, or the user's file. */
export async function startLesson(source: string | SourceFile, signal: AbortSignal): Promise<void> {
  const name = baseName(typeof source === 'string' ? source : source.path);
  const bytes = await (typeof source === 'string' ? fetchBytes(source) : source.read());
  const lesson = await checkedLesson(parseJson(bytes, name), name);
  if (!lesson) throw new UserError('“{{name}}” is not a lesson: it needs an id and a flow.', { name });
  const { starter, without, titleByLocale } = lesson;
  if (starter && ![...STARTERS, ...EXAMPLES].some(({ id }) => id === starter))
    throw new UserError('“{{name}}” is not a sound lesson: “{{field}}” is missing or wrong.', {
      name,
      field: 'starter',
    });
  const title = titleByLocale?.[language()] ?? titleByLocale?.en ?? lesson.id;
  const project = await adoptAs(title, starter ? await readStarter(starter, without) : blank(), signal, starter);
  setProgress(project, { lesson, step: 0 });
}

export async function openFiles(files: SourceFile[], signal: AbortSignal): Promise<void> {
  if (files.length === 1 && isLessonFile(files[0].path, await files[0].read())) await startLesson(files[0], signal);
  else await openProjectFiles(files, signal);
}

export async function duplicate(id: string, name: string): Promise<void> {
  await duplicateProject(id, await freeProjectName(t('{{name}} copy', { name })));
}

export async function download(id: string, signal: AbortSignal): Promise<void> {
  await downloadArchive((await loadDocument(id)).project(), signal);
}

export async function startStory(signal: AbortSignal): Promise<void> {
  const lines = [
    'title: Start',
    '---',
    t('You find a door in the old oak tree.'),
    `-> ${t('Knock')}`,
    `    ${t('Owl: Who is there?')}`,
    `-> ${t('Walk on')}`,
    `    ${t('The forest grows dark around you.')}`,
    '===',
  ];
  const script = createNode('script', { name: t('Story'), language: 'yarn', source: `${lines.join('\n')}\n` });
  const project = {
    ...blankProject(await freeProjectName(t('My story')), t('Level 1')),
    system: 'story',
    scripts: [script],
  };
  await adoptProject({ project, contents: new Map(), notes: [] }, signal);
}
