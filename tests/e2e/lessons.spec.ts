import { LESSONS } from '../../src/features/home/starters';
import { IS_BRIEF, THOROUGH_ONLY } from '../support/brief';
import { button, chooseFiles, expect, picture, TABLET, test, tree } from '../support/browser';

const tipOf = (page) => page.getByRole('region', { name: 'Lesson' });

/** What the lesson shows once it has stopped moving: the step, the middle of its ring, and what lies there. */
async function settled(page) {
  const read = () =>
    page.evaluate(() => {
      const tip = document.querySelector('.lesson-tip');
      if (!tip) return document.querySelector('.lesson dialog') ? { isOver: true } : undefined;
      const { x, y, width, height } = document.querySelector('.lesson-ring').getBoundingClientRect();
      const at = width > 0 && { x: x + width / 2, y: y + height / 2 };
      const hasButton = Boolean(tip.querySelector('.button.primary'));
      return at || hasButton
        ? {
            step: tip.dataset.step,
            at,
            hasButton,
            text: tip.textContent,
            word: tip.querySelector('strong')?.textContent,
          }
        : undefined;
    });
  let [before, now] = [];
  await expect
    .poll(
      async () => {
        [before, now] = [now, await read()];
        return now !== undefined && JSON.stringify(before) === JSON.stringify(now);
      },
      { intervals: [250] },
    )
    .toBe(true);
  return now;
}

/** Does what a pupil would who knows nothing but the ring and the words beside it. */
async function takeStep(page, { step, at, hasButton, text, word }, hasTouch) {
  const ringed = at && (await page.evaluateHandle(({ x, y }) => document.elementFromPoint(x, y), at)).asElement();
  if (ringed)
    expect(await ringed.evaluate((element) => Boolean(element.closest('.lesson'))), 'the tip covers its ring').toBe(
      false,
    );
  if (hasButton) await tipOf(page).locator('.button.primary')[hasTouch ? 'tap' : 'click']();
  else if (await ringed.evaluate(({ tagName }) => tagName === 'SELECT')) await ringed.selectOption({ label: word });
  else if (hasTouch) await page.touchscreen.tap(at.x, at.y);
  else await page.mouse.click(at.x, at.y);
  if (text.includes('type some words')) await page.keyboard.type(' Hoo');
  await expect(page.locator(`.lesson-tip[data-step="${step}"]`)).toHaveCount(0);
}

async function begin(page, name) {
  await page.goto('./');
  await button(page, new RegExp(`^${name}`)).click();
}

for (const [device, options] of Object.entries({ laptop: {}, tablet: TABLET })) {
  test.describe(`on a ${device}`, () => {
    test.use(options);
    for (const { id, name } of LESSONS) {
      test(`the lesson “${name}” is finished by following its ring`, async ({ page, hasTouch }) => {
        test.skip(IS_BRIEF && !hasTouch, THOROUGH_ONLY);
        await begin(page, name);
        for (let shown = await settled(page), taken = 0; !shown.isOver; shown = await settled(page)) {
          expect(taken++, 'it goes round in circles').toBeLessThan(30);
          await picture(page, `lesson-${device}-${id}-${shown.step.padStart(2, '0')}`);
          await takeStep(page, shown, hasTouch);
        }
        await picture(page, `lesson-${device}-${id}-end`);
        await button(page, 'Keep making').click();
        await expect(page.locator('.lesson')).toHaveCount(0);
        await button(page, /^Problems/).click();
        await expect(page.getByText('No problems.')).toBeVisible();
      });
    }
  });
}

test('a lesson survives a reload, shows the way back, and steps back when its dialog is closed', async ({ page }) => {
  await page.goto('./');
  await picture(page, 'home-with-lessons');
  await begin(page, 'Your first game');
  for (let taken = 0; taken < 4; taken++) await takeStep(page, await settled(page));
  await expect(tipOf(page)).toContainText('Choose Platform.');
  await page.keyboard.press('Escape');
  await expect(tipOf(page)).toContainText('Press Add a behaviour.');
  await button(tree(page), 'Events').click();
  await page.reload();
  await expect(tipOf(page)).toContainText('The lesson goes on in “Level 1”.');
  await button(page, 'Take me there').click();
  await expect(tipOf(page)).toContainText('Press Add a behaviour.');
  await takeStep(page, await settled(page));
  await expect(tipOf(page)).toContainText('Choose Platform.');
});

test('a teacher’s lesson plays with its text as text, and a faulty one is refused with its step', async ({ page }) => {
  const open = (flow) =>
    chooseFiles(page, button(page, 'Open a lesson file'), {
      name: 'class.json',
      mimeType: 'application/json',
      buffer: Buffer.from(JSON.stringify({ id: 'class', flow })),
    });
  await page.goto('./');
  await open([{ id: 'Wave', elementToHighlightId: 'a[', tooltip: { title: 'Hello' } }]);
  await expect(
    page.getByText('In step “Wave” of “class.json”, “elementToHighlightId” is missing or wrong.'),
  ).toBeVisible();
  await open([{ tooltip: { description: { messageByLocale: { en: '<b>Hello</b> **class**' } } } }]);
  await expect(tipOf(page)).toContainText('<b>Hello</b> class');
});
