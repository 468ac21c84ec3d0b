/** @jest-environment jsdom */
import { createRef, type ReactNode } from 'react';
import {
  Column,
  LazyForEach,
  List,
  ListItem,
  Scroll,
  Surface,
  TabContent,
  Tabs,
  Text,
  type Scroller,
  type SurfaceProps,
} from 'react-arkui';
import { act, fireEvent, render } from '@testing-library/react';
import { watchConsole } from '../support/console';
import { Box } from '../support/frames';
import { byId, swipeUp, writesTo } from './support/page';

watchConsole();
jest.useFakeTimers();

const ROWS = Array.from({ length: 1000 }, (_, index) => index);

describe('Surfaces on one page', () => {
  const refs = { left: createRef<Scroller>(), right: createRef<Scroller>() };

  function side(name: keyof typeof refs, props: SurfaceProps = {}): ReactNode {
    return (
      <section key={name} data-id={name}>
        <Surface {...props}>
          <Scroll id="scroll" ref={refs[name]} height={100} children={<Box w="50%" h={9000} />} />
          {props.children}
        </Surface>
      </section>
    );
  }

  test('a fling, a resize and an error in one write nothing in the other', () => {
    const [onError, otherOnError] = [jest.fn(), jest.fn()];
    const right = side('right', { onError: otherOnError });
    const page = render([side('left'), right]);
    const broken = <Box onAppear={() => JSON.parse('')} />;
    const writes = writesTo(byId('right'), () => {
      act(() => swipeUp(byId('scroll', byId('left'))).lift());
      act(() => jest.advanceTimersByTime(100));
      page.rerender([side('left', { width: 50, density: 3, dir: 'Rtl', onError, children: broken }), right]);
    });
    expect(refs.left.current!.currentOffset().yOffset).toBeGreaterThan(60);
    expect([writes, onError.mock.calls.length, otherOnError.mock.calls.length]).toEqual([[], 1, 0]);
  });

  test('a fling goes as far when the other is flung and removed meanwhile', () => {
    function distance(disturbed: boolean): number {
      const page = render([side('left'), side('right')]);
      act(() => refs.right.current!.fling(-2000));
      if (disturbed) act(() => refs.left.current!.fling(-500));
      act(() => jest.advanceTimersByTime(100));
      if (disturbed) page.rerender([side('right')]);
      act(() => jest.advanceTimersByTime(5000));
      const { yOffset } = refs.right.current!.currentOffset();
      page.unmount();
      return yOffset;
    }
    expect(distance(true)).toBe(distance(false));
  });

  test('the same Tabs in each has element ids of its own', () => {
    const children = (
      <Tabs>
        <TabContent tabBar="Moss" />
      </Tabs>
    );
    render([side('left', { children }), side('right', { children })]);
    const ids = Array.from(document.querySelectorAll('[id]'), ({ id }) => id);
    expect([ids.length > 0, new Set(ids).size]).toEqual([true, ids.length]);
  });
});

describe('writes to the DOM', () => {
  const column = (first: ReactNode): ReactNode => (
    <Surface>
      <Column width={100} height={700}>
        {first}
        {ROWS.slice(0, 50).map((key) => (
          <Text key={key} height={10}>
            {key}
          </Text>
        ))}
      </Column>
    </Surface>
  );
  const row = (
    <Text width={50} height={10}>
      moss
    </Text>
  );

  test.each<[string, ReactNode, number]>([
    [
      'the same props again',
      <Text width={50} height={10}>
        moss
      </Text>,
      0,
    ],
    [
      'a new colour',
      <Text width={50} height={10} backgroundColor="#f00">
        moss
      </Text>,
      1,
    ],
    [
      'a new width, which also moves it',
      <Text width={60} height={10}>
        moss
      </Text>,
      2,
    ],
    [
      'a new text: the old one goes and the new one comes',
      <Text width={50} height={10}>
        fern
      </Text>,
      2,
    ],
    [
      'a new height, which moves 50 siblings',
      <Text width={50} height={20}>
        moss
      </Text>,
      51,
    ],
  ])('for %s', (_, changed, count) => {
    const page = render(column(row));
    expect(writesTo(page.container, () => page.rerender(column(changed))).length).toBeLessThanOrEqual(count);
  });

  test('a scroll frame moves one transform, and adds and removes only the rows that cross an edge', () => {
    const { container } = render(
      <Surface>
        <List id="list" height={490}>
          <LazyForEach dataSource={ROWS}>
            {(row) => (
              <ListItem height={50}>
                <Text>{row}</Text>
              </ListItem>
            )}
          </LazyForEach>
        </List>
      </Surface>,
    );
    const scrollBy = (deltaY: number): string[] =>
      writesTo(container, () => fireEvent.wheel(byId('list'), { deltaY }))
        .map(({ type }) => type)
        .sort();
    scrollBy(502);
    expect(scrollBy(2)).toEqual(['attributes']);
    expect(scrollBy(50)).toEqual(['attributes', 'childList', 'childList']);
  });
});
