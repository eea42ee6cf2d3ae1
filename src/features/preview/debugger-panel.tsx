import { Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Inspection, InstanceDetails, Poke } from '../../../runtime/debugger/reports';
import { labelFromKey } from '../../../runtime/extension/properties';
import type { VariableValue } from '../../../runtime/project/types';
import { useSession } from '../../app/session';
import { Button } from '../../ui/button';
import { NumberField, SelectField, SwitchField } from '../../ui/fields';
import { t } from '../../ui/i18n';
import { Section } from '../../ui/section';
import { useShortList, ValueEditor } from '../../widgets/variables';
import { Preview } from './preview';

const MAX_GROUPS = 12;

function usePoke(): (poke: Poke) => void {
  const preview = useSession().state(Preview);
  return (poke) => preview.control({ type: 'poke', poke });
}

function LiveVariables({
  owner,
  values,
}: {
  owner: 'scene' | 'global' | number;
  values: Record<string, VariableValue>;
}): JSX.Element {
  const poke = usePoke();
  const { shown, search, more } = useShortList(Object.keys(values), (name) => name);
  return (
    <>
      {search}
      {shown.map((name) => (
        <ValueEditor
          key={name}
          name={name}
          heading={
            <span class="truncate" title={name}>
              {name}
            </span>
          }
          value={values[name]}
          onChange={(value) => poke({ type: 'variable', owner, name, value })}
        />
      ))}
      {more}
    </>
  );
}

function LiveInstance({ instance }: { instance: InstanceDetails }): JSX.Element {
  const poke = usePoke();
  const { uid, fields, variables, behaviours } = instance;
  const set =
    (name: string) =>
    (value: number | boolean): void =>
      poke({ type: 'field', uid, name, value });
  const tidy = (value: unknown): string => String(typeof value === 'number' ? Math.round(value * 100) / 100 : value);
  return (
    <>
      <div class="live-fields">
        {['x', 'y', 'angle', 'width', 'height', 'z'].map((name) => (
          <NumberField
            key={name}
            label={name === 'z' ? t('Depth') : t(labelFromKey(name))}
            layout="compact"
            value={Number(tidy(fields[name]))}
            onChange={set(name)}
          />
        ))}
      </div>
      <LiveVariables owner={uid} values={variables} />
      <NumberField label={t('Opacity')} min={0} max={255} value={Number(fields.opacity)} onChange={set('opacity')} />
      <SwitchField label={t('Hidden')} value={fields.hidden === true} onChange={set('hidden')} />
      {behaviours.map(({ name, fields: state }) => (
        <Section key={name} title={name} look="inner" folded>
          {Object.entries(state).map(([key, value]) => (
            <p key={key} class="row">
              <span class="muted grow">{t(labelFromKey(key))}</span>
              {tidy(value)}
            </p>
          ))}
        </Section>
      ))}
      <Button icon={Trash2} onClick={() => poke({ type: 'delete', uid })}>
        {t('Remove it from the running game')}
      </Button>
    </>
  );
}

function LiveInstances({ objects, instances, instance }: Inspection): JSX.Element {
  const { chosen } = useSession().state(Preview);
  const choose = (object: string | undefined, uid?: number): void => {
    chosen.value = { object, uid };
  };
  return (
    <section class="stack" aria-label={t('Instances in the game')}>
      <h3>{t('Instances')}</h3>
      <div class="row">
        <SelectField
          label={t('Object to inspect')}
          layout="bare"
          placeholder={t('Choose an object…')}
          value={chosen.value.object ?? ''}
          options={objects.map(({ id, name, count }) => ({ value: id, label: `${name} (${count})` }))}
          onChange={choose}
        />
        {instance && instances.length > 1 && (
          <SelectField
            label={t('Instance to inspect')}
            layout="bare"
            placeholder={`#${instance.uid}`}
            value={String(instance.uid)}
            options={instances.map(({ uid, x, y }) => ({
              value: String(uid),
              label: `#${uid} · ${Math.round(x)}, ${Math.round(y)}`,
            }))}
            onChange={(uid) => choose(chosen.value.object, Number(uid))}
          />
        )}
      </div>
      {instance ? (
        <LiveInstance instance={instance} />
      ) : (
        <p class="hint">{t('Or pause, and press something in the game.')}</p>
      )}
    </section>
  );
}

function GroupTimes(): JSX.Element {
  const session = useSession();
  const [showsAll, setShowsAll] = useState(false);
  const { step = 0, groups = [] } = session.state(Preview).timings.value ?? {};
  const slowest = groups.toSorted((a, b) => b.milliseconds - a.milliseconds);
  const time = (milliseconds: number): string => t('{{time}} ms', { time: milliseconds.toFixed(2) });
  const nameOf = (id: string): string => {
    const event = session.doc.get('event', id);
    return event?.text || session.doc.nameOf(event?.parameters.sheet?.slice(1, -1) ?? '') || t('Group');
  };
  return (
    <section class="stack" aria-label={t('Time for each step')}>
      <h3>{t('Time for each step')}</h3>
      <p class="row">
        <span class="grow">{t('Everything')}</span>
        <strong>{time(step)}</strong>
      </p>
      {slowest.slice(0, showsAll ? undefined : MAX_GROUPS).map(({ id, milliseconds }) => (
        <button
          key={id}
          type="button"
          class="group-time row"
          style={{ '--share': `${Math.min(100, (100 * milliseconds) / (step || 1))}%` }}
          onClick={() => session.reveal(id)}
        >
          <span class="grow truncate">{nameOf(id)}</span>
          {time(milliseconds)}
        </button>
      ))}
      {!showsAll && slowest.length > MAX_GROUPS && (
        <Button look="quiet" onClick={() => setShowsAll(true)}>
          {t('Show all')}
        </Button>
      )}
      {groups.length === 0 && <p class="hint">{t('Put events in groups to see how long each group takes.')}</p>}
    </section>
  );
}

/** The state of the running game. What is changed here changes that game, and not the project. */
export function DebuggerPanel(): JSX.Element | null {
  const preview = useSession().state(Preview);
  const inspection = preview.inspection.value;
  // The game's first report is on its way.
  if (!inspection && preview.sandbox.value) return null;
  if (!inspection)
    return (
      <p class="hint debugger-empty">
        {t('Press Play to watch and change the variables and instances of the running game.')}
      </p>
    );
  const { scene, variables, globals } = inspection;
  return (
    <div class="debugger">
      <section class="stack" aria-label={t('Variables in the game')}>
        <h3 class="truncate">{t('Variables of {{name}}', { name: scene })}</h3>
        <LiveVariables owner="scene" values={variables} />
        {Object.keys(variables).length === 0 && <p class="hint">{t('This scene has none.')}</p>}
        {Object.keys(globals).length > 0 && <h3>{t('Global variables')}</h3>}
        <LiveVariables owner="global" values={globals} />
      </section>
      <LiveInstances {...inspection} />
      <GroupTimes />
    </div>
  );
}
