import { effect } from '@preact/signals';
import { defineFeature } from '../../app/feature';
import { checkedLesson, lessonsUnderWay, setProgress } from '../../app/lessons';
import { baseName, extensionOf } from '../../formats/files';
import { isLessonFile } from '../../formats/lessons/detect';
import { parseJson } from '../../formats/text';

export default defineFeature({
  importers: [
    {
      order: -30,
      async take({ doc }, { files }) {
        if (files.length !== 1 || extensionOf(files[0].path) !== 'json') return false;
        const [name, bytes] = [baseName(files[0].path), await files[0].read()];
        const lesson = isLessonFile(name, bytes) && (await checkedLesson(parseJson(bytes, name), name));
        if (lesson) setProgress(doc.id, { lesson, step: 0 });
        return Boolean(lesson);
      },
    },
  ],
  start(session) {
    let guide: Promise<() => void> | undefined;
    const hide = (): void => {
      guide?.then((stop) => stop());
      guide = undefined;
    };
    const stopWatching = effect(() => {
      if (!lessonsUnderWay.value[session.doc.id]) hide();
      else guide ??= import('./guide').then(({ showGuide }) => showGuide(session));
    });
    return () => {
      stopWatching();
      hide();
    };
  },
});
