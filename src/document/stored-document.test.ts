import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { FORMAT_VERSION } from '../../runtime/project/migrations';
import { start } from '../../tests/support/games';
import { ProjectDocument } from './project-document';

const versions = Array.from({ length: FORMAT_VERSION }, (_, index) => index + 1);

test.each(
  versions.flatMap((version) => [
    [`${version}`, Y.applyUpdate],
    [`${version}.compact`, Y.applyUpdateV2],
  ]),
)('a document that a browser stored in format %s opens whole', (version, apply) => {
  const ydoc = new Y.Doc();
  apply(ydoc, readFileSync(`tests/fixtures/formats/document-${version}.yjs`));
  const project = new ProjectDocument(ydoc).project();
  expect(project).toMatchObject({ name: 'Renamed', scripts: [{ source: 'title: Start\n---\nHello again\n===' }] });
  expect(project.scenes[0].objects.map(({ name }) => name)).toEqual(['Apple', 'Tree', 'Hint', 'Count', 'Language']);
  expect(
    start(project, { host: { languages: () => ['pl'] } })
      .step()
      .one('Hint').body.text,
  ).toBe('Zbieraj');
});
