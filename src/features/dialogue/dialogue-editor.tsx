import {
  CircleAlert,
  IndentDecrease,
  IndentIncrease,
  MessageSquareText,
  MessagesSquare,
  Network,
  Plus,
} from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { storyOf } from '../../../extensions/dialogue/dialogue';
import type { StoryNode } from '../../../extensions/dialogue/yarn/story';
import { useSession } from '../../app/session';
import { Button, IconButton } from '../../ui/button';
import { t, tMessage } from '../../ui/i18n';
import { CodeEditor } from '../../widgets/code-editor';
import { addBox, BOX, freeTitle } from './additions';
import { NodeGraph } from './node-graph';
import { PlayThrough } from './play-through';
import { completeYarn, yarnLanguage } from './yarn-language';
import '../../ui/drawing-surface.css';
import './dialogue.css';

export function DialogueEditor({ id }: { id: string }): JSX.Element {
  const session = useSession();
  const { doc } = session;
  const [pane, setPane] = useState<'play' | 'graph'>('play');
  const [cursor, setCursor] = useState(1);
  const [goTo, setGoTo] = useState<{ line: number }>();
  const [indent, setIndent] = useState<{ direction: 'in' | 'out' }>();
  useEffect(() => session.select([id]), [id]);
  const project = doc.outline();
  const story = storyOf(project);
  const own = [...story.nodes.values()].filter(({ source }) => source === id);
  const current = (own.findLast(({ line }) => line <= cursor) ?? own[0])?.title ?? '';
  const problems = story.problems
    .filter(({ source }) => source === id)
    .map(({ line, message }) => ({ line, text: tMessage(message) }));
  const hasBox = [project, ...project.scenes].some(({ objects }) => objects.some(({ type }) => type === BOX));

  const addNode = (): void => {
    const source = doc.get('script', id)?.source ?? '';
    const added = `${source.endsWith('\n') ? '' : '\n'}\ntitle: ${freeTitle(doc, t('Node'))}\n---\n\n===\n`;
    session.edit('Add a node', (edit) => edit.splice(id, source.length, source.length, added));
    setGoTo({ line: (source + added).split('\n').length - 2 });
  };
  const show = ({ source, bodyLine }: StoryNode): void =>
    source === id ? setGoTo({ line: bodyLine }) : session.open({ editor: 'dialogue', id: source });

  return (
    <div class="dialogue-editor">
      <div class="tool-strip">
        <Button icon={Plus} onClick={addNode}>
          {t('Add a node')}
        </Button>
        <div class="tool-choice">
          <IconButton
            icon={IndentDecrease}
            label={t('Indent less')}
            shortcut="Shift+Tab"
            onClick={() => setIndent({ direction: 'out' })}
          />
          <IconButton
            icon={IndentIncrease}
            label={t('Indent more')}
            shortcut="Tab"
            onClick={() => setIndent({ direction: 'in' })}
          />
        </div>
        {!hasBox && !session.system?.features && (
          <Button look="primary" icon={MessageSquareText} onClick={() => addBox(session, own[0]?.title ?? 'Start')}>
            {t('Show it in the scene')}
          </Button>
        )}
        <span class="grow" />
        <Button look="quiet" icon={MessagesSquare} pressed={pane === 'play'} onClick={() => setPane('play')}>
          {t('Try it')}
        </Button>
        <Button look="quiet" icon={Network} pressed={pane === 'graph'} onClick={() => setPane('graph')}>
          {t('Graph')}
        </Button>
      </div>
      <div class="dialogue-panes">
        <div class="dialogue-script">
          <CodeEditor
            {...{ id, problems, goTo, indent }}
            label={t('Dialogue script')}
            language={yarnLanguage}
            complete={(context) => completeYarn(story, context)}
            onCursor={setCursor}
          />
          <div class="script-problems" role="status">
            {problems.slice(0, 3).map(({ line, text }) => (
              <Button key={`${line} ${text}`} look="quiet" icon={CircleAlert} onClick={() => setGoTo({ line })}>
                {t('Line {{line}}: {{cause}}', { line, cause: text })}
              </Button>
            ))}
          </div>
        </div>
        {pane === 'graph' && <NodeGraph story={story} current={current} onChoose={show} />}
        {pane === 'play' && current && <PlayThrough key={current} story={story} start={current} />}
      </div>
    </div>
  );
}
