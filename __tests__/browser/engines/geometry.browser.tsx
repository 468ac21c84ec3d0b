import { resolve } from 'node:path';
import type { ComponentType } from 'react';
import type { RectResult } from 'react-arkui';
import { render, type TestNode } from 'react-arkui/testing';
import { windowOf, type SurfaceParameter } from '../../../storybook/support/devices';
import { eventually, storyIndex } from '../harness';
import { ENGINES, visitorFor } from '../harness/engines';
import { readPainted, type Painted } from '../harness/painted';

interface Annotations {
  readonly args?: object;
  readonly parameters?: { readonly surface?: SurfaceParameter };
  readonly render?: ComponentType;
}

/** The stories that can be mounted without a browser too: those in one Surface of a known size. */
const STORIES = storyIndex('story')
  .filter(({ tags }) => !tags.includes('needs-browser'))
  .flatMap(({ id, importPath, exportName }) => {
    const module = jest.requireActual<Record<string, Annotations>>(resolve(importPath));
    const [meta, story] = [module.default!, module[exportName]!];
    const Story = (story.render ?? meta.render)!;
    const surface = story.parameters?.surface ?? meta.parameters?.surface;
    if (surface === false || surface === 'fill') return [];
    return [[id, { element: <Story {...meta.args} {...story.args} />, window: windowOf(surface) }] as const];
  });

/** These have no headless layout to be compared with. */
const OTHER_STORIES = storyIndex('story')
  .map(({ id }) => id)
  .filter((id) => !STORIES.some(([each]) => each === id));

function distance(a: RectResult, b: RectResult): number {
  return Math.max(...(['x', 'y', 'width', 'height'] as const).map((key) => Math.abs(a[key] - b[key])));
}

function descendants(node: TestNode): TestNode[] {
  return [node, ...node.children.flatMap(descendants)];
}

/** Pairs each painted element with a node of the same type, lines and place. Describes all that is left over. */
function differences(painted: readonly Painted[], nodes: readonly TestNode[], tolerance: number): string[] {
  const describe = ({ type, rect, lines }: Omit<Painted, 'overflow'>) =>
    `${type} ${JSON.stringify([rect, lines])}`;
  const unpaired = nodes.map(({ type, rect, lines }) => ({ type, rect, lines: lines.filter(Boolean) }));
  const faults: string[] = [];
  for (const element of painted) {
    const index = unpaired.findIndex(
      ({ type, rect, lines }) =>
        type === element.type &&
        distance(rect, element.rect) <= tolerance &&
        lines.join('\n') === element.lines.join('\n'),
    );
    if (index < 0) faults.push(`Only in the browser: ${describe(element)}`);
    else unpaired.splice(index, 1);
    if (element.overflow > 1) faults.push(`Text overflows by ${element.overflow}: ${describe(element)}`);
  }
  // A Span is part of its Text's element.
  const missing = unpaired.filter(({ type, rect }) => type !== 'Span' && rect.width * rect.height > 0);
  return [...faults, ...missing.map((node) => `Only headless: ${describe(node)}`)];
}

afterEach(() => jest.restoreAllMocks());

/** Each engine's last density is tried from right to left. */
const SCREENS = ENGINES.flatMap((engine) =>
  engine.densities.map((density, index, { length }) => ({
    engine,
    density,
    dir: index === length - 1 ? ('Rtl' as const) : ('Ltr' as const),
  })),
);

describe.each(SCREENS)('in $engine.name at density $density, $dir', ({ engine, density, dir }) => {
  const { tour } = visitorFor(engine, { density, globals: { dir } });

  test.each(STORIES)('%s is painted within a physical pixel of its headless layout', async (id, story) => {
    // The Storybook is a production build, so this is where a story's invalid props show.
    const complaints = [jest.spyOn(console, 'warn'), jest.spyOn(console, 'error')];
    const view = render(story.element, { ...story.window, density, dir });
    view.settle();
    expect(complaints.flatMap((spy) => spy.mock.calls)).toEqual([]);

    const page = await tour(id);
    await eventually(async () => {
      const painted = await readPainted(page.driver);
      const top = view.getAllByType(painted[0]!.type).filter((node) => !node.parent);
      expect(differences(painted, top.flatMap(descendants), 1 / density)).toEqual([]);
    });
  });

  test.each(OTHER_STORIES)('%s keeps its text within its boxes', async (id) => {
    const page = await tour(id);
    await eventually(async () => {
      const painted = await readPainted(page.driver);
      expect(painted.filter(({ overflow }) => overflow > 1)).toEqual([]);
    });
  });
});
