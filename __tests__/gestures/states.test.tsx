import { Profiler } from 'react';
import { Button, List, ListItem, Toggle, type StateStyles } from 'react-arkui';
import { render, type View } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { Box } from '../support/frames';
import { Pad, showPad } from './support';

const logged = watchConsole();

const WIDTHS: StateStyles = {
  normal: { width: 101 },
  selected: { width: 102 },
  focused: { width: 103 },
  pressed: { width: 104 },
  disabled: { width: 105 },
};

describe('stateStyles', () => {
  test('the strongest state that holds wins, and React renders nothing for it', () => {
    const onRender = jest.fn();
    const toggle = (enabled: boolean) => (
      <Profiler id="" onRender={onRender}>
        <Toggle id="it" width={50} enabled={enabled} stateStyles={WIDTHS} />
      </Profiler>
    );
    const view = render(toggle(true));
    const it = view.getById('it');
    const widths = [it.rect.width];
    const finger = view.pointerDown(it);
    for (const step of [
      () => undefined,
      () => finger.up(),
      () => view.pointerDown(it, { at: { x: 0, y: 300 } }).up(),
      () => view.rerender(toggle(false)),
    ]) {
      step();
      widths.push(it.rect.width);
    }
    expect(widths).toEqual([101, 104, 103, 102, 105]);
    expect(onRender).toHaveBeenCalledTimes(2);
  });

  test('a press outlasts a render, and ends when the finger leaves', () => {
    const { view, pad } = showPad({ stateStyles: { pressed: { height: 150 } } });
    const finger = view.pointerDown(pad);
    view.rerender(<Pad width={180} stateStyles={{ pressed: { height: 160 } }} />);
    finger.moveBy({ dx: 79 });
    expect(pad.rect).toMatchObject({ width: 180, height: 160 });
    finger.moveBy({ dx: 1 });
    expect(pad.rect).toMatchObject({ width: 180, height: 200 });
  });

  test('a change of state follows `animation`', () => {
    const animation = { duration: 1000, curve: 'Linear' } as const;
    const { view, pad } = showPad({ animation, stateStyles: { pressed: { width: 300 } } });
    view.pointerDown(pad);
    view.advance(250);
    expect(pad.rect.width).toBe(225);
  });

  describe('in a List', () => {
    const list = (selected = false) => (
      <List width={200} height={200}>
        <ListItem id="it" height={900} selected={selected} stateStyles={WIDTHS} />
      </List>
    );
    function setUp() {
      const view = render(list());
      const it = view.getById('it');
      return { view, it, widthAfter: (ms: number) => (view.advance(ms), it.rect.width) };
    }

    test('a press shows after 300 ms, until the list scrolls', () => {
      const { view, it, widthAfter } = setUp();
      const finger = view.pointerDown(it);
      expect([widthAfter(299), widthAfter(1)]).toEqual([101, 104]);
      finger.moveBy({ dy: -20 });
      expect(it.rect.width).toBe(101);
    });

    test('a quick tap shows for 64 ms', () => {
      const { view, it, widthAfter } = setUp();
      view.click(it);
      expect([widthAfter(63), widthAfter(1)]).toEqual([104, 101]);
    });

    test('an item is styled as selected', () => {
      const { view, it } = setUp();
      view.rerender(list(true));
      expect(it.rect.width).toBe(102);
    });

    test('an item that is unmounted while it waits leaves no timer', () => {
      const { view, it } = setUp();
      const onTouch = jest.fn();
      view.pointerDown(it);
      view.rerender(<Box id="it" w={9} h={9} onTouch={onTouch} />);
      view.settle();
      view.pointerDown(view.getById('it'));
      expect(onTouch.mock.calls).toMatchObject([[{ timestamp: 0 }]]);
    });
  });

  test('an unknown state is named', () => {
    const { pad } = showPad({ stateStyles: { hovered: {}, normal: { width: 9 } } as StateStyles });
    expect(pad.rect.width).toBe(9);
    expect(logged.warnings()).toEqual([expect.stringMatching(/invalid stateStyles.*hovered/)]);
  });
});

/** The opacity of the black that lies over a background. */
function washOf(view: View): number {
  return Number(/fill="rgba\(0,0,0,([\d.]+)\)" data-part="wash"/.exec(view.toSVG())?.[1] ?? 0);
}

test.each([
  [{}, [0.047, 0.098, 0.047, 0]],
  [{ stateEffect: false }, [0.047, 0.047, 0.047, 0]],
  [{ hoverEffect: 'None' }, [0, 0.098, 0, 0]],
  [{ enabled: false }, [0, 0, 0, 0]],
] as const)(
  'a Button with %j darkens by %j as the mouse comes, presses, lifts and leaves',
  (props, expected) => {
    const view = render(<Button {...props}>Go</Button>);
    const button = view.getByText('Go');
    view.hover(button);
    const washes = [washOf(view)];
    const mouse = view.pointerDown(button, { type: 'mouse' });
    washes.push(washOf(view));
    mouse.up();
    washes.push(washOf(view));
    view.hover(null);
    expect([...washes, washOf(view)]).toEqual(expected);
  },
);

test.each([
  ['Auto', 0],
  ['Highlight', 0.047],
] as const)('hoverEffect %s darkens a box by %d', (hoverEffect, expected) => {
  const { view, pad } = showPad({ hoverEffect });
  view.hover(pad);
  expect(washOf(view)).toBe(expected);
});

test('hoverEffect Scale grows a box by a twentieth in 250 ms, on top of its own scale', () => {
  const { view, pad } = showPad({ hoverEffect: 'Scale', scale: { x: 0.5 } });
  view.hover(pad);
  expect(pad.rect.width).toBe(100);
  view.advance(250);
  view.rerender(<Pad hoverEffect="Scale" scale={{ x: 0.5 }} opacity={0.5} />);
  expect([pad.rect.width, pad.rect.height].map(Math.round)).toEqual([105, 210]);
  view.hover(null);
  view.settle();
  expect(pad.rect.width).toBe(100);
});
