import * as library from 'react-arkui';
import { eventually, openStory, rectOf, storyIndex, tour } from './harness';

/** These are on the page of the component that they belong to. */
const PARTS = 'MenuItem MenuItemGroup NavDestination Circle Ellipse Line Path Polygon Polyline'.split(' ');

/** A class is a value for a prop, such as an indicator, and so is a gesture. */
const COMPONENTS = Object.entries(library)
  .filter(
    ([name, value]) =>
      typeof value === 'function' && /^[A-Z]/.test(name) && !String(value).startsWith('class'),
  )
  .map(([name]) => name)
  .filter((name) => !name.includes('Gesture') && !PARTS.includes(name));

const pageOf = (component: string) => `components-${component.toLowerCase()}--docs`;

describe('the page of a component', () => {
  const open = tour({ viewMode: 'docs' });

  test.each(COMPONENTS)('%s has a description, a live story and a prop table', async (name) => {
    expect(storyIndex('docs').map(({ id }) => id)).toContain(pageOf(name));
    const { page, errors } = await open(pageOf(name));
    const docs = page.locator('#storybook-docs');
    await docs.getByRole('heading', { name, exact: true, level: 1 }).waitFor();
    await docs.locator('[data-ark] [data-ark]').first().waitFor({ state: 'attached' });
    await docs.locator('.docblock-argstable-body tr').nth(2).waitFor();
    expect(await docs.locator('p:not(table p)').first().textContent()).toMatch(/\w.*\.$/);
    expect(errors).toEqual([]);
  });
});

test('a prop shows its comment, its type and its default, and its control changes the story', async () => {
  const { page } = await openStory(pageOf('Row'), { viewMode: 'docs' });
  const row = page.locator('#storybook-docs tr', { hasText: /^alignItems/ });
  await row.waitFor();
  const [, description, defaultValue] = await row.locator('td').allTextContents();
  expect(description).toContain('Where children sit vertically.');
  expect(description).toContain('VerticalAlign');
  expect(defaultValue).toBe('VerticalAlign.Center');

  await row.getByRole('combobox').selectOption('Top');
  const first = page.locator('[data-ark=Text]', { hasText: /^1$/ }).first();
  await eventually(async () => expect((await rectOf(first)).y).toBe(16));

  await page
    .locator('#storybook-docs tr', { hasText: /^space/ })
    .getByRole('spinbutton')
    .fill('20');
  const second = page.locator('[data-ark=Text]', { hasText: /^2$/ }).first();
  await eventually(async () => expect((await rectOf(second)).x).toBe(16 + 72 + 20));
});
