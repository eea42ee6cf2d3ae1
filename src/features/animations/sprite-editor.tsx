import { Clapperboard, Crosshair, ImagePlus, Pencil, Pentagon, Play } from 'lucide-preact';
import type { JSX } from 'preact';
import { frameSize } from '../../../runtime/world/picture';
import { useSession } from '../../app/session';
import { Button } from '../../ui/button';
import { ToolChoice } from '../../ui/drawing-surface';
import { SelectField } from '../../ui/fields';
import { chooseFiles } from '../../ui/files';
import { t } from '../../ui/i18n';
import { EmptyState } from '../../ui/section';
import { assetImage } from '../../widgets/frame-drawing';
import { MaskMode } from './mask-mode';
import { DrawMode } from './pixels/draw-mode';
import { PlayMode } from './play-mode';
import { PointsMode } from './points-mode';
import { Studio } from './studio';
import { Timeline } from './timeline';
import './sprite-editor.css';

const MODES = [
  { id: 'play', label: 'Animate', icon: Play, component: PlayMode },
  { id: 'draw', label: 'Draw', icon: Pencil, component: DrawMode },
  { id: 'points', label: 'Points', icon: Crosshair, component: PointsMode },
  { id: 'mask', label: 'Collisions', icon: Pentagon, component: MaskMode },
] as const;

export function SpriteEditor({ id }: { id: string }): JSX.Element {
  const session = useSession();
  const { doc } = session;
  const studio = session.state(Studio);
  const animations = doc.children('animation', id, 'animations');
  const animation = animations.find((each) => each.id === studio.animation.value) ?? animations[0];
  if (!animation) {
    return (
      <EmptyState icon={Clapperboard} title={t('This sprite has no pictures yet')}>
        <Button look="primary" icon={Pencil} onClick={() => session.run('sprite.draw', id)}>
          {t('Draw one')}
        </Button>
        <Button icon={ImagePlus} onClick={() => session.importFiles(chooseFiles({ multiple: true }), id)}>
          {t('Add from a picture')}
        </Button>
      </EmptyState>
    );
  }
  const index = Math.min(studio.frame.value, animation.frames.length - 1);
  const frame = animation.frames[index];
  const asset = frame && doc.get('asset', frame.image);
  const { component: Current } = MODES.find((mode) => mode.id === studio.mode.value) ?? MODES[0];
  return (
    <>
      <div class="tool-strip">
        <SelectField
          label={t('Animation')}
          layout="bare"
          value={animation.id}
          options={animations.map((each, at) => ({ value: each.id, label: each.name || `#${at}` }))}
          onChange={(chosen) => studio.open(chosen)}
        />
        <ToolChoice
          worded
          options={MODES}
          value={studio.mode.value}
          onChange={(mode) => {
            studio.mode.value = mode;
          }}
        />
      </div>
      {frame ? (
        <Current {...{ animation, index, frame }} {...frameSize(frame, asset)} image={assetImage(asset)} />
      ) : (
        <EmptyState icon={Clapperboard} title={t('This animation has no frames')}>
          {t('Add one with the + below.')}
        </EmptyState>
      )}
      <Timeline animation={animation} index={index} />
    </>
  );
}
