import { isRecord } from '../../../runtime/project/schema';

function addingBehaviour(raw: Record<string, unknown>): unknown[] {
  const name = isRecord(raw.behaviorDisplayNameByLocale) ? raw.behaviorDisplayNameByLocale.en : undefined;
  const card = name ? `dialog .choice-card >> ${name}` : 'dialog .choices';
  const add = '.inspector >> Add a behaviour';
  const said = raw.finishedConfigurationDescription;
  return [
    {
      id: raw.id,
      elementToHighlightId: `objectInObjectsList:${raw.objectKey}`,
      tooltip: { description: `**$(${raw.objectKey})**` },
      nextStepTrigger: { presenceOfElement: `.tree .selected >> $(${raw.objectKey})` },
    },
    {
      elementToHighlightId: add,
      tooltip: { description: '{{Add a behaviour}}' },
      nextStepTrigger: { presenceOfElement: 'dialog .choices' },
    },
    {
      elementToHighlightId: card,
      isOnClosableDialog: true,
      tooltip: { description: name ? `{{${name}}}` : '{{Add a behaviour}}' },
      nextStepTrigger: { projectGains: { kind: 'behaviour', within: `$(${raw.objectKey})` } },
    },
    ...(said ? [{ tooltip: { description: said } }] : []),
  ];
}

/** GDevelop lets one entry stand for several steps. This gives the steps that do the same here; nothing if it is unknown. */
export function expandShorthand(raw: unknown): unknown[] | undefined {
  if (!isRecord(raw) || raw.metaKind === undefined) return [raw];
  if (raw.metaKind === 'add-behavior') return addingBehaviour(raw);
  if (raw.metaKind !== 'launch-preview') return undefined;
  const button = raw.nextStep === 'clickOnTooltipButton' ? (raw.nextStepTooltipButton ?? '{{Next}}') : undefined;
  return [
    {
      id: raw.id,
      elementToHighlightId: '#toolbar-preview-button',
      tooltip: { description: raw.description ?? '{{Play}}' },
      nextStepTrigger: button ? { clickOnTooltipButton: button } : { previewLaunched: true },
    },
  ];
}
