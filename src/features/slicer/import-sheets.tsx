import { Film } from 'lucide-preact';
import { attempt } from '../../app/attempt';
import { inBackground, readAll } from '../../app/background';
import type { ImportOptions } from '../../app/feature';
import type { Session } from '../../app/session';
import { bringsMissingFile } from '../../document/commands/assets';
import { importAnimations } from '../../document/commands/sprites';
import { type AssetFile, kindOfName } from '../../formats/asset-file';
import { baseName, FileSet } from '../../formats/files';
import { unpackZips } from '../../formats/open-project';
import { planAnimations } from '../../formats/sheets/animations';
import { SHEET_FORMATS, type SheetFormat, type SpriteSheet } from '../../formats/sheets/sheet';
import { Dialog } from '../../ui/dialog';
import { chooseFiles } from '../../ui/files';
import { t } from '../../ui/i18n';
import { ChoiceCard } from '../../ui/section';
import { readAssetFile } from '../../widgets/asset-field';
import { imageFromBytes } from '../../widgets/frame-drawing';
import { showSessionOverlay } from '../../widgets/session-overlay';
import { FORMAT_NAMES, type SheetChoices, SheetDialog } from './sheet-dialog';

async function addSheet(
  session: Session,
  sheet: SpriteSheet,
  files: AssetFile[],
  { name, target, rate, skipped, joinsNumbered }: SheetChoices,
): Promise<void> {
  const { doc } = session;
  const plan = planAnimations(sheet, joinsNumbered);
  const object = await session.addAssets('Import a sprite sheet', files, (edit, images) => {
    const animations = plan.animations
      .filter((animation) => !skipped.has(animation.name))
      .map(({ repeat: _, ...animation }) => ({
        ...animation,
        frames: animation.frames.map((index) => {
          const { name: _, page, duration = 1 / rate, region, ...rest } = plan.frames[index];
          return { image: images[page], duration, ...(sheet.format !== 'pictures' && { region }), ...rest };
        }),
      }));
    return importAnimations(doc, edit, session.scene.peek() ?? doc.id, { name, target, animations });
  });
  session.inspect(object);
}

/** Reads every sheet among some files, then asks about each in turn. False if there is none. */
export async function importSheets(
  session: Session,
  files: FileSet,
  options: ImportOptions,
  format?: SheetFormat,
): Promise<boolean> {
  const { object, signal } = options;
  if (!format && bringsMissingFile(session.doc, files)) return false;
  const read = await readAll(files.files);
  const sheets = await inBackground('readSheets', { files: read, format }, signal);
  // Pictures that are given to a sprite are its frames, whatever their names.
  const areFrames = object && !format && read.length > 1 && read.every(({ path }) => kindOfName(path) === 'image');
  if (sheets.length === 0) return areFrames ? importSheets(session, files, options, 'pictures') : false;
  const pages = await Promise.all(
    sheets.map((sheet) => Promise.all(sheet.pages.map(({ name, bytes }) => readAssetFile(name, bytes)))),
  );
  const images = await Promise.all(
    pages.map((each) => Promise.all(each.map(({ bytes, fields }) => imageFromBytes(bytes, fields.mime)))),
  );
  // Pictures and sounds that came along but belong to no sheet are kept too.
  const used = new Set(sheets.flatMap((sheet) => [sheet.name, ...sheet.pages.map(({ name }) => name)]));
  const strays = read.filter(
    ({ path }) =>
      !used.has(baseName(path).normalize('NFC')) && ['image', 'audio', 'font', 'video'].includes(kindOfName(path)),
  );
  const others = await Promise.all(strays.map(({ path, bytes }) => readAssetFile(baseName(path), bytes)));
  signal.throwIfAborted();
  const offer = (index: number): void => {
    const sheet = sheets[index];
    if (!sheet) return;
    showSessionOverlay(session, (close) => (
      <SheetDialog
        sheet={sheet}
        images={images[index]}
        given={object}
        remaining={sheets.length - index - 1}
        onClose={close}
        onFormat={(forced) =>
          attempt(t('Reading the files…'), async (retry) => {
            if (await importSheets(session, files, { object, signal: retry }, forced)) close();
          })
        }
        onDone={async (choices) => {
          close();
          await attempt(t('Adding the sprite…'), () =>
            addSheet(session, sheet, [...pages[index], ...others.splice(0)], choices),
          );
          offer(index + 1);
        }}
      />
    ));
  };
  offer(0);
  return true;
}

/** For files whose format is not recognised, or is mistaken for another. */
export function askForFormat(session: Session): void {
  const choose = async (format: SheetFormat): Promise<void> => {
    const chosen = await chooseFiles({ multiple: true });
    if (chosen.length === 0) return;
    await attempt(t('Reading the files…'), async (signal) =>
      importSheets(session, new FileSet(await unpackZips(chosen)), { signal }, format),
    );
  };
  showSessionOverlay(session, (close) => (
    <Dialog title={t('Which format is the sheet in?')} size="medium" onClose={close}>
      <div class="choices">
        {SHEET_FORMATS.map((format) => (
          <ChoiceCard
            key={format}
            icon={Film}
            title={t(FORMAT_NAMES[format][0])}
            detail={t(FORMAT_NAMES[format][1])}
            onClick={() => {
              close();
              choose(format);
            }}
          />
        ))}
      </div>
    </Dialog>
  ));
}
