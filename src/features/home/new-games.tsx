import { BookOpen, Plus } from 'lucide-preact';
import type { JSX } from 'preact';
import { Button } from '../../ui/button';
import { t } from '../../ui/i18n';
import { act } from './act';
import { EXAMPLES, STARTERS, starterFile } from './starters';

export function NewGames(): JSX.Element {
  return (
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
        <button
          type="button"
          class="card"
          onClick={() => act(t('Creating…'), ({ startStory }, signal) => startStory(signal))}
        >
          <span class="card-picture">
            <BookOpen size={44} />
          </span>
          <strong>{t('Story')}</strong> <small>{t('Write a tale with choices.')}</small>
        </button>
      </div>
      <div class="row wrap" style={{ marginBlockStart: '14px' }}>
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
  );
}
