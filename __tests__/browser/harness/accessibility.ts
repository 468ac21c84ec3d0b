import axe from 'axe-core';
import type { Page } from 'playwright-core';

/** axe's findings in the open story, one line for each element at fault. */
export async function findAccessibilityFaults(page: Page): Promise<string[]> {
  if (await page.evaluate("typeof axe === 'undefined'")) await page.addScriptTag({ content: axe.source });
  const violations = await page.evaluate<axe.Result[]>(
    "axe.run('#storybook-root', { resultTypes: ['violations'] }).then((results) => results.violations)",
  );
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
  );
}
