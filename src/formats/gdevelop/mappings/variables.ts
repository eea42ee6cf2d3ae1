import { defineMappings, type InstructionRule, type Mappings } from '../mapping';

/** GDevelop has each instruction once for every scope: [any, scene, global, object], each with its old names. */
type Ids = [string, string, string, string];
const SUBJECTS = ['variable', 'variable:scene', 'variable:global', 'object, variable'];

function everyScope(
  ids: Ids,
  rule: (name: (key: string) => string, subject: string, next: number) => InstructionRule,
): Record<string, InstructionRule> {
  const entries = ids.map((each, scope) => [
    each,
    rule((key) => `variables.${key}${scope === 3 ? 'OfObject' : ''}`, SUBJECTS[scope], scope === 3 ? 2 : 1),
  ]);
  return Object.fromEntries(entries);
}

const simple = (key: string, rest: string, ids: Ids): Record<string, InstructionRule> =>
  everyScope(ids, (name, subject) => `${name(key)}(${subject}${rest})`);

const conditions: Mappings['conditions'] = {
  ...simple('number', ', comparison, value', [
    'NumberVariable',
    'VarScene',
    'VarGlobal',
    'VarObjet NumberObjectVariable',
  ]),
  ...simple('text', ', comparison, value', [
    'StringVariable',
    'VarSceneTxt',
    'VarGlobalTxt',
    'VarObjetTxt StringObjectVariable',
  ]),
  ...everyScope(
    [
      'BooleanVariable',
      'SceneVariableAsBoolean',
      'GlobalVariableAsBoolean',
      'ObjectVariableAsBoolean BooleanObjectVariable',
    ],
    (name, subject, next) => (slots) =>
      `${slots.read(next, 'boolean') === 'true' ? '' : '!'}${name('boolean')}(${subject})`,
  ),
  ...simple('childCount', ', comparison, value', [
    'VariableChildCount',
    'SceneVariableChildCount',
    'GlobalVariableChildCount',
    'ObjectVariableChildCount',
  ]),
  ...simple('hasChild', ', child', [
    'VariableChildExists2',
    'VariableChildExists',
    'GlobalVariableChildExists',
    'ObjectVariableChildExists',
  ]),
  VarSceneDef: 'variables.hasChild(_, child; variable = scene)',
  VarGlobalDef: 'variables.hasChild(_, child; variable = global)',
};

const actions: Mappings['actions'] = {
  ...simple('number', ', operator, value', ['', 'ModVarScene', 'ModVarGlobal', 'ModVarObjet SetNumberObjectVariable']),
  ...simple('text', ', operator, value', [
    '',
    'ModVarSceneTxt',
    'ModVarGlobalTxt',
    'ModVarObjetTxt SetStringObjectVariable',
  ]),
  ...everyScope(
    [
      'SetBooleanVariable',
      'SetSceneVariableAsBoolean',
      'SetGlobalVariableAsBoolean',
      'SetObjectVariableAsBoolean SetBooleanObjectVariable',
    ],
    (name, subject, next) =>
      ({ saved }) =>
        saved[next] === 'Toggle' ? `${name('toggle')}(${subject})` : `${name('boolean')}(${subject}, value)`,
  ),
  ...simple('toggle', '', [
    '',
    'ToggleSceneVariableAsBoolean',
    'ToggleGlobalVariableAsBoolean',
    'ToggleObjectVariableAsBoolean',
  ]),
  ...simple('removeChild', ', child', [
    'RemoveVariableChild',
    'VariableRemoveChild',
    'GlobalVariableRemoveChild',
    'ObjectVariableRemoveChild',
  ]),
  ...simple('clear', '', [
    'ClearVariableChildren',
    'VariableClearChildren',
    'GlobalVariableClearChildren',
    'ObjectVariableClearChildren',
  ]),
  ...simple('removeAt', ', position', [
    'RemoveVariableAt',
    'SceneVariableRemoveAt',
    'GlobalVariableRemoveAt',
    'ObjectVariableRemoveAt',
  ]),
  ...simple('append', ', value:number', [
    'PushNumber',
    'SceneVariablePushNumber',
    'GlobalVariablePushNumber',
    'ObjectVariablePushNumber PushNumberToObjectVariable',
  ]),
  ...simple('append', ', value:text', [
    'PushString',
    'SceneVariablePushString',
    'GlobalVariablePushString',
    'ObjectVariablePushString PushStringToObjectVariable',
  ]),
  ...simple('append', ', value:boolean', [
    'PushBoolean',
    'SceneVariablePushBool',
    'GlobalVariablePushBool',
    'ObjectVariablePushBool PushBooleanToObjectVariable',
  ]),
  ...simple('appendCopy', ', source:scene', ['', 'SceneVariablePush', 'GlobalVariablePush', 'ObjectVariablePush']),
  ...simple('appendCopy', ', source', ['PushVariable', '', '', 'ObjectVariablePush2']),
  SetNumberVariable: 'variables.number(variable:declared, operator, value)',
  SetStringVariable: 'variables.text(variable:declared, operator, value)',
  JSONToVariableStructure2: 'variables.fromJson(json, variable)',
  JSONToVariableStructure: 'variables.fromJson(json, variable:scene)',
  JSONToGlobalVariableStructure: 'variables.fromJson(json, variable:global)',
  JSONToObjectVariableStructure: 'variables.fromJsonOfObject(json, object, variable)',
};

const ends = ['First', 'Last'].flatMap((end) =>
  [
    ['Number', 'Number'],
    ['String', 'Text'],
  ].flatMap(([theirs, ours]) =>
    Object.entries({
      Variable: 'variable',
      SceneVariable: 'scene',
      GlobalVariable: 'global',
      '*.ArrayVariable': 'own',
    }).map(([prefix, reading]) => [`${prefix}${end}${theirs}`, `=${end.toLowerCase()}${ours}({0:${reading}})`]),
  ),
);

export default defineMappings({
  conditions,
  actions,
  expressions: {
    Variable: '=+{0:scene}',
    GlobalVariable: '=+{0:global}',
    '*.Variable': '=+{0:own}',
    VariableString: '=text({0:scene})',
    GlobalVariableString: '=text({0:global})',
    '*.VariableString': '=text({0:own})',
    VariableChildCount: 'variables.childCount',
    GlobalVariableChildCount: '=childCount({0:global})',
    '*.VariableChildCount': '=childCount({0:own})',
    ToJSON: 'variables.toJson',
    GlobalVarToJSON: '=toJson({0:global})',
    ObjectVarToJSON: '=toJson({1:own})',
    ...Object.fromEntries(ends),
  },
});
