import { extensionOf } from '../files';
import { decodeText } from '../text';

/** Whether a file is meant as a lesson. It is told from the text, so that a lesson with a mistake is still one. */
export function isLessonFile(path: string, bytes: Uint8Array): boolean {
  return extensionOf(path) === 'json' && /^\s*\{.*"flow"\s*:\s*\[/s.test(decodeText(bytes));
}
