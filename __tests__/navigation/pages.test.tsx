import { StrictMode, useState } from 'react';
import {
  Button,
  CustomDialog,
  NavDestination,
  Navigation,
  NavPathStack,
  Row,
  Scroll,
  Text,
} from 'react-arkui';
import { act, render } from 'react-arkui/testing';
import { App, logged, mount } from './support';

function Counter({ id }: { id: string }) {
  const [count, setCount] = useState(0);
  return <Button id={id} onClick={() => setCount(count + 1)}>{`Count ${count}`}</Button>;
}

describe('a push', () => {
  test('covers the page under it, which Back shows again', () => {
    const view = mount();
    view.push('A', 'B');
    expect([view.shown(), view.getById('B').rect]).toEqual([['B'], { x: 0, y: 0, width: 360, height: 780 }]);
    const steps = [1, 2, 3].map(() => {
      const used = view.back();
      view.settle();
      return [used, ...view.shown()];
    });
    expect(steps).toEqual([
      [true, 'A'],
      [true, 'home'],
      [false, 'home'],
    ]);
    expect(view.queryById('A')).toBeNull();
  });

  test('keeps the state and the scroll offset of what it covers, which takes no input', () => {
    const children = (
      <Scroll id="scroll" height={300}>
        <Row height={900}>
          <Counter id="count" />
        </Row>
      </Scroll>
    );
    const view = mount({ page: (name) => (name === 'A' ? { children } : {}) });
    view.push('A');
    view.drag(view.getById('scroll'), { dy: -250 });
    view.click(view.getById('count'));
    view.push('B');
    expect(view.getAllByRole('button').length).toBe(1);
    view.click(view.getByRole('button', { name: 'Back' }));
    view.settle();
    expect(view.getById('count').text).toBe('Count 1');
    expect(view.getById('scroll')).toHaveScrollOffset(250);
  });

  test('slides in from the end over the old page, and a pop undoes that', () => {
    const view = mount();
    act(() => view.stack.pushPath({ name: 'A' }));
    expect(view.getById('A')).toHaveRect({ x: 360 });
    view.advance(150);
    const [page, home] = [view.getById('A').rect.x, view.getById('home').rect.x];
    expect(page).toBeGreaterThan(0);
    expect(home).toBeCloseTo(-0.2 * (360 - page), 0);
    view.settle();
    act(() => void view.stack.pop());
    expect([view.getById('A').rect.x, view.getById('home').rect.x]).toEqual([0, -72]);
  });

  test.each<[string, (stack: NavPathStack) => void]>([
    ['animated: false', (stack) => stack.pushPath({ name: 'A' }, false)],
    ['disableAnimation', (stack) => [stack.disableAnimation(true), stack.pushPath({ name: 'A' })]],
  ])('with %s is there at once', (_, push) => {
    const view = mount();
    act(() => void push(view.stack));
    expect([view.shown(), view.getById('A').rect.x]).toEqual([['A'], 0]);
  });

  test('before the first frame has no transition', () => {
    const stack = new NavPathStack();
    stack.pushPath({ name: 'A' });
    expect(mount({ stack }).getById('A')).toHaveRect({ x: 0 });
  });

  test('takes the focus, which the pop gives back', () => {
    const view = mount();
    view.click(view.getById('opener'));
    view.settle();
    view.press('Tab');
    expect(view.getByRole('button', { name: 'Back' })).toHaveFocus();
    view.press('Enter');
    view.settle();
    expect(view.getById('opener')).toHaveFocus();
  });

  test('of a name with no page warns, and Back leaves it', () => {
    const view = mount({ navDestination: () => null });
    view.push('X');
    expect(logged.warnings()).toEqual([expect.stringContaining('no navDestination for the page "X"')]);
    expect([view.back(), view.stack.size()]).toEqual([true, 0]);
  });
});

test('pushDestination is fulfilled by a page, and rejected without one', async () => {
  const view = mount({
    navDestination: (name) => (name === 'A' ? <NavDestination /> : <Text>No page</Text>),
  });
  let results: Promise<unknown> | undefined;
  view.go(
    (stack) => (results = Promise.allSettled(['A', 'X'].map((name) => stack.pushDestinationByName(name)))),
  );
  expect(await results).toEqual([
    { status: 'fulfilled' },
    { status: 'rejected', reason: expect.objectContaining({ code: 100006 }) },
  ]);
  expect(view.stack.getAllPathName()).toEqual(['A']);
});

describe('events', () => {
  const NAMES =
    'Ready WillAppear WillShow Shown Active WillHide Inactive Hidden WillDisappear DisAppear'.split(' ');
  let heard: string[] = [];
  const take = () => heard.splice(0).join(' ');
  const page = (name: string) => ({
    mode: name === 'D' ? ('DIALOG' as const) : undefined,
    ...Object.fromEntries(NAMES.map((event) => [`on${event}`, () => heard.push(`${name}.${event}`)])),
  });
  beforeEach(() => (heard = []));

  test('of a push and of a pop', () => {
    const view = mount({ page });
    view.push('A');
    expect(take()).toBe('A.Ready A.WillAppear A.WillShow A.Shown A.Active');
    view.push('B');
    expect(take()).toBe('B.Ready B.WillAppear A.WillHide A.Inactive A.Hidden B.WillShow B.Shown B.Active');
    view.back();
    expect(take()).toBe('B.WillHide B.Inactive B.Hidden B.WillDisappear A.WillShow A.Shown A.Active');
    view.settle();
    expect(take()).toBe('B.DisAppear');
  });

  test('come once in StrictMode', () => {
    const stack = new NavPathStack();
    render(
      <StrictMode>
        <App {...{ stack, page }} />
      </StrictMode>,
    );
    act(() => stack.pushPath({ name: 'A' }));
    expect(take()).toBe('A.Ready A.WillAppear A.WillShow A.Shown A.Active');
  });

  test('under a dialog a page stays shown, but is neither active nor within reach', () => {
    const view = mount({ page });
    view.push('A');
    take();
    view.push('D');
    expect([take(), view.shown()]).toEqual([
      'D.Ready D.WillAppear A.Inactive D.WillShow D.Shown D.Active',
      ['A', 'D'],
    ]);
    expect(view.getAllByRole('heading').map(({ text }) => text)).toEqual(['D']);
  });

  test('a page that is pushed and covered in one frame is never shown', () => {
    mount({ page }).go((stack) => ['A', 'B'].forEach((name) => stack.pushPath({ name })));
    expect(take()).toBe('A.Ready A.WillAppear B.Ready B.WillAppear B.WillShow B.Shown B.Active');
  });

  test('a replaced page goes once the new one covers it', () => {
    const view = mount({ page });
    view.push('A');
    take();
    view.go((stack) => stack.replacePath({ name: 'B' }));
    expect(take()).toMatch(/A.WillDisappear B.WillShow B.Shown B.Active A.DisAppear$/);
  });
});

test('onReady gives the page its parameter and its stack', () => {
  const onReady = jest.fn();
  const view = mount({ page: () => ({ onReady }) });
  view.go((stack) => stack.pushPathByName('A', 7));
  const [{ pathInfo, pathStack }] = onReady.mock.calls[0];
  expect([pathInfo.param, pathStack]).toEqual([7, view.stack]);
});

test('a result reaches the page below, and a singleton hears of its new parameter', () => {
  const [onResult, onNewParam] = [jest.fn(), jest.fn()];
  const view = mount({
    page: (name, param) => ({
      onResult,
      onNewParam,
      title: `${name}${param}`,
      children: <Counter id={`count${name}`} />,
    }),
  });
  view.push('A');
  view.click(view.getById('countA'));
  view.push('B');
  view.go((stack) => stack.pop('saved'));
  view.push('B');
  view.go((stack) => stack.pushPath({ name: 'A', param: 2 }, { launchMode: 'POP_TO_SINGLETON' }));
  expect([onResult.mock.calls, onNewParam.mock.calls]).toEqual([[['saved']], [[2]]]);
  expect([view.getByRole('heading').text, view.getById('countA').text]).toEqual(['A2', 'Count 1']);
});

test.each([
  ['STANDARD', 'Count 1'],
  ['NEW_INSTANCE', 'Count 0'],
] as const)('a pop and a %s push of one name in one frame show %s', (launchMode, text) => {
  const view = mount({ page: () => ({ children: <Counter id="count" /> }) });
  view.push('A');
  view.click(view.getById('count'));
  view.go((stack) => [stack.pop(), stack.pushPath({ name: 'A' }, { launchMode })]);
  expect(view.getById('count').text).toBe(text);
});

test('an interception can send the user elsewhere before a page is built', () => {
  const [built, didShow] = [new Set<string>(), jest.fn()];
  const view = mount({ page: (name) => (built.add(name), {}) });
  view.stack.setInterception({
    willShow: (_, to) =>
      to !== 'navBar' && to.pathInfo.name === 'A' && to.pathStack.replacePath({ name: 'L' }),
    didShow: (from, to) => didShow(from, to !== 'navBar' && to.pathInfo.name),
  });
  view.push('A');
  expect([[...built], view.shown(), didShow.mock.calls]).toEqual([['L'], ['L'], [['navBar', 'L']]]);
});

describe('Back', () => {
  test('can be refused by the page, and Escape is no Back', () => {
    const view = mount({ page: (name) => ({ onBackPressed: () => name === 'B' }) });
    view.push('A');
    view.press('Escape');
    view.push('B');
    expect([view.back(), view.stack.size()]).toEqual([true, 2]);
  });

  test('closes an overlay first', () => {
    const view = mount({ page: () => ({ children: <CustomDialog isShow /> }) });
    view.push('A');
    view.back();
    expect(view.stack.size()).toBe(1);
    view.back();
    expect(view.stack.size()).toBe(0);
  });

  test('pops an inner Navigation first, whose stack knows its parent', () => {
    const inner = new NavPathStack();
    inner.pushPath({ name: 'I' });
    const children = <Navigation stack={inner} navDestination={() => <NavDestination />} />;
    const view = mount({ page: () => ({ children }) });
    view.push('A');
    expect(inner.getParent()).toBe(view.stack);
    view.back();
    expect([inner.size(), view.stack.size()]).toEqual([0, 1]);
  });
});

test('a Navigation that is given another stack shows that one', () => {
  const view = mount();
  view.push('A');
  const other = new NavPathStack();
  other.pushPath({ name: 'B' });
  view.rerender(<App stack={other} />);
  view.settle();
  view.push('C');
  expect([view.shown(), view.queryById('A')]).toEqual([['B'], null]);
});
