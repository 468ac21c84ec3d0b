import { Column, List, ListItem, Row, Text, TransitionEffect, type SheetOptions } from 'react-arkui';
import type { RenderOptions } from 'react-arkui/testing';
import { open, Opener, tapAt } from './support';

function sheet(options: Partial<SheetOptions> = {}, window?: RenderOptions) {
  const builder = <Row id="content" width="100%" height={150} />;
  return open(
    (shown, show) => <Opener onClick={show} bindSheet={{ id: 'sheet', builder, ...shown, ...options }} />,
    window,
  );
}

describe('a sheet at the bottom', () => {
  test.each([
    [undefined, 772],
    ['MEDIUM', 468],
    ['FIT_CONTENT', 150],
    [300, 300],
    ['50%', 390],
    [5000, 772],
  ] as const)('of height %s is %d high', (height, expected) => {
    const rect = { x: 0, width: 360, height: expected, bottom: 780 };
    expect(sheet({ height }).getById('sheet')).toHaveRect(rect);
  });

  test('leaves the status bar free, and keeps its content above the home bar', () => {
    const safeArea = { top: 40, bottom: 20 };
    expect(sheet({}, { safeArea }).getById('sheet')).toHaveRect({ y: 48, bottom: 780 });
    expect(sheet({ height: 'FIT_CONTENT' }, { safeArea }).getById('content')).toHaveRect({ bottom: 760 });
  });

  test('has its title over its content, and is named by it', () => {
    const view = sheet({ height: 300, title: { title: 'Filter' } });
    expect(view.getByRole('dialog', { name: 'Filter' })).toHaveRect({ y: 480 });
    expect(view.getById('content')).toHaveRect({ y: 480 + 8 + 56 });
  });

  test('closes by its button, the mask and a drag down', () => {
    const view = sheet({ height: 300 });
    const again = (): void => {
      view.settle();
      view.click(view.getById('opener'));
      view.settle();
    };
    view.click(view.getByRole('button', { name: 'Close' }));
    again();
    tapAt(view, 180, 100);
    again();
    view.drag(view.getById('content'), { dy: 200 });
    view.settle();
    expect(view.reasons).toEqual(['CLOSE_BUTTON', 'TOUCH_OUTSIDE', 'SLIDE_DOWN']);
    expect(view.queryById('sheet')).toBeNull();
  });

  test('comes back up if the app keeps it open', () => {
    const view = sheet({ height: 300, onWillDismiss: () => undefined });
    view.drag(view.getById('content'), { dy: 200 });
    view.settle();
    expect(view.getById('sheet')).toHaveRect({ y: 480 });
  });
});

describe('detents', () => {
  const detents = [200, 400, 600];

  test('it follows the finger, and then goes to the nearest', () => {
    const onDetentsDidChange = jest.fn();
    const view = sheet({ detents, onDetentsDidChange });
    const finger = view.pointerDown(view.getById('content'));
    finger.moveBy({ dy: -130 });
    expect(view.getById('sheet')).toHaveRect({ y: 450, bottom: 780 });
    view.advance(200);
    finger.up();
    view.settle();
    expect(view.getById('sheet')).toHaveRect({ y: 380, bottom: 780 });
    expect(onDetentsDidChange.mock.calls).toEqual([[200], [400]]);
  });

  test('a fling goes on to the next', () => {
    const view = sheet({ detents: [200, 700] });
    view.fling(view.getById('content'), { vy: -1200 });
    view.settle();
    expect(view.getById('sheet')).toHaveRect({ height: 700 });
  });

  test('the handle steps through them by a click or an arrow key', () => {
    const view = sheet({ detents });
    const heights = [() => view.click(view.getByLabel('Resize')), 'ArrowUp', 'ArrowDown'].map((step) => {
      if (typeof step === 'string') view.press(step);
      else step();
      view.settle();
      return view.getById('sheet').rect.height;
    });
    expect(heights).toEqual([400, 600, 400]);
  });

  test('detentSelection chooses one', () => {
    expect(sheet({ detents, detentSelection: 600 }).getById('sheet')).toHaveRect({ height: 600 });
  });

  test('it rises to the top before its content scrolls', () => {
    const builder = <Row id="content" width="100%" height={2000} />;
    const view = sheet({ detents, builder });
    view.drag(view.getById('content'), { dy: -450 });
    view.settle();
    expect([view.getById('sheet').rect.y, view.getById('content').rect.y]).toEqual([180, 130]);
  });

  test('a List in it passes on what its nested mode says', () => {
    const builder = (
      <List
        id="list"
        height="100%"
        nestedScroll={{ scrollForward: 'PARENT_FIRST', scrollBackward: 'SELF_FIRST' }}
      >
        <ListItem width="100%" height={2000} />
      </List>
    );
    const view = sheet({ detents, builder });
    view.drag(view.getById('list'), { dy: -450 });
    view.settle();
    expect(view.getById('sheet')).toHaveRect({ height: 600 });
    expect(view.getById('list')).toHaveScrollOffset(50);
  });
});

describe('in a wider window', () => {
  test('it lies in the centre', () => {
    const onTypeDidChange = jest.fn();
    const view = sheet({ onTypeDidChange }, { width: 700, height: 800 });
    expect(view.getById('sheet')).toHaveRect({ x: 110, y: 120, width: 480, height: 560 });
    view.resize({ width: 400 });
    view.settle();
    expect(view.getById('sheet')).toHaveRect({ x: 0, width: 400, bottom: 800 });
    expect(onTypeDidChange.mock.calls).toEqual([['CENTER'], ['BOTTOM']]);
  });

  test('from 840 it is a popup under its component, past a gap and an arrow', () => {
    const view = sheet({}, { width: 1200, height: 800 });
    expect(view.getById('sheet')).toHaveRect({ x: 12, y: 40 + 8 + 8, width: 360, height: 560 });
  });
});

describe('a content cover', () => {
  const builder = (
    <Column id="content" width="100%" height="100%">
      <Text>Map</Text>
    </Column>
  );
  const cover = (options: object = {}, window?: RenderOptions) =>
    open(
      (shown, show) => <Opener onClick={show} bindContentCover={{ builder, ...shown, ...options }} />,
      window,
    );

  test('fills the window, or its safe area', () => {
    const safeArea = { top: 40 };
    expect(cover({}, { safeArea }).getById('content')).toHaveRect({ y: 0, width: 360, height: 780 });
    expect(cover({ enableSafeArea: true }, { safeArea }).getById('content')).toHaveRect({
      y: 40,
      height: 740,
    });
  });

  test('slides down as Back closes it', () => {
    const view = cover();
    view.back();
    view.advance(100);
    expect(view.getById('content').rect.y).toBeGreaterThan(0);
    view.settle();
    expect([view.reasons, view.queryById('content')]).toEqual([['PRESS_BACK'], null]);
  });

  test('without a transition of its own waits for those of its content', () => {
    const transition = TransitionEffect.translate({ x: 320 }).animation({ duration: 320, curve: 'Linear' });
    const view = cover({
      modalTransition: 'NONE',
      builder: <Row id="content" width={360} height={9} transition={transition} />,
    });
    view.back();
    view.advance(160);
    expect(view.getById('content')).toHaveRect({ x: 160 });
    view.settle();
    expect(view.queryByRole('dialog')).toBeNull();
  });
});
