import { readFileSync } from 'node:fs';
import { IS_BRIEF, THOROUGH_ONLY } from '../support/brief';
import {
  button,
  createProject,
  dropFiles,
  expect,
  field,
  INSTALLED,
  picture,
  scenePoint,
  TABLET,
  test,
} from '../support/browser';

const catalogue = (tag) => JSON.parse(readFileSync(`public/locales/${tag}.json`, 'utf8'));

function textBox(element) {
  const range = new Range();
  range.selectNodeContents(element);
  return range.getBoundingClientRect().toJSON();
}

test.describe('in a Brazilian browser', () => {
  test.use({ locale: 'pt-BR' });

  test(
    'the editor starts in Portuguese, and changes language offline without closing the project',
    INSTALLED,
    async ({ page, context }) => {
      const loaded = [];
      page.on('request', (request) => loaded.push(...(request.url().match(/locales\/.*/) ?? [])));
      await page.goto('./');
      await expect(page.getByRole('heading', { name: 'Crie um jogo' })).toBeVisible();
      expect(loaded).toEqual(['locales/pt.json']);
      await expect(page.getByText('Funciona offline')).toBeVisible();
      await context.setOffline(true);
      await page.reload();
      await createProject(page, /^Projeto em branco/);
      await button(page, 'Adicionar uma cena').click();
      await page.getByRole('menuitem', { name: /^Cena/ }).click();
      await button(page, 'Menu principal').click();
      await page.getByRole('menuitem', { name: /Idioma do editor/ }).click();
      await page.getByRole('menuitem', { name: '日本語' }).click();
      await expect(button(page, '元に戻す: シーンを追加')).toBeEnabled();
      await page.reload();
      await expect(button(page, 'プレイ')).toBeVisible();
      await expect(page.locator('html')).toHaveAttribute('lang', 'ja');
    },
  );
});

test.describe('in a Japanese browser', () => {
  test.use({ locale: 'ja' });

  test('an input method types names, searches and formulas', async ({ page, context }) => {
    const client = await context.newCDPSession(page);
    /** The Enter that accepts a candidate belongs to the input method. */
    const compose = async (reading, text) => {
      await client.send('Input.imeSetComposition', {
        text: reading,
        selectionStart: reading.length,
        selectionEnd: reading.length,
      });
      await client.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
      await client.send('Input.insertText', { text });
    };
    await createProject(page, /^空のプロジェクト/);
    await page.keyboard.press('Control+k');
    const palette = page.getByRole('dialog', { name: 'コマンドを探す' });
    await expect(palette.getByRole('searchbox')).toBeFocused();
    await compose('おぶじぇくと', 'おぶじぇくとを追加');
    await button(palette, 'オブジェクトを追加').click();
    await button(page.getByRole('dialog'), /^テキスト /)
      .first()
      .click();
    await page.getByRole('textbox', { name: '名前', exact: true }).selectText();
    await compose('とくてん', '得点');
    await page.keyboard.press('Enter');
    await button(page, '得点をシーンに置く').click();
    await field(page, 'X').fill('１２,５');
    await field(page, 'X').blur();
    await expect(field(page, 'X')).toHaveValue('12.5');

    await button(page, /^ステージ1のイベント/)
      .first()
      .click();
    await button(page, 'イベントを追加').first().click();
    await button(page, 'アクションを追加').click();
    await expect(page.getByRole('dialog').getByRole('searchbox')).toBeFocused();
    await compose('とくてん', '得点 角度');
    await page.keyboard.press('Enter');
    const value = field(page.getByRole('dialog'), '値');
    await value.selectText();
    await compose('とくてん', '得点');
    await page.keyboard.type('.x() + 1');
    await expect(value).toHaveValue('得点.x() + 1');
    await button(page, '完了').click();
    await expect(page.locator('.event-row')).toContainText('得点の角度を変更: 得点.x() + 1 にする');
    await expect(page.locator('.chip.faulty')).toHaveCount(0);
  });
});

for (const [locale, direction] of [
  ['ar', 'rtl'],
  ['de', 'ltr'],
]) {
  for (const [size, device] of [
    ['laptop', {}],
    ['tablet', TABLET],
  ]) {
    test.describe(`${locale} on a ${size}`, () => {
      test.use({ locale, ...device });
      test.skip(IS_BRIEF && !device.hasTouch, THOROUGH_ONLY);

      test('the controls fit, in the direction of the language', async ({ page }) => {
        const words = catalogue(locale);
        const look = async (name) => {
          const spilling = await page.evaluate(() =>
            [document.documentElement, ...document.querySelectorAll('header, .button, label, footer')]
              .filter((element) => element.clientWidth > 1 && element.scrollWidth > element.clientWidth + 1)
              .map((element) => element.textContent.slice(0, 60)),
          );
          await picture(page, `${locale}-${size}-${name}`);
          expect.soft(spilling, name).toEqual([]);
        };
        await page.goto('./');
        await expect(page.locator('html')).toHaveAttribute('dir', direction);
        await expect(button(page, words.Open)).toBeVisible();
        await look('home');
        await createProject(page, new RegExp(`^${words.Platformer}`));
        const [home, play] = await Promise.all(
          [words['My projects'], words.Play].map((name) => button(page, name).boundingBox()),
        );
        expect(home.x > play.x).toBe(direction === 'rtl');
        const ground = await scenePoint(page, 480, 520);
        await page.mouse.click(ground.x, ground.y);
        if (size === 'tablet') await button(page, words.Properties).click();
        const height = field(page, words.Height).first();
        await expect(height).toBeVisible();
        const name = await page.getByText(words.Height, { exact: true }).first().evaluate(textBox);
        const value = await height.boundingBox();
        expect(name.left >= value.x + value.width || name.right <= value.x, 'a label beside its number').toBe(true);
        await look('instance');
        if (size === 'tablet') await button(page, words['Scenes and objects']).click();
        await page
          .getByRole('complementary')
          .getByRole('button', { name: /^(Hero|Player)$/ })
          .first()
          .click();
        await expect(page.getByRole('complementary', { name: words.Properties })).toBeVisible();
        await look('object');
        if (size === 'tablet') await button(page, words.Properties).click();
        const events = new RegExp(`^${words['{{name}} events'].replace('{{name}}', '.*')}`);
        await button(page.getByRole('navigation', { name: words['Open tabs'] }), events)
          .first()
          .click();
        await expect(page.locator('.chip').first()).toBeVisible();
        await look('events');
        const sign = page.locator('.chip.keyword', { hasText: /^[<>]$/ }).first();
        await expect(sign).toHaveCSS('direction', direction);
        await button(page, words['Add action']).first().click();
        await expect(page.getByRole('dialog').getByRole('searchbox')).toBeVisible();
        await look('picker');
        await page.keyboard.press('Escape');
        await dropFiles(page, 'tests/fixtures/hero.png');
        await expect(field(page, words.Columns)).toBeVisible();
        await look('slicer');
      });
    });
  }
}
