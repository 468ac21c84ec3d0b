import type { ScrollProps, ScrollSnapOptions } from 'react-arkui';
import { at, captureWarnings, D, linear, scene, SLOP, spring, to, V } from './scene';

function restAfterDrag(props: ScrollProps, travel: number, length?: number): number {
  const { view, node, y } = scene(props, { length });
  view.drag(node, { dy: -travel });
  view.settle();
  return y();
}

describe('scrollSnap', () => {
  const STOPS = [300, 900, 1400];
  const BY_300: ScrollProps = { scrollSnap: { snapAlign: 'START', snapPagination: 300 } };

  test.each<[ScrollSnapOptions, number, number]>([
    [{ snapAlign: 'START', snapPagination: 300 }, 149, 0],
    [{ snapAlign: 'START', snapPagination: 300 }, 150, 300],
    [{ snapAlign: 'START', snapPagination: 300 }, 1590, 1500],
    [{ snapAlign: 'START', snapPagination: 300 }, D, D],
    [{ snapAlign: 'CENTER', snapPagination: 300 }, 500, 2 * 300 + (300 - V) / 2],
    [{ snapAlign: 'END', snapPagination: 300 }, 450, 3 * 300 - V],
    [{ snapAlign: 'START', snapPagination: '50%' }, 330, V],
    [{ snapAlign: 'START', snapPagination: STOPS }, 700, 900],
    [{ snapAlign: 'START', snapPagination: STOPS }, 1550, D],
    [{ snapAlign: 'CENTER', snapPagination: STOPS }, 500, (300 + 900 - V) / 2],
    [{ snapAlign: 'END', snapPagination: STOPS }, 600, 900 - V],
    [{ snapAlign: 'START', snapPagination: ['100%', '250%'] }, 800, 2.5 * V],
    [{ snapAlign: 'START', snapPagination: STOPS, enableSnapToStart: false }, 100, 100],
    [{ snapAlign: 'START', snapPagination: STOPS, enableSnapToStart: false }, 400, 300],
    [{ snapAlign: 'START', snapPagination: STOPS, enableSnapToEnd: false }, 1550, 1550],
    [{ snapAlign: 'START', snapPagination: 300, enableSnapToStart: false }, 100, 0],
    [{ snapAlign: 'NONE', snapPagination: 300 }, 100, 100],
    [{ snapAlign: 'START', snapPagination: 0 }, 100, 100],
    [{ snapAlign: 'START' }, 100, 100],
  ])('%j after a drag of %d rests at %d', (scrollSnap, travel, offset) => {
    expect(restAfterDrag({ scrollSnap }, travel)).toBeCloseTo(offset);
  });

  test('a negative length warns, and does not snap', () => {
    const warnings = captureWarnings();
    expect(restAfterDrag({ scrollSnap: { snapAlign: 'START', snapPagination: -5 } }, 100)).toBe(100);
    expect(warnings).toEqual([expect.stringContaining('scrollSnap')]);
  });

  test('a fling springs to the point nearest to where it would have gone, in one run', () => {
    const { view, node, y, names } = scene(BY_300);
    view.fling(node, { vy: -2900 });
    // 1.2 × 2900 / 4.2 = 829.
    view.advance(100);
    expect(y()).toBeCloseTo(900 + spring(228.1, 29.9, SLOP - 900, 3480, 100), 0);
    view.settle();
    expect([y(), names('onScrollStart', 'onScrollStop')]).toEqual([900, ['onScrollStart', 'onScrollStop']]);
  });

  test('a fling that would pass the edge meets the edge effect', () => {
    const { view, node, y, names } = scene({ ...BY_300, edgeEffect: 'Spring' });
    view.fling(node, { vy: -5000 });
    view.settle();
    expect([y(), names('onReachEnd').length]).toEqual([D, 2]);
  });

  test.each([false, true, linear(100)])(
    'scrollTo between points with the animation %j snaps afterwards',
    (animation) => {
      const { view, call, y } = scene(BY_300);
      call(to(520, animation));
      view.settle();
      expect(y()).toBe(600);
    },
  );

  test('new points take effect at once', () => {
    const { view, update, y } = scene(at(520));
    update(BY_300);
    view.settle();
    expect(y()).toBe(600);
  });

  test('a snap that is caught goes on when the finger lifts', () => {
    const { view, node, y } = scene(BY_300);
    view.drag(node, { dy: -200 });
    view.advance(32);
    view.click(node);
    view.settle();
    expect(y()).toBe(300);
  });

  test('a handler that refuses every step does not keep it trying', () => {
    const { view, call, y } = scene({ ...BY_300, onScrollFrameBegin: () => ({ offsetRemain: 0 }) });
    call(to(100));
    view.settle();
    expect(y()).toBe(100);
  });

  test('beats enablePaging', () => {
    expect(restAfterDrag({ ...BY_300, enablePaging: true }, 250)).toBe(300);
  });
});

describe('enablePaging', () => {
  const PAGING: ScrollProps = { enablePaging: true };

  test.each([
    [0, V / 2 - 1, 0],
    [0, V / 2, V],
    [0, 2.5 * V, V],
    [2 * V, -V / 2, V],
  ])('from %d a drag of %d rests at %d', (from, travel, offset) => {
    expect(restAfterDrag({ ...PAGING, ...at(from) }, travel)).toBe(offset);
  });

  test.each([
    [49, V],
    [50, V + 100],
  ])('a last page of 100 after a drag of %d rests at %d', (travel, offset) => {
    expect(restAfterDrag({ ...PAGING, ...at(V) }, travel, 2 * V + 100)).toBe(offset);
  });

  test.each([
    [-990, V],
    [-1000, 2 * V],
    [-8000, 2 * V],
    [1000, 0],
  ])('from the second page a flick at %d vp/s rests at %d', (vy, offset) => {
    const { view, node, y } = scene({ ...PAGING, ...at(V) });
    view.fling(node, { vy });
    view.settle();
    expect(y()).toBe(offset);
  });

  test('a second flick during a turn turns another page', () => {
    const { view, node, y } = scene(PAGING);
    view.fling(node, { vy: -1500 });
    view.advance(150);
    view.fling(node, { vy: -1500 });
    view.settle();
    expect(y()).toBe(2 * V);
  });

  test('a flick out of an overscroll turns one page', () => {
    const { view, node, y } = scene({ ...PAGING, edgeEffect: 'Spring' });
    view.drag(node, { dy: 30 });
    view.fling(node, { vy: -5000 });
    view.settle();
    expect(y()).toBe(V);
  });

  test('a resize during a turn still ends on a page', () => {
    const { view, node, update, y } = scene(PAGING);
    view.fling(node, { vy: -1500 });
    view.advance(50);
    update({ height: 350 });
    view.settle();
    expect(y()).toBe(350);
  });

  test('pages turn the other way from right to left', () => {
    const { view, node, x } = scene({ ...PAGING, scrollable: 'Horizontal', dir: 'Rtl' });
    view.fling(node, { vx: 1500 });
    view.settle();
    expect(x()).toBe(V);
  });
});
