import { CircleHelp, Clock, Component, Hash, type LucideIcon, Pencil, Puzzle, Type, Zap } from 'lucide-preact';
import type { FunctionDefinition } from '../../../runtime/project/types';
import type { Session } from '../../app/session';
import { combineInstances } from '../../document/commands/custom-objects';
import { freeName } from '../../document/commands/nodes';
import { t } from '../../ui/i18n';
import type { MenuItems } from '../../ui/menu';
import { showToast } from '../../ui/toast';

export const FUNCTION_WORDS: Record<FunctionDefinition['kind'], { name: string; detail: string; icon: LucideIcon }> = {
  action: { name: 'Action', detail: 'Does something', icon: Zap },
  condition: { name: 'Condition', detail: 'Answers yes or no', icon: CircleHelp },
  number: { name: 'Number expression', detail: 'Works out a number', icon: Hash },
  text: { name: 'Text expression', detail: 'Works out a text', icon: Type },
  setter: { name: 'Action that changes a value', detail: 'Goes with a number or text expression', icon: Pencil },
  lifecycle: { name: 'Automatic events', detail: 'Run by themselves, such as on every step', icon: Clock },
};

export function addModule(session: Session): void {
  const { doc } = session;
  const position = { parent: doc.id, list: 'modules' };
  session.inspect(
    session.edit('Add an extension', (edit) =>
      edit.add('module', position, { name: freeName(doc, position, t('MyExtension')) }),
    ),
  );
}

function addFunction(session: Session, parent: string, kind: FunctionDefinition['kind']): void {
  const position = { parent, list: 'functions' };
  const name = freeName(
    session.doc,
    position,
    { action: 'doSomething', condition: 'isSomething', lifecycle: 'everyStep', setter: 'setValue' }[kind as string] ??
      'value',
  );
  const moment = kind === 'lifecycle' ? 'beforeEvents' : undefined;
  session.open({
    editor: 'events',
    id: session.edit('Add a function', (edit) => edit.add('function', position, { name, kind, moment })),
  });
}

function addBehaviour(session: Session, parent: string): void {
  const position = { parent, list: 'behaviourTypes' };
  const functions = [{ name: 'everyStep', kind: 'lifecycle' as const, moment: 'beforeEvents' }];
  const name = freeName(session.doc, position, t('MyBehaviour'));
  session.inspect(session.edit('Add a behaviour', (edit) => edit.add('behaviourType', position, { name, functions })));
}

function addCustomObject(session: Session, parent: string): void {
  const position = { parent, list: 'objectTypes' };
  const name = freeName(session.doc, position, t('MyObject'));
  session.open({
    editor: 'scene',
    id: session.edit('Add a custom object', (edit) => edit.add('objectType', position, { name })),
  });
}

export function combineSelection(session: Session): void {
  const { doc } = session;
  const names = { type: t('MyObject'), module: t('MyExtension') };
  const { type, instance } = session.edit('Make a custom object', (edit) =>
    combineInstances(doc, edit, session.scene.peek() ?? doc.id, session.selection.peek(), names),
  );
  session.select([instance]);
  showToast({
    text: t('They are now the parts of “{{name}}”.', { name: doc.nameOf(type) }),
    action: { label: t('Open'), run: () => session.open({ editor: 'scene', id: type }) },
  });
}

/** What can be added to a module, or to one of its behaviours or custom objects. */
export function additionsTo(session: Session, owner: string): MenuItems {
  return [
    ...Object.entries(FUNCTION_WORDS).map(([kind, { name, detail, icon }]) => ({
      label: t(name),
      detail: t(detail),
      icon,
      run: () => addFunction(session, owner, kind as FunctionDefinition['kind']),
    })),
    session.doc.kindOf(owner) === 'module' && {
      label: t('Behaviour'),
      detail: t('A skill to give to objects, with its own properties'),
      icon: Puzzle,
      run: () => addBehaviour(session, owner),
    },
    session.doc.kindOf(owner) === 'module' && {
      label: t('Custom object'),
      detail: t('An object made of other objects, with its own properties and events'),
      icon: Component,
      run: () => addCustomObject(session, owner),
    },
  ];
}
