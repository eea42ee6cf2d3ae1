import * as v from 'valibot';
import { UserError } from '../../../runtime/project/message';
import { isRecord } from '../../../runtime/project/schema';
import { expandShorthand } from './shorthands';

const byLocale = v.pipe(
  v.record(v.string(), v.string()),
  v.check((texts) => 'en' in texts),
);
const text = v.union([v.string(), v.object({ messageByLocale: byLocale })]);
const filter = v.object({
  kind: v.string(),
  type: v.optional(v.string()),
  name: v.optional(v.string()),
  within: v.optional(v.string()),
  mentions: v.optional(v.array(v.string())),
});
const TRIGGERS = {
  presenceOfElement: v.optional(v.string()),
  absenceOfElement: v.optional(v.string()),
  valueHasChanged: v.optional(v.boolean()),
  valueEquals: v.optional(v.union([v.string(), v.number(), v.boolean()])),
  instanceAddedOnScene: v.optional(v.string()),
  previewLaunched: v.optional(v.boolean()),
  clickOnTooltipButton: v.optional(text),
  editorIsActive: v.optional(v.string()),
  projectHas: v.optional(filter),
  projectGains: v.optional(filter),
};
const trigger = v.pipe(
  v.object({ ...TRIGGERS, instancesCount: v.optional(v.number()) }),
  v.check((given) => Object.keys(given).some((key) => key in TRIGGERS)),
);
const step = v.object({
  id: v.optional(v.string()),
  elementToHighlightId: v.optional(v.string()),
  tooltip: v.optional(
    v.object({
      title: v.optional(text),
      description: v.optional(text),
      touchDescription: v.optional(text),
      placement: v.optional(v.picklist(['top', 'bottom', 'left', 'right'])),
      image: v.optional(v.object({ dataUrl: v.string() })),
    }),
    {},
  ),
  nextStepTrigger: v.optional(trigger),
  shortcuts: v.optional(v.array(v.object({ stepId: v.string(), trigger })), []),
  skippable: v.optional(v.boolean()),
  isOnClosableDialog: v.optional(v.boolean()),
  isTriggerFlickering: v.optional(v.boolean()),
  /** The name of an object whose properties the step needs to be shown. */
  selects: v.optional(v.string()),
  /** A file of a starter, which the step's button drops on the editor. */
  dropsFile: v.optional(v.pipe(v.string(), v.regex(/^starters\/[\w-]+\/assets\/[\w-]+\.\w+$/))),
});
const image = v.object({ image: v.object({ imageSource: v.string(), linkHref: v.optional(v.string()) }) });
const outline = v.object({
  id: v.pipe(v.string(), v.nonEmpty()),
  titleByLocale: v.optional(byLocale),
  starter: v.optional(v.pipe(v.string(), v.regex(/^[\w-]+$/))),
  /** The ids of the starter's parts that the pupil will add. */
  without: v.optional(v.array(v.string()), []),
  initialProjectData: v.optional(v.record(v.string(), v.string()), {}),
  editorSwitches: v.optional(v.record(v.string(), v.object({ editor: v.string(), scene: v.optional(v.string()) })), {}),
  flow: v.pipe(v.array(v.unknown()), v.minLength(1), v.maxLength(500)),
  endDialog: v.optional(v.object({ content: v.array(v.union([text, image])) }), { content: [] }),
});

export type LessonText = v.InferOutput<typeof text>;
export type NodeFilter = v.InferOutput<typeof filter>;
export type Trigger = v.InferOutput<typeof trigger>;
export type Step = v.InferOutput<typeof step>;
export type Lesson = Omit<v.InferOutput<typeof outline>, 'flow'> & { flow: Step[] };

export function isLesson(json: unknown): boolean {
  return isRecord(json) && 'flow' in json && 'id' in json;
}

export function inLanguage(given: LessonText | undefined, language: string): string {
  if (typeof given !== 'object') return given ?? '';
  const texts = given.messageByLocale;
  return texts[language] || texts[language.split('-')[0]] || texts.en;
}

/** `isSelector` says whether the browser understands a step's way of finding an element. */
export function readLesson(
  json: unknown,
  name: string,
  isSelector: (selector: string) => boolean = () => true,
): Lesson {
  const read = v.safeParse(outline, json);
  if (!read.success) {
    const field = v.getDotPath(read.issues[0]) ?? 'flow';
    throw new UserError('“{{name}}” is not a sound lesson: “{{field}}” is missing or wrong.', { name, field });
  }
  const refuse = (raw: unknown, index: number, field: string): never => {
    const values = { name, field, step: isRecord(raw) && typeof raw.id === 'string' ? raw.id : index + 1 };
    throw new UserError('In step “{{step}}” of “{{name}}”, “{{field}}” is missing or wrong.', values);
  };
  const { flow: entries, editorSwitches } = read.output;
  const ids = entries.map((raw) => (isRecord(raw) ? raw.id : undefined));
  const flow = entries.flatMap((raw, index) =>
    (expandShorthand(raw) ?? refuse(raw, index, 'metaKind')).map((each) => {
      const result = v.safeParse(step, each);
      if (!result.success) return refuse(raw, index, v.getDotPath(result.issues[0]) ?? 'tooltip');
      const { id, elementToHighlightId, nextStepTrigger, shortcuts, tooltip } = result.output;
      const triggers = [nextStepTrigger ?? {}, ...shortcuts.map((shortcut) => shortcut.trigger)] as Trigger[];
      if (id && ids.indexOf(id) !== index) refuse(raw, index, 'id');
      if (!nextStepTrigger && !tooltip.description && !tooltip.title) refuse(raw, index, 'nextStepTrigger');
      if (shortcuts.some(({ stepId }) => ids.indexOf(stepId) <= index)) refuse(raw, index, 'shortcuts');
      if (elementToHighlightId && !isSelector(elementToHighlightId)) refuse(raw, index, 'elementToHighlightId');
      for (const key of ['presenceOfElement', 'absenceOfElement'] as const)
        if (triggers.some((each) => each[key] !== undefined && !isSelector(each[key]))) refuse(raw, index, key);
      return result.output;
    }),
  );
  for (const id of Object.keys(editorSwitches)) if (!ids.includes(id)) refuse({ id }, 0, 'editorSwitches');
  return { ...read.output, flow };
}
