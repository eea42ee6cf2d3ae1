import { liveQuery } from 'dexie';
import { CloudCheck, FileArchive, Folder, FolderOpen, Languages, MonitorDown, Plus, SunMoon } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { showError } from '../../app/attempt';
import { languageItems } from '../../app/language';
import { themeItems } from '../../app/theme';
import { install, isOfflineReady } from '../../app/updates';
import { type ProjectRow, storageError } from '../../storage/database';
import { emptyOldBin, listProjects } from '../../storage/project-list';
import { Button } from '../../ui/button';
import { DropZone } from '../../ui/drop-zone';
import { type ChosenFile, chooseFiles } from '../../ui/files';
import { t } from '../../ui/i18n';
import { MenuButton, showMenu } from '../../ui/menu';
import { act } from './act';
import { LessonList } from './lesson-list';
import { ProjectCard } from './project-card';
import { EXAMPLES, STARTERS, starterFile } from './starters';
import './home.css';

async function open(given: Promise<ChosenFile[]>): Promise<void> {
  const files = await given;
  if (files.length > 0) act(t('Opening…'), ({ openFiles }, signal) => openFiles(files, signal));
}

function useProjects(): ProjectRow[] | undefined {
  const [projects, setProjects] = useState<ProjectRow[]>();
  useEffect(() => {
    const subscription = liveQuery(listProjects).subscribe(setProjects, (error) => showError(storageError(error)));
    emptyOldBin().catch(() => {});
    return () => subscription.unsubscribe();
  }, []);
  return projects;
}

function HomeBar(): JSX.Element {
  const offerOpening = ({ currentTarget }: { currentTarget: Element }): void =>
    showMenu(currentTarget, [
      {
        label: t('A file'),
        detail: t('A Playloom archive, or a zip of a GDevelop game'),
        icon: FileArchive,
        run: () => open(chooseFiles({ multiple: true })),
      },
      {
        label: t('A folder'),
        detail: t('A project with its pictures and sounds'),
        icon: Folder,
        run: () => open(chooseFiles({ folder: true })),
      },
    ]);
  return (
    <header class="home-bar">
      <img src="icons/icon.svg" alt="" width={34} height={34} />
      <h1 class="grow">Playloom</h1>
      {isOfflineReady.value && (
        <span class="offline-ready">
          <CloudCheck size={18} />
          {t('Works offline')}
        </span>
      )}
      {install.value && (
        <Button icon={MonitorDown} onClick={install.value}>
          {t('Install')}
        </Button>
      )}
      <MenuButton icon={Languages} label={t('Editor language')} items={languageItems} />
      <MenuButton icon={SunMoon} label={t('Light or dark')} items={themeItems} />
      <Button icon={FolderOpen} onClick={offerOpening}>
        {t('Open')}
      </Button>
    </header>
  );
}

export function Home(): JSX.Element {
  const projects = useProjects();
  return (
    <div class="home">
      <HomeBar />
      <main>
        <section aria-labelledby="start">
          <h2 id="start">{t('Make a game')}</h2>
          <p class="muted">{t('No code and no account. Everything stays on this device until you share it.')}</p>
          <div class="cards">
            <button
              type="button"
              class="card"
              onClick={() => act(t('Creating…'), ({ startBlank }, signal) => startBlank(signal))}
            >
              <span class="card-picture">
                <Plus size={44} />
              </span>
              <strong>{t('Blank project')}</strong> <small>{t('Start with an empty scene.')}</small>
            </button>
            {STARTERS.map((starter) => (
              <button
                key={starter.id}
                type="button"
                class="card"
                onClick={() => act(t('Creating…'), ({ startFrom }, signal) => startFrom(starter, signal))}
              >
                <span class="card-picture">
                  <img src={starterFile(starter, 'thumbnail.png')} alt="" />
                </span>
                <strong>{t(starter.name)}</strong> <small>{t(starter.description)}</small>
              </button>
            ))}
          </div>
          <div class="row" style={{ flexWrap: 'wrap' }}>
            <span class="muted">{t('Small examples')}</span>
            {EXAMPLES.map((example) => (
              <Button
                key={example.id}
                onClick={() => act(t('Creating…'), ({ startFrom }, signal) => startFrom(example, signal))}
              >
                {t(example.description)}
              </Button>
            ))}
          </div>
        </section>
        <LessonList />
        <section aria-labelledby="mine">
          <h2 id="mine">{t('My projects')}</h2>
          {projects?.length === 0 && (
            <p class="no-projects">
              {t('Your games will appear here. Start one above, or drop a project file anywhere on this page.')}
            </p>
          )}
          <ul class="cards">
            {projects?.map((project) => (
              <ProjectCard key={project.id} project={project} />
            ))}
          </ul>
        </section>
      </main>
      <DropZone hint={t('Drop a project to open it')} onFiles={open} />
    </div>
  );
}
