import { UserError } from '../../runtime/project/message';
import type { Lesson } from '../formats/lessons/lesson';
import { preference } from './preference';

export interface LessonProgress {
  lesson: Lesson;
  step: number;
  /** What the step's trigger measured when the step began. */
  baseline?: number | string;
}

const MAX_LESSON_SIZE = 1_000_000;

/** The lessons that are under way on this device, by project. */
export const lessonsUnderWay = preference<Record<string, LessonProgress | undefined>>('lessons', {});
export const finishedLessons = preference<string[]>('finished-lessons', []);

export function setProgress(project: string, progress: LessonProgress | undefined): void {
  lessonsUnderWay.value = { ...lessonsUnderWay.peek(), [project]: progress };
}

function isSelector(selector: string): boolean {
  try {
    if (!/^(editorTab|objectIn\w+):/.test(selector)) document.querySelector(selector.split('>>')[0].trim() || '*');
    return true;
  } catch {
    return false;
  }
}

/** Gives nothing if the JSON is not meant as a lesson. */
export async function checkedLesson(json: unknown, name: string): Promise<Lesson | undefined> {
  const { isLesson, readLesson } = await import('../formats/lessons/lesson');
  if (!isLesson(json)) return undefined;
  const lesson = readLesson(json, name, isSelector);
  if (JSON.stringify(lesson).length > MAX_LESSON_SIZE)
    throw new UserError('“{{name}}” is over 1 MB. Make its pictures smaller.', { name });
  return lesson;
}
