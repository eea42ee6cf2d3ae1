import { CircleCheck, FolderOpen, GraduationCap } from 'lucide-preact';
import type { JSX } from 'preact';
import { finishedLessons } from '../../app/lessons';
import { Button } from '../../ui/button';
import { chooseFiles } from '../../ui/files';
import { t } from '../../ui/i18n';
import { ChoiceCard } from '../../ui/section';
import { act } from './act';
import { LESSONS } from './starters';

async function openOwnLesson(): Promise<void> {
  const [file] = await chooseFiles({ accept: '.json' });
  if (file) act(t('Opening…'), ({ startLesson }, signal) => startLesson(file, signal));
}

export function LessonList(): JSX.Element {
  return (
    <section aria-labelledby="learn">
      <div class="row">
        <h2 id="learn" class="grow">
          {t('New here? Take a lesson')}
        </h2>
        <Button look="quiet" icon={FolderOpen} onClick={openOwnLesson}>
          {t('Open a lesson file')}
        </Button>
      </div>
      <div class="lesson-list">
        {LESSONS.map(({ id, name, description }) => (
          <ChoiceCard
            key={id}
            icon={finishedLessons.value.includes(id) ? CircleCheck : GraduationCap}
            title={t(name)}
            detail={t(description)}
            onClick={() => act(t('Creating…'), ({ startLesson }, signal) => startLesson(`lessons/${id}.json`, signal))}
          />
        ))}
      </div>
    </section>
  );
}
