import { createRef } from 'react';
import {
  Column,
  Row,
  Scroll,
  ScrollBar,
  type Scroller,
  type ScrollBarProps,
  type ScrollProps,
} from 'react-arkui';
import { act, render } from 'react-arkui/testing';
import { at, D, scene, to, V } from './scene';

describe("a Scroll's own thumb", () => {
  const TRAVEL = V - (V * V) / (V + D);
  const ON_THUMB = { x: V - 6, y: 20 };

  test.each<[ScrollProps, 'mouse' | 'touch', { x: number; y: number }, number]>([
    [{}, 'mouse', ON_THUMB, (40 * D) / TRAVEL],
    [{ scrollBar: 'On' }, 'touch', ON_THUMB, (40 * D) / TRAVEL],
    [{ dir: 'Rtl' }, 'mouse', { x: 6, y: 20 }, (40 * D) / TRAVEL],
    [{ scrollBarWidth: 30 }, 'mouse', { x: V - 30, y: 20 }, (40 * D) / TRAVEL],
    [{}, 'mouse', { x: V - 30, y: 20 }, 0],
    [{}, 'mouse', { x: V - 6, y: 200 }, 0],
    [{ scrollBar: 'Off' }, 'mouse', ON_THUMB, 0],
    [{ enableScrollInteraction: false }, 'mouse', ON_THUMB, 0],
  ])('with %j, a %s at %j that moves by 40 scrolls by %d', (props, type, place, offset) => {
    const { view, node, y } = scene(props);
    view.pointerDown(node, { type, at: place }).moveBy({ dy: 40 });
    expect(y()).toBeCloseTo(offset);
  });

  test('is at least 48 long', () => {
    const { view, node, y } = scene({}, { length: V + 1e6 });
    view.pointerDown(node, { type: 'mouse', at: { x: V - 6, y: 47 } }).moveBy({ dy: (V - 48) / 2 });
    expect(y()).toBeCloseTo(5e5);
  });

  test('never overscrolls, and waits at the end for the pointer to come back', () => {
    const { view, node, y } = scene({ edgeEffect: 'Spring' });
    const mouse = view.pointerDown(node, { type: 'mouse', at: ON_THUMB });
    mouse.moveBy({ dy: TRAVEL + 100 });
    mouse.moveBy({ dy: -100 });
    expect(y()).toBeCloseTo(D);
  });

  test.each([
    [1999, 100 + (40 * D) / TRAVEL],
    [2000, 60],
  ])('is there for a finger until it fades: after %d ms the drag ends at %d', (wait, offset) => {
    const { view, node, y } = scene(at(100));
    view.advance(wait);
    view.pointerDown(node, { at: { x: V - 6, y: 50 } }).moveBy({ dy: 40 });
    expect(y()).toBeCloseTo(offset);
  });

  test('leaves a tap that trembles to what lies under it', () => {
    const onClick = jest.fn();
    const { view, node } = scene({ scrollBar: 'On', onClick });
    const finger = view.pointerDown(node, { at: ON_THUMB });
    finger.moveBy({ dy: 2 });
    finger.up();
    expect(onClick).toHaveBeenCalledTimes(1);
  });
});

describe('<ScrollBar>', () => {
  /** The thumb is 100 long, so it has 300 to move in. */
  function withBar(props: Partial<ScrollBarProps> = {}) {
    const ref = createRef<Scroller>();
    const app = (key: string | null) => (
      <Row>
        <ScrollBar scroller={ref} height={V} {...props}>
          <Column id="thumb" width={20} height={100} />
        </ScrollBar>
        {key && (
          <Scroll key={key} ref={ref} width={200} height={V} scrollBar="Off">
            <Column width={200} height={V + D} />
          </Scroll>
        )}
      </Row>
    );
    const view = render(app('first'));
    return { view, app, ref, thumb: view.getById('thumb') };
  }

  test('its child follows the offset', () => {
    const { ref, thumb } = withBar();
    act(() => to(D / 4)(ref.current!));
    expect(thumb.rect).toEqual({ x: 0, y: 75, width: 20, height: 100 });
  });

  test.each([
    [{}, D / 2],
    [{ state: 'Off' }, 0],
    [{ direction: 'Horizontal' }, 0],
  ] as const)('with %j a drag of its child over half the track scrolls to %d', (props, offset) => {
    const { view, ref, thumb } = withBar(props);
    view.drag(thumb, { dy: 150 });
    expect(ref.current!.currentOffset().yOffset).toBeCloseTo(offset);
  });

  test('follows its ref to another container, and outlives it', () => {
    const { view, app, ref, thumb } = withBar();
    act(() => to(D)(ref.current!));
    view.rerender(app('second'));
    act(() => to(D / 2)(ref.current!));
    expect(thumb.rect.y).toBe(150);
    const finger = view.pointerDown(thumb);
    view.rerender(app(null));
    finger.moveBy({ dy: 50 });
    finger.up();
    expect(thumb.rect.y).toBe(0);
  });
});
