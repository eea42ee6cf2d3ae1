import { Film } from 'lucide-preact';
import { defineFeature } from '../../app/feature';
import { kindOfName } from '../../formats/asset-file';
import { extensionOf } from '../../formats/files';

const DATA_ENDINGS = ['json', 'xml', 'atlas', 'txt', 'pack', 'ase', 'aseprite', 'gif'];

export default defineFeature({
  importers: [
    {
      order: 800,
      async take(session, files, options) {
        const pictures = files.files.filter(({ path }) => kindOfName(path) === 'image');
        if (pictures.length < 2 && !files.files.some(({ path }) => DATA_ENDINGS.includes(extensionOf(path))))
          return false;
        return (await import('./import-sheets')).importSheets(session, files, options);
      },
    },
    {
      order: 900,
      take: async (session, { files }, options) =>
        files.length === 1 && (await import('./import-picture')).importPicture(session, files[0], options),
    },
  ],
  commands: [
    {
      id: 'sheet.import',
      label: 'Import a sprite sheet of a chosen format',
      icon: Film,
      run: async (session) => (await import('./import-sheets')).askForFormat(session),
    },
  ],
});
