import { isLessonFile } from '../../formats/lessons/detect';
import { isLesson, readLesson } from '../../formats/lessons/lesson';
import { parseJson } from '../../formats/text';
import type { Inspector } from '../inspector';

export default {
  order: 6,
  async inspect({ file: { path }, bytes }) {
    const json = isLessonFile(path, bytes) && parseJson(bytes, path);
    if (!isLesson(json)) return undefined;
    const { id, flow, titleByLocale = {} } = readLesson(json, path);
    const entries = (json as { flow: object[] }).flow;
    const metaSteps = entries.filter((entry) => 'metaKind' in entry).length;
    return {
      kind: 'lesson',
      id,
      flowEntries: entries.length,
      metaSteps,
      steps: flow.length,
      locales: Object.keys(titleByLocale),
    };
  },
} satisfies Inspector;
