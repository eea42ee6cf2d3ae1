import type { ComponentChildren, JSX } from 'preact';
import { inLanguage, type Lesson, type LessonText } from '../../formats/lessons/lesson';
import { language, t } from '../../ui/i18n';
import { fillNames } from './elements';

/** `**bold**`, and `{{Wording}}` for the name of something in the editor, in the editor's language. */
function inline(text: string): ComponentChildren {
  return text.split(/(\*\*.+?\*\*|\{\{.+?\}\})/).map((part, at) => {
    if (at % 2 === 0) return part;
    return <strong key={at}>{part[0] === '{' ? t(part.slice(2, -2)) : part.slice(2, -2)}</strong>;
  });
}

export function wordsOf(text: LessonText | undefined, { initialProjectData }: Lesson): string {
  return fillNames(inLanguage(text, language()), initialProjectData);
}

export function plainWords(text: LessonText, lesson: Lesson): string {
  return wordsOf(text, lesson).replace(/\{\{(.+?)\}\}/g, (_, label) => t(label));
}

/** The little of Markdown that lessons use. It builds elements, so whatever else a text holds stays text. */
export function Prose({ text, lesson }: { text: LessonText | undefined; lesson: Lesson }): JSX.Element {
  const lines = wordsOf(text, lesson)
    .split('\n')
    .filter((line) => line.trim());
  return (
    <>
      {lines.map((line, at) => {
        const [, mark, rest] = /^\s*(?:(#+|[-*])\s+)?(.*)/.exec(line) ?? [];
        if (mark?.[0] === '#')
          return (
            <h3 key={at} dir="auto">
              {inline(rest)}
            </h3>
          );
        return (
          <p key={at} dir="auto" class={mark && 'bullet'}>
            {inline(rest)}
          </p>
        );
      })}
    </>
  );
}

/** Only a picture inside the lesson is shown: a lesson works offline, and tells nobody that it is being read. */
export function Illustration({ source, link }: { source: string | undefined; link?: string }): JSX.Element | null {
  const picture = source?.startsWith('data:image/') ? <img src={source} alt="" /> : null;
  if (!link || !/^https?:\/\//i.test(link)) return picture;
  return (
    <a href={link} target="_blank" rel="noopener noreferrer">
      {picture}
      {link}
    </a>
  );
}
