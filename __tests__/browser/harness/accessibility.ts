import axe from 'axe-core';
import type { Page } from 'playwright-core';

/** axe's serious and critical findings in the open story, one line for each element at fault. */
export async function findAccessibilityFaults(page: Page): Promise<string[]> {
  await page.addScriptTag({ content: axe.source });
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run('#storybook-root')");
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, help, nodes }) => nodes.map(({ html }) => `${id}: ${help}: ${html}`));
}
