import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';

export async function faultsIn(page, part, rules) {
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ iframes: false, resultTypes: ['violations'] });
  if (rules) axe.withRules(rules);
  // Contrast is slow to measure, and further lines of code only repeat the colours of the first.
  axe.exclude('.cm-line:nth-child(n + 16)').exclude('.cm-gutterElement:nth-child(n + 4)');
  const { violations } = await axe.include(part).analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.slice(0, 3).map((node) => `${id}: ${node.html.slice(0, 120)} ${node.any[0]?.message ?? ''}`),
    );
}

/** Checks the part of the page that is new. The theme changes only colours, so the dark one is checked for those. */
export async function audit(page, screen, part = 'html') {
  await page.emulateMedia({ colorScheme: 'dark' });
  expect.soft(await faultsIn(page, part, ['color-contrast', 'link-in-text-block']), `${screen}, dark`).toEqual([]);
  await page.emulateMedia({ colorScheme: 'light' });
  expect.soft(await faultsIn(page, part), `${screen}, light`).toEqual([]);
}
