import { liveQuery } from 'dexie';
import {
  CloudCheck,
  Database,
  FileArchive,
  Folder,
  FolderOpen,
  Languages,
  MonitorDown,
  Settings,
  SunMoon,
} from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Message } from '../../../runtime/project/message';
import { openGivenFiles } from '../../app/given-files';
import { languageItems } from '../../app/language';
import { themeItems } from '../../app/theme';
import { install, isOfflineReady } from '../../app/updates';
import { type ProjectRow, storageError, storageFailure } from '../../storage/database';
import { emptyOldBin, listProjects } from '../../storage/project-list';
import { Button, IconButton } from '../../ui/button';
import { DropZone } from '../../ui/drop-zone';
import { chooseFiles } from '../../ui/files';
import { t, tMessage } from '../../ui/i18n';
import { MenuButton, showMenu } from '../../ui/menu';
import { showConnectionSettings } from '../../widgets/connection-settings';
import { showStorage } from '../../widgets/storage-dialog';
import { BackupReminder } from './backup-reminder';
import { LessonList } from './lesson-list';
import { NewGames } from './new-games';
import { ProjectCard } from './project-card';
import './home.css';

/** The list, or why there can be none. */
function useProjects(): { projects?: ProjectRow[]; failure?: Message } {
  const [state, setState] = useState<ReturnType<typeof useProjects>>({});
  useEffect(() => {
    const fail = (error: unknown): void => setState({ failure: storageError(error).detail });
    const subscription = liveQuery(listProjects).subscribe((projects) => setState({ projects }), fail);
    emptyOldBin().catch(() => {});
    return () => subscription.unsubscribe();
  }, []);
  return state;
}

function HomeBar(): JSX.Element {
  const offerOpening = ({ currentTarget }: { currentTarget: Element }): void =>
    showMenu(currentTarget, [
      {
        label: t('A file'),
        detail: t('A Playloom archive, or a zip of a GDevelop game'),
        icon: FileArchive,
        run: () => openGivenFiles(chooseFiles({ multiple: true })),
      },
      {
        label: t('A folder'),
        detail: t('A project with its pictures and sounds'),
        icon: Folder,
        run: () => openGivenFiles(chooseFiles({ folder: true })),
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
      <IconButton icon={Settings} label={t('Connection settings')} onClick={showConnectionSettings} />
      <MenuButton icon={Languages} label={t('Editor language')} items={languageItems} />
      <MenuButton icon={SunMoon} label={t('Light or dark')} items={themeItems} />
      <Button icon={FolderOpen} onClick={offerOpening}>
        {t('Open')}
      </Button>
    </header>
  );
}

function MyProjects({ projects }: { projects: ProjectRow[] | undefined }): JSX.Element {
  return (
    <section aria-labelledby="mine">
      <div class="row wrap">
        <h2 id="mine" class="grow">
          {t('My projects')}
        </h2>
        <Button look="quiet" icon={Database} onClick={showStorage}>
          {t('Backups and bin')}
        </Button>
      </div>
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
  );
}

export function Home(): JSX.Element {
  const { projects, failure = storageFailure } = useProjects();
  const hasProjects = Boolean(projects?.length);
  return (
    <div class="home">
      <HomeBar />
      <main>
        {failure && (
          <p class="notice error" role="alert">
            {tMessage(failure)}{' '}
            {t(
              'What you make lasts only while this tab is open, so download it. To fix this, allow this site to store data.',
            )}
          </p>
        )}
        <BackupReminder projects={projects ?? []} />
        {/* Someone who comes back wants their own projects first. */}
        {hasProjects && <MyProjects projects={projects} />}
        {(projects || failure) && (
          <>
            <NewGames />
            <LessonList />
            {!hasProjects && <MyProjects projects={projects} />}
          </>
        )}
      </main>
      <DropZone hint={t('Drop a project to open it')} onFiles={openGivenFiles} />
    </div>
  );
}
