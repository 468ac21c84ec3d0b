/** @jest-environment jsdom */
import fc from 'fast-check';
import type { ReactNode } from 'react';
import { List, ListItem, Surface } from 'react-arkui';
import * as headless from 'react-arkui/testing';
import { act, cleanup, render } from '@testing-library/react';
import { POSITIONING } from './support/catalogue';
import { check, ignoreWarnings } from './support/check';
import { anyHistory, printHistory, type Scene } from './support/edits';
import { moving } from './support/moving';
import { paintedRect } from './support/page';
import { RemoteControl } from './support/remote-control';
import { anyNumber, build, choose, type Dressing } from './support/trees';

ignoreWarnings();

function surface({ tree, window }: Scene, dressing?: Dressing): ReactNode {
  return (
    <Surface {...window} reducedMotion>
      {build(tree, dressing)}
    </Surface>
  );
}

/** A scroll bar shows for a while after a change, and then fades. */
const FADING = /(opacity: 0; )?transition: opacity \w+; ?/;
const PLACE = / (left|top|transform): [^;]*;/g;
/** The range that a container gives the browser is in part an estimate, which depends on the past. */
const RANGE = / inset: 0(px)? \S+px \S+px 0(px)?;| clip-path: inset\([^r]*\);/g;

/** A line for each element and text. The ids that tie a tab to its page differ from one mount to the next. */
function outline(node: Node, indent = ''): string[] {
  if (!(node instanceof HTMLElement)) return [indent + JSON.stringify(node.textContent)];
  const attributes = Array.from(node.attributes)
    .filter(({ name }) => !['id', 'aria-controls', 'aria-labelledby'].includes(name))
    .map(({ name, value }) => `${name}=${value.replace(FADING, '').replace(PLACE, '').replace(RANGE, '')}`);
  // A Swiper's track may have moved one way and its pages the other, so only the sum of the places is the same.
  const place = node.style.width ? paintedRect(node).map((part) => Math.round(part * 100) / 100) : [];
  const inside = Array.from(node.childNodes).flatMap((child) => outline(child, `${indent} `));
  return [`${indent}${node.tagName} ${place.join()} ${attributes.sort().join(' ')}`, ...inside];
}

test('after any edits, the elements, their order, their styles and their text are those of a fresh mount', () => {
  check(
    anyHistory,
    8,
    (history) => {
      cleanup();
      const page = render(null);
      for (const scene of history) {
        page.rerender(surface(scene));
        const fresh = render(surface(scene));
        expect(outline(page.container)).toEqual(outline(fresh.container));
        fresh.unmount();
      }
    },
    printHistory,
  );
});

test('once their animations have ended, too', () => {
  jest.useFakeTimers();
  check(
    fc.tuple(anyHistory, anyNumber),
    6,
    ([history, seed]) => {
      cleanup();
      const page = render(null);
      for (const { tree, window } of history) {
        page.rerender(<Surface {...window}>{build(tree, moving(seed))}</Surface>);
        act(() => void jest.advanceTimersByTime(50));
      }
      const fresh = render(surface(history.at(-1)!));
      act(() => void jest.advanceTimersByTime(3000));
      expect(outline(page.container)).toEqual(outline(fresh.container));
    },
    ([history, seed]) => `${printHistory(history, moving(seed))}\n${seed}`,
  );
  jest.useRealTimers();
});

const squeezed = (text: string): string => text.replace(/\s/g, '');

test('after any edits and scrolling, the DOM shows the rectangles and the text of a headless view', () => {
  check(
    fc.tuple(anyHistory, fc.array(anyNumber, { minLength: 1, maxLength: 6 })),
    10,
    ([history, moves]) => {
      cleanup();
      headless.cleanup();
      const [page, view] = [render(null), headless.render(null, { reducedMotion: true })];
      const [inPage, inView] = [new RemoteControl(POSITIONING), new RemoteControl(POSITIONING)];
      history.forEach((scene, step) => {
        page.rerender(surface(scene, inPage));
        headless.act(() => {
          view.resize(scene.window);
          view.rerender(build(scene.tree, inView));
        });
        act(() => inPage.move(choose(moves, step)));
        headless.act(() => inView.move(choose(moves, step)));

        const elements = Array.from(page.container.querySelectorAll<HTMLElement>('[data-id]'));
        const painted = elements.map((element) => ({
          id: element.dataset.id,
          rect: paintedRect(element),
          text: element.dataset.ark === 'Text' ? squeezed(element.textContent) : '',
        }));
        const expected = view.queryAllById(/./).map(({ id, type, rect, lines }) => ({
          id,
          rect: Object.values(rect),
          text: type === 'Text' ? squeezed(lines.join('')) : '',
        }));
        const sized = <Each extends { id?: string; rect: number[] }>(all: Each[]): Each[] =>
          all.filter(({ rect }) => rect[2]! + rect[3]! > 0).sort((a, b) => a.id!.localeCompare(b.id!));
        expect(sized(painted)).toEqual(
          sized(expected).map((each) => ({
            ...each,
            rect: each.rect.map((part) => expect.closeTo(part, 2)),
          })),
        );
      });
    },
    ([history, moves]) => `${printHistory(history, new RemoteControl(POSITIONING))}\n${fc.stringify(moves)}`,
  );
});

test('a divider that comes later lies under the items, as the first ones do', () => {
  const list = (count: number): ReactNode => (
    <Surface>
      <List divider={{ strokeWidth: 1 }}>
        {Array.from({ length: count }, (_, key) => (
          <ListItem key={key} height={9} />
        ))}
      </List>
    </Surface>
  );
  const page = render(list(2));
  page.rerender(list(3));
  expect(outline(page.container)).toEqual(outline(render(list(3)).container));
});
