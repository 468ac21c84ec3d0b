import fc from 'fast-check';
import { createRef } from 'react';
import { animateTo, TabContent, Tabs, type TabsController } from 'react-arkui';
import { act, cleanup, render, type TestNode, type View } from 'react-arkui/testing';
import { check, ignoreWarnings } from './support/check';
import { anyHistory, printHistory } from './support/edits';
import { moving, TIMINGS } from './support/moving';
import { RemoteControl } from './support/remote-control';
import { anyNumber, build, choose } from './support/trees';

ignoreWarnings();

/** The part of a component that lies within the Lists around it. */
function inView(node: TestNode): number[] {
  const { x, y, width, height } = node.rect;
  let [left, top, right, bottom] = [x, y, x + width, y + height];
  for (let at = node.parent; at; at = at.parent) {
    if (at.type !== 'List') continue;
    const { rect } = at;
    [left, top] = [Math.max(left, rect.x), Math.max(top, rect.y)];
    [right, bottom] = [Math.min(right, rect.x + rect.width), Math.min(bottom, rect.y + rect.height)];
  }
  return [left, top, right - left, bottom - top];
}

/** What has an area. Beyond a List's ends, the length of a group is an estimate that depends on the past. */
function shown(view: View): string[] {
  return view.queryAllById(/./).flatMap((node) => {
    const rect = inView(node).map((part) => Math.round(part * 1e6) / 1e6);
    return rect[2]! > 0 && rect[3]! > 0 ? `${node.id} ${rect.join(' ')} ${node.lines.join('|')}` : [];
  });
}

test('after any edits, moves, resizes and scrolling there and back, the rectangles are those of a fresh mount', () => {
  check(
    fc.tuple(anyHistory, fc.array(anyNumber, { maxLength: 6 })),
    25,
    ([history, moves]) => {
      cleanup();
      const [view, remote] = [render(null), new RemoteControl()];
      history.forEach(({ tree, window }, step) => {
        view.resize(window);
        view.rerender(build(tree, remote));
        if (step > 0 && moves.length > 0) act(() => remote.rewind());
        view.settle();
        const fresh = render(build(tree, new RemoteControl()), window);
        expect(shown(view)).toEqual(shown(fresh));
        fresh.unmount();
        if (step < moves.length) act(() => remote.move(moves[step]!));
      });
    },
    ([history, moves]) => `${printHistory(history)}\n${fc.stringify(moves)}`,
  );
});

test('after any edits with any animations, each cut short by the next, the rectangles settle to those of a fresh mount', () => {
  check(
    fc.tuple(anyHistory, anyNumber),
    20,
    ([history, seed]) => {
      cleanup();
      const view = render(null);
      for (const [step, { tree, window }] of history.entries()) {
        view.resize(window);
        const edit = () => view.rerender(build(tree, moving(seed)));
        if ((seed + step) % 3 === 0) edit();
        else act(() => animateTo(choose(TIMINGS, seed + step), edit));
        view.advance(choose([0, 20, 70], seed >> step));
        expect(view.toSVG()).not.toMatch(/NaN|Infinity/);
      }
      view.settle();
      const { tree, window } = history.at(-1)!;
      const fresh = render(build(tree), window);
      expect(shown(view)).toEqual(shown(fresh));
    },
    ([history, seed]) => `${printHistory(history, moving(seed))}\n${seed}`,
  );
});

test('a size that changes in the middle of a layout reaches the container', () => {
  const tabs = createRef<TabsController>();
  render(
    <Tabs ref={tabs} height="auto" barHeight={50}>
      <TabContent constraintSize={{ minHeight: 500 }} />
      <TabContent constraintSize={{ minHeight: 100 }} />
    </Tabs>,
  );
  act(() => tabs.current!.changeIndex(1));
  // Only in placing its pages does it find that the tall one is still in view.
  expect(tabs.current!.rect.height).toBe(550);
});
