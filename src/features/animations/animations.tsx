import { Clapperboard, Pencil, Plus } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Animation } from '../../../runtime/project/types';
import { useSession } from '../../app/session';
import { Button, IconButton } from '../../ui/button';
import { NumberField, SwitchField } from '../../ui/fields';
import { chooseFiles } from '../../ui/files';
import { t, tCount } from '../../ui/i18n';
import { Section } from '../../ui/section';
import { NameField, NodeMenuButton } from '../../widgets/name-field';
import { FrameThumbnail } from '../../widgets/thumbnails';

/** It plays only while it is pointed at or being edited, so that an idle editor draws nothing. */
function AnimationCard({ animation }: { animation: Animation }): JSX.Element {
  const session = useSession();
  const { id, frames, loop } = animation;
  const [shown, setShown] = useState(0);
  const [playing, setPlaying] = useState(false);
  const frame = frames[shown % frames.length];
  useEffect(() => {
    const timer =
      playing && frames.length > 1
        ? setTimeout(() => setShown(shown + 1), Math.max(16, frame.duration * 1000))
        : undefined;
    return () => clearTimeout(timer);
  });
  const setRate = (rate: number, gesture?: object): void =>
    session.edit(
      'Change the speed',
      (edit) => edit.set('animation', id, { frames: frames.map((each) => ({ ...each, duration: 1 / rate })) }),
      gesture,
    );
  return (
    <div
      class="attachment-card"
      onPointerEnter={() => setPlaying(true)}
      onPointerLeave={() => setPlaying(false)}
      onFocusIn={() => setPlaying(true)}
      onFocusOut={() => setPlaying(false)}
    >
      <div class="row" style={{ paddingBlockStart: '6px' }}>
        {frame && <FrameThumbnail frame={frame} size={40} />}
        <NameField id={id} label={t('Animation name')} layout="bare" />
        <IconButton
          icon={Clapperboard}
          label={t('Edit {{name}}', { name: animation.name })}
          onClick={() => session.run('sprite.edit', id)}
        />
        <NodeMenuButton id={id} />
      </div>
      <Section title={tCount(frames.length, '1 frame', '{{count}} frames')} look="inner" folded>
        <NumberField
          label={t('Frames a second')}
          min={0.1}
          max={240}
          value={frames[0]?.duration ? 1 / frames[0].duration : 0}
          onChange={setRate}
        />
        <SwitchField
          label={t('Repeat')}
          value={loop}
          onChange={(value) =>
            session.edit('Change an animation', (edit) => edit.set('animation', id, { loop: value }))
          }
        />
      </Section>
    </div>
  );
}

export function Animations({ id }: { id: string }): JSX.Element | null {
  const session = useSession();
  const { doc, registry } = session;
  const object = doc.get('object', id);
  if (!object || !registry.objects.get(object.type)?.animated) return null;
  const animations = doc.children('animation', object.id, 'animations');
  const add = (): unknown => session.importFiles(chooseFiles({ multiple: true }), object.id);
  return (
    <Section title={t('Animations')} actions={<IconButton icon={Plus} label={t('Add an animation')} onClick={add} />}>
      {animations.length === 0 && <p class="hint">{t('Press + to give it a picture or a sprite sheet.')}</p>}
      {animations.map((animation) => (
        <AnimationCard key={animation.id} animation={animation} />
      ))}
      <Button look="quiet" icon={Pencil} onClick={() => session.run('sprite.draw', object.id)}>
        {t('Draw an animation')}
      </Button>
    </Section>
  );
}
