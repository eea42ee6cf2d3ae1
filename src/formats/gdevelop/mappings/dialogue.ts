import { defineMappings, type InstructionRule } from '../mapping';

function inTree<Rule>(rules: Record<string, Rule>): Record<string, Rule> {
  return Object.fromEntries(Object.entries(rules).map(([id, rule]) => [`DialogueTree::${id}`, rule]));
}

export default defineMappings({
  conditions: inTree<InstructionRule>({
    IsDialogueRunning: 'dialogue.isRunning',
    IsDialogueLineType: 'dialogue.lineIs(type)',
    IsCommandCalled: 'dialogue.commandCalled(command)',
    HasClippedTextScrollingCompleted: 'dialogue.isTyped',
    HasSelectedOptionChanged: 'dialogue.selectionChanged',
    WasBranchVisited: 'dialogue.visited(node)',
    HasBranch: 'dialogue.hasNode(node)',
    CurrentBranchTitle: 'dialogue.dialogueNode(value)',
    CurrentBranchContainsTag: 'dialogue.nodeHasTag(tag)',
    CompareDialogueStateNumberVariable: 'dialogue.dialogueNumber(name, value)',
    CompareDialogueStateStringVariable: 'dialogue.dialogueText(name, value)',
    CompareDialogueStateBooleanVariable: (slots) =>
      `${slots.read(1, 'boolean') === 'true' ? '' : '!'}dialogue.dialogueFlag(name)`,
  }),
  actions: inTree({
    LoadDialogueFromJsonFile: 'dialogue.loadFile(_, file)',
    LoadDialogueFromSceneVariable: 'dialogue.loadVariable(variable:scene)',
    StartDialogueFromBranch: 'dialogue.start(node)',
    StopRunningDialogue: 'dialogue.stop',
    GoToNextLine: 'dialogue.next',
    ScrollClippedText: 'dialogue.type',
    CompleteClippedTextScrolling: 'dialogue.finishTyping',
    SelectOption: 'dialogue.select(number)',
    SelectNextOption: 'dialogue.selectNext',
    SelectPreviousOption: 'dialogue.selectPrevious',
    ConfirmSelectOption: 'dialogue.confirm',
    SetNumberVariable: 'dialogue.dialogueNumber(name, value)',
    SetStringVariable: 'dialogue.dialogueText(name, value)',
    SetBooleanVariable: 'dialogue.dialogueFlag(name, value)',
    SaveState: 'dialogue.save(variable:global)',
    LoadState: 'dialogue.restore(variable:global)',
    ClearState: 'dialogue.forget',
  }),
  expressions: inTree({
    Variable: 'dialogue.dialogueNumber',
    VariableString: 'dialogue.dialogueText',
    LineText: 'dialogue.lineText',
    ClippedLineText: 'dialogue.typedText',
    CommandParameter: 'dialogue.commandParameter',
    CommandParametersCount: 'dialogue.commandParameterCount',
    Option: 'dialogue.optionText',
    OptionsCount: 'dialogue.optionCount',
    SelectedOptionIndex: 'dialogue.highlightedOption',
    VerticalOptionsList: 'dialogue.optionList',
    HorizontalOptionsList: '=optionList({0:text}, "")',
    BranchTitle: 'dialogue.dialogueNode',
    BranchText: 'dialogue.nodeText',
    BranchTags: 'dialogue.nodeTags',
    BranchTag: 'dialogue.nodeTag',
    TagParameter: 'dialogue.tagParameter',
    VisitedBranchTitles: 'dialogue.visitedNodes',
  }),
});
