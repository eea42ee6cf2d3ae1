import { UserError } from './message';

type RawProject = Record<string, unknown>;

/** Entry N upgrades a project of version N + 1. Each released version keeps a fixture in `tests/fixtures/formats`. */
const MIGRATIONS: ((project: RawProject) => RawProject)[] = [];

export const FORMAT_VERSION = MIGRATIONS.length + 1;

export function refuseNewerVersion(version: number): void {
  if (version <= FORMAT_VERSION) return;
  throw new UserError(
    'This project was made with a newer version of Playloom (format {{version}}; this one reads up to {{known}}). Update Playloom to open it.',
    { version, known: FORMAT_VERSION },
  );
}

export function migrate(project: RawProject): RawProject {
  const version = Number(project.formatVersion);
  refuseNewerVersion(version);
  const upgraded = MIGRATIONS.slice(version - 1).reduce((older, upgrade) => upgrade(older), project);
  return { ...upgraded, formatVersion: FORMAT_VERSION };
}
