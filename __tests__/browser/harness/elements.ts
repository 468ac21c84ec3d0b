import type { Locator, Page } from 'playwright-core';
import type { RectResult } from 'react-arkui';

/** The element of the component with this `id`. */
export function byId(page: Page, id: string): Locator {
  return page.locator(`[data-id="${id}"]`);
}

/** An element's rectangle from the corner of its Surface. It fails at once if the element is not there. */
export async function rectOf(element: Locator): Promise<RectResult> {
  const rects = await element.evaluateAll((elements) =>
    elements.map((each) => {
      const corner = each.closest('[data-ark]:not([data-ark] *)')!.getBoundingClientRect();
      const { x, y, width, height } = each.getBoundingClientRect();
      return { x: x - corner.x, y: y - corner.y, width, height };
    }),
  );
  if (rects.length !== 1) throw new Error(`Found ${rects.length} elements for ${element}.`);
  return rects[0]!;
}

/** Moves the mouse to an element's centre, in steps as a hand does. */
export async function moveTo(element: Locator): Promise<void> {
  const { x, y, width, height } = (await element.boundingBox())!;
  await element.page().mouse.move(x + width / 2, y + height / 2, { steps: 4 });
}
