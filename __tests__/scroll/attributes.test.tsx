import { Column, type ScrollProps } from 'react-arkui';
import { at, captureWarnings, D, flingTravel, scene, SLOP, stretch, to, V } from './scene';

describe('layout', () => {
  test('an unset size wraps the child, and no size passes the parent', () => {
    const { node, update } = scene(
      { width: undefined, height: undefined, padding: 10 },
      { child: <Column width={100} height={50} /> },
    );
    expect(node.rect).toMatchObject({ width: 120, height: 70 });
    update({ height: 5000 });
    expect(node.rect.height).toBe(800);
  });

  test("the child's percentages are of the viewport", () => {
    const { view } = scene({ padding: 20 }, { child: <Column id="content" width="50%" height="200%" /> });
    expect(view.getById('content').rect).toMatchObject({ y: 20, width: 180, height: 720 });
  });

  test.each([
    [undefined, 150],
    ['Top', 0],
    ['Bottom', 300],
  ] as const)('short content with align %s lies at %d', (align, y) => {
    expect(scene({ align }, { length: 100 }).view.getById('content').rect.y).toBe(y);
  });

  test('content that shrinks takes the offset with it, and content that grows does not', () => {
    const { y, update, argsOf } = scene(at(1000));
    update({}, 5000);
    expect(y()).toBe(1000);
    update({}, V + 300);
    expect(y()).toBe(300);
    expect(argsOf('onDidScroll')).toEqual([[0, -700, 'Idle']]);
  });

  test('the offset in vp survives a change of density', () => {
    const { view, y, log } = scene(at(100));
    view.resize({ density: 3 });
    expect([y(), log]).toEqual([100, []]);
  });
});

describe('scrollable', () => {
  test.each([
    [undefined, 0, 60],
    ['Horizontal', 80, 0],
    ['Free', 80, 60],
    ['None', 0, 0],
  ] as const)('%s follows a sideways and an upward drag to (%d, %d)', (scrollable, xOffset, yOffset) => {
    const { view, node, scroller } = scene({ scrollable });
    view.drag(node, { dx: -80 });
    view.drag(node, { dy: -60 });
    expect(scroller.currentOffset()).toEqual({ xOffset, yOffset });
    expect(view.getById('content').rect).toMatchObject({ x: 0 - xOffset, y: 0 - yOffset });
  });

  test('Free moves both ways in one run', () => {
    const { view, node, x, y, names } = scene({ scrollable: 'Free' });
    view.fling(node, { vx: -1000, vy: -1000 });
    view.settle();
    expect(x()).toBeCloseTo(SLOP + flingTravel(1200, 1));
    expect(y()).toBeCloseTo(x());
    expect(names('onScrollStart', 'onScrollStop')).toEqual(['onScrollStart', 'onScrollStop']);
  });

  test('None ignores the Scroller', () => {
    const { call, y } = scene({ scrollable: 'None' });
    call(to(100));
    expect(y()).toBe(0);
  });

  test('a change goes back to 0, and ends the drag that is under way', () => {
    const { view, node, update, scroller, names } = scene(at(100));
    const finger = view.pointerDown(node);
    finger.moveBy({ dy: -50 });
    update({ scrollable: 'Horizontal' });
    finger.moveBy({ dy: -50 });
    finger.up();
    expect(scroller.currentOffset()).toEqual({ xOffset: 0, yOffset: 0 });
    expect(names('onScrollStart', 'onScroll', 'onScrollStop')).toEqual([
      'onScrollStart',
      'onScroll',
      'onScrollStop',
    ]);
  });
});

describe('initialOffset', () => {
  test.each([
    [{ xOffset: 50, yOffset: 120 }, 120],
    [{ yOffset: '25%' }, V / 4],
    [{ yOffset: 99_999 }, D],
  ])('%j starts at %d', (initialOffset, yOffset) => {
    expect(scene({ initialOffset }).scroller.currentOffset()).toEqual({ xOffset: 0, yOffset });
  });

  test('counts for the first layout only', () => {
    const { update, y } = scene(at(120));
    update(at(500), 3000);
    expect(y()).toBe(120);
  });
});

describe('enableScrollInteraction', () => {
  test('false locks out the finger, the wheel and the keys, but not the Scroller', () => {
    const { view, node, call, y } = scene({ enableScrollInteraction: false });
    view.drag(node, { dy: -100 });
    view.wheel(node, { dy: 100 });
    view.press('PageDown');
    expect(y()).toBe(0);
    call(to(70));
    expect(y()).toBe(70);
  });

  test('false takes effect under a finger', () => {
    const { view, node, update, y, names } = scene();
    const finger = view.pointerDown(node);
    finger.moveBy({ dy: -50 });
    update({ enableScrollInteraction: false });
    finger.moveBy({ dy: -50 });
    finger.up();
    expect([y(), names('onScrollStop')]).toEqual([50, ['onScrollStop']]);
  });
});

describe('edgeEffect', () => {
  test.each<[ScrollProps, number, number]>([
    [{}, V + D, 0],
    [{ edgeEffect: 'Fade' }, V + D, 0],
    [{ edgeEffect: 'Spring' }, V + D, -stretch(100)],
    [{ edgeEffect: 'Spring' }, 100, -stretch(100)],
    [{ edgeEffect: 'Spring', edgeEffectOptions: { alwaysEnabled: false } }, 100, 0],
    [{ edgeEffect: 'Spring', edgeEffectOptions: { alwaysEnabled: false } }, V + D, -stretch(100)],
  ])('%j with content of %d is pulled to %d, and comes back', (props, length, pulled) => {
    const { view, node, y } = scene(props, { length });
    view.drag(node, { dy: 100 });
    expect(y()).toBeCloseTo(pulled);
    view.settle();
    expect(y()).toBe(0);
  });
});

describe('right to left', () => {
  const RTL: ScrollProps = { scrollable: 'Horizontal', dir: 'Rtl' };

  test('offset 0 is at the right, and a drag to the right scrolls on', () => {
    const { view, node, x, argsOf } = scene(RTL);
    expect(view.getById('content').rect.x).toBe(-D);
    view.drag(node, { dx: 100 });
    expect([x(), view.getById('content').rect.x]).toEqual([100, 100 - D]);
    expect(argsOf('onScroll')).toEqual([[100, 0]]);
  });

  test('the wheel and the arrows keep their direction on screen', () => {
    const { view, node, x } = scene(RTL);
    view.wheel(node, { dx: -100 });
    view.press('ArrowLeft');
    expect(x()).toBe(140);
  });

  test('a vertical Scroll is not mirrored', () => {
    const { view, node, y } = scene({ dir: 'Rtl' });
    view.drag(node, { dy: -100 });
    expect(y()).toBe(100);
  });
});

test.each([
  ['friction', -1],
  ['friction', 0],
  ['flingSpeedLimit', 0],
  ['scrollable', 'Sideways'],
  ['edgeEffect', 'Wobble'],
  ['scrollBarWidth', '50%'],
  ['scrollBarColor', 'not a colour'],
  ['scrollSnap', 7],
  ['nestedScroll', 'SELF_FIRST'],
  ['initialOffset', { yOffset: NaN }],
])('%s = %j warns once and acts as its default', (name, value) => {
  const warnings = captureWarnings();
  const { view, node, y } = scene({ [name]: value });
  view.fling(node, { vy: -1000 });
  view.settle();
  expect(y()).toBeCloseTo(SLOP + flingTravel(1200, 1));
  expect(warnings).toEqual([expect.stringContaining(name)]);
});
