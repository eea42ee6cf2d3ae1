import { Component, Download, Package, Plus, Puzzle } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Fields } from '../../../runtime/project/tree';
import type { ObjectDeclaration } from '../../../runtime/project/types';
import { BEHAVIOUR_MOMENTS, MODULE_MOMENTS } from '../../../runtime/world/event-behaviour';
import { OBJECT_MOMENTS } from '../../../runtime/world/event-object';
import { useSession } from '../../app/session';
import { Button } from '../../ui/button';
import { SelectField, SwitchField, TextField } from '../../ui/fields';
import { t } from '../../ui/i18n';
import { showMenu } from '../../ui/menu';
import { Section } from '../../ui/section';
import { InspectorHeader } from '../../widgets/name-field';
import { VariablesSection } from '../../widgets/variables';
import { additionsTo, FUNCTION_WORDS } from './additions';
import { InputsSection, typeOptions } from './inputs-section';

const MOMENT_NAMES: Record<(typeof BEHAVIOUR_MOMENTS)[number] | (typeof MODULE_MOMENTS)[number], string> = {
  created: 'When the instance is created',
  beforeEvents: 'Every step, before the events',
  afterEvents: 'Every step, after the events',
  activated: 'When the behaviour is turned on',
  deactivated: 'When the behaviour is turned off',
  destroyed: 'When the instance is deleted',
  gameStarted: 'When the game starts',
  sceneStarted: 'When a scene starts',
  scenePaused: 'When a scene is paused',
  sceneResumed: 'When a scene is resumed',
  sceneEnded: 'When a scene ends',
};

function AddButton({ owner }: { owner: string }): JSX.Element {
  const session = useSession();
  return (
    <Button icon={Plus} onClick={({ currentTarget }) => showMenu(currentTarget, additionsTo(session, owner))}>
      {session.doc.kindOf(owner) === 'module' ? t('Add a function or a behaviour') : t('Add a function')}
    </Button>
  );
}

function Wording<Kind extends 'module' | 'behaviourType' | 'objectType' | 'function'>({
  kind,
  id,
  field,
}: {
  kind: Kind;
  id: string;
  field: 'label' | 'description';
}): JSX.Element {
  const session = useSession();
  const fields = session.doc.get(kind, id) as Partial<Record<typeof field, string>> | undefined;
  return (
    <TextField
      label={field === 'label' ? t('Title') : t('What it does')}
      layout="stacked"
      multiline={field === 'description'}
      value={fields?.[field] ?? ''}
      onChange={(text, gesture) =>
        session.edit('Change a text', (edit) => edit.set(kind, id, { [field]: text } as Partial<Fields<Kind>>), gesture)
      }
    />
  );
}

export function ModuleInspector({ id }: { id: string }): JSX.Element {
  const session = useSession();
  return (
    <>
      <InspectorHeader id={id} kind={t('Extension')} picture={<Package />} />
      <Section title={t('About')}>
        <Wording kind="module" id={id} field="description" />
        <AddButton owner={id} />
        <Button icon={Download} onClick={() => session.run('module.export', id)}>
          {t('Export to a file')}
        </Button>
      </Section>
      <VariablesSection
        owner={id}
        list="sceneVariables"
        title={t('Variables for each scene')}
        hint={t('Only this extension’s events see these.')}
      />
      <VariablesSection
        owner={id}
        title={t('Variables for the whole game')}
        hint={t('Only this extension’s events see these.')}
      />
    </>
  );
}

export function BehaviourTypeInspector({ id }: { id: string }): JSX.Element {
  const session = useSession();
  return (
    <>
      <InspectorHeader id={id} kind={t('Behaviour')} picture={<Puzzle />} />
      <Section title={t('About')}>
        <Wording kind="behaviourType" id={id} field="label" />
        <Wording kind="behaviourType" id={id} field="description" />
        <SelectField
          label={t('For objects of type')}
          value={session.doc.get('behaviourType', id)?.objectType ?? ''}
          options={typeOptions(session.index.value.catalogue.objects.values())}
          onChange={(objectType) =>
            session.edit('Change a behaviour', (edit) => edit.set('behaviourType', id, { objectType }))
          }
        />
        <AddButton owner={id} />
      </Section>
      <InputsSection owner={id} />
    </>
  );
}

export function ObjectTypeInspector({ id }: { id: string }): JSX.Element {
  const session = useSession();
  const declared: Partial<ObjectDeclaration> = session.doc.get('objectType', id) ?? {};
  const { laysOut = false, keepsScale = false, hasText = false } = declared;
  const change = (fields: Partial<ObjectDeclaration>): void =>
    session.edit('Change a custom object', (edit) => edit.set('objectType', id, fields));
  return (
    <>
      <InspectorHeader id={id} kind={t('Custom object')} picture={<Component />} />
      <Section title={t('About')}>
        <p class="hint">
          {t(
            'Add objects and place them here as its parts. The top left corner of the frame is its position. To use it, add it as an object to a scene.',
          )}
        </p>
        <Wording kind="objectType" id={id} field="label" />
        <Wording kind="objectType" id={id} field="description" />
        <SwitchField label={t('Has a text')} value={hasText} onChange={(on) => change({ hasText: on || undefined })} />
        {hasText && (
          <p class="hint">{t('The usual text actions change it. Its own events can pass it on to a part.')}</p>
        )}
        <AddButton owner={id} />
      </Section>
      <Section title={t('Size')}>
        <SwitchField
          label={t('Lay out again when resized')}
          value={laysOut}
          onChange={(on) => change({ laysOut: on || undefined })}
        />
        <p class="hint">
          {laysOut
            ? t('Parts with the Anchor behaviour follow its edges. The others keep their place and size.')
            : t('Its parts stretch with it, texts too.')}
        </p>
        {laysOut && (
          <SwitchField
            label={t('Ignore changes of scale')}
            value={keepsScale}
            onChange={(on) => change({ keepsScale: on || undefined })}
          />
        )}
      </Section>
      <InputsSection owner={id} />
    </>
  );
}

export function FunctionInspector({ id }: { id: string }): JSX.Element | null {
  const session = useSession();
  const { doc } = session;
  const declared = doc.get('function', id);
  if (!declared) return null;
  const { kind, sentence, moment = '', getter = '' } = declared;
  const owner = doc.placeOf(id)?.parent ?? '';
  const inBehaviour = doc.kindOf(owner) === 'behaviourType';
  const inObject = doc.kindOf(owner) === 'objectType';
  const { name, icon: Icon } = FUNCTION_WORDS[kind];
  const change = (fields: Partial<Fields<'function'>>, gesture?: object): void =>
    session.edit('Change a function', (edit) => edit.set('function', id, fields), gesture);
  // The user writes parameters by name, and the sentence keeps them by id.
  const inputs = doc.children('input', id, 'inputs');
  const swap = (text: string, from: 'id' | 'name', to: 'id' | 'name'): string =>
    text.replace(
      /\{([^{}]+)\}/g,
      (gap, word: string) => `{${inputs.find((input) => input[from] === word)?.[to] ?? gap.slice(1, -1)}}`,
    );
  const getters = doc
    .children('function', owner, 'functions')
    .filter((each) => each.kind === 'number' || each.kind === 'text');
  const moments = (inBehaviour ? BEHAVIOUR_MOMENTS : inObject ? OBJECT_MOMENTS : MODULE_MOMENTS).map((value) => ({
    value,
    label: t(MOMENT_NAMES[value]),
  }));
  const isCalled = kind !== 'lifecycle' && kind !== 'setter';
  return (
    <>
      <InspectorHeader id={id} kind={t(name)} picture={<Icon />} />
      <Section title={t('About')}>
        {kind === 'lifecycle' && (
          <SelectField
            label={t('Runs')}
            layout="stacked"
            value={moment}
            options={moments}
            onChange={(value) => change({ moment: value })}
          />
        )}
        {kind === 'setter' && (
          <SelectField
            label={t('Changes the value of')}
            layout="stacked"
            value={getter}
            options={getters.map((each) => ({ value: each.id, label: each.name }))}
            onChange={(value) => change({ getter: value })}
          />
        )}
        {isCalled && (
          <>
            <Wording kind="function" id={id} field="label" />
            <TextField
              label={t('Sentence, with parameters in { }')}
              layout="stacked"
              multiline
              value={swap(sentence, 'id', 'name')}
              onChange={(text, gesture) => change({ sentence: swap(text, 'name', 'id') }, gesture)}
            />
            <Wording kind="function" id={id} field="description" />
            <SwitchField
              label={t('Only for this extension')}
              value={declared.private ?? false}
              onChange={(on) => change({ private: on || undefined })}
            />
          </>
        )}
        {kind === 'action' && (
          <SwitchField
            label={t('Takes time, and can be waited for')}
            value={declared.asynchronous ?? false}
            onChange={(on) => change({ asynchronous: on || undefined })}
          />
        )}
        {inBehaviour && <p class="hint">{t('In these events, “Object” is the instance that has the behaviour.')}</p>}
        {inObject && (
          <p class="hint">
            {t('In these events, “Object” is the whole instance, and its parts go by their own names.')}
          </p>
        )}
        {kind === 'setter' && <p class="hint">{t('The new value is in the variable “Value”.')}</p>}
        {isCalled && kind !== 'action' && <p class="hint">{t('Give the answer with the action “Set the result”.')}</p>}
      </Section>
      {isCalled && <InputsSection owner={id} />}
    </>
  );
}
