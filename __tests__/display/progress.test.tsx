import {
  Badge,
  Column,
  LoadingProgress,
  Progress,
  Row,
  type BadgeProps,
  type ProgressProps,
} from 'react-arkui';
import 'react-arkui/matchers';
import { render, type RenderOptions, type View } from 'react-arkui/testing';
import { watchConsole } from '../support/console';

const logged = watchConsole();

describe('Progress', () => {
  test.each<[ProgressProps, number, number]>([
    [{}, 200, 4],
    [{ style: { strokeWidth: 10 } }, 200, 10],
    [{ type: 'Ring' }, 72, 72],
    [{ type: 'Eclipse', width: 30 }, 30, 30],
    [{ type: 'ScaleRing', height: 50 }, 50, 50],
    [{ type: 'Capsule' }, 200, 28],
  ])('%j in a Column of 200 is %d by %d', (props, width, height) => {
    const view = render(
      <Column width={200}>
        <Progress {...props} />
      </Column>,
    );
    expect(view.getByRole('progressbar')).toHaveRect({ width, height });
  });

  test.each([
    [30, 30],
    [-5, 0],
    [80, 60],
  ])('of %d in 60 has the value %d', (value, shown) => {
    expect(render(<Progress value={value} total={60} />).getByRole('progressbar')).toHaveValue(shown);
  });

  /** Where the straight top edge of the part that is done ends. */
  const doneUpTo = (view: View) =>
    Math.round(Number([...view.toSVG().matchAll(/d="M2 0H([\d.]+)/g)].at(1)?.[1])) + 2;

  test('glides to a new value, unless it is told not to', () => {
    const view = render(<Progress width={200} value={10} />);
    expect(doneUpTo(view)).toBe(20);
    view.rerender(<Progress width={200} value={50} />);
    expect(doneUpTo(view)).toBe(20);
    view.advance(320);
    expect(doneUpTo(view)).toBe(100);
    view.rerender(<Progress width={200} value={100} style={{ enableSmoothEffect: false }} />);
    expect(doneUpTo(view)).toBe(200);
  });

  test('a capsule shows its percentage, and an option that is not built warns', () => {
    const style = { showDefaultPercentage: true, enableScanEffect: true };
    expect(render(<Progress type="Capsule" value={1} total={3} style={style} />).getByText('33%').text).toBe(
      '33%',
    );
    expect(logged.warnings()).toEqual([expect.stringContaining('enableScanEffect')]);
  });
});

describe('LoadingProgress', () => {
  test.each([
    [{}, 100, 100],
    [{ width: 40 }, 40, 40],
    [{ width: 40, height: 60 }, 40, 60],
  ])('%j in a box of 200 by 100 is %d by %d', (props, width, height) => {
    const view = render(
      <Row width={200} height={100}>
        <LoadingProgress {...props} />
      </Row>,
    );
    expect(view.getByRole('progressbar', { name: 'Loading' })).toHaveRect({ width, height });
  });

  test('turns with the clock, and without enableLoading only keeps its room', () => {
    const view = render(<LoadingProgress id="spinner" width={40} />);
    const before = view.toSVG();
    view.advance(300);
    expect(view.toSVG()).not.toBe(before);
    view.rerender(<LoadingProgress id="spinner" width={40} enableLoading={false} />);
    expect([view.toSVG().includes('<path'), view.getById('spinner').rect.height]).toEqual([false, 40]);
  });
});

describe('Badge', () => {
  const badge = (props: BadgeProps, window?: RenderOptions) =>
    render(
      <Badge id="badge" {...props}>
        <Row width={60} height={40} />
      </Badge>,
      window,
    );

  test.each<[BadgeProps, number, number]>([
    [{}, 46, -2],
    [{ position: 'Right' }, 44, 12],
    [{ position: 'Left' }, 0, 12],
    [{ badgePosition: { x: 5, y: 7 } }, 5, 7],
  ])('%j has the size of its child, and a mark at %d, %d', (props, x, y) => {
    const view = badge({ count: 3, ...props });
    expect(view.getById('badge')).toHaveRect({ x: 0, width: 60, height: 40 });
    expect(view.getByText('3')).toHaveRect({ x, y, width: 16, height: 16 });
  });

  test('mirrors in RTL', () => {
    expect(badge({ count: 3 }, { dir: 'Rtl' }).getByText('3')).toHaveRect({ x: 300 - 2 });
  });

  test.each<[BadgeProps, string[]]>([
    [{ count: 0 }, []],
    [{ count: 100 }, ['99+']],
    [{ count: 10, maxCount: 9 }, ['9+']],
    [{ value: 'New' }, ['New']],
    [{ value: '' }, ['']],
    [{ count: 1, style: { badgeSize: 0 } }, []],
  ])('%j shows %j', (props, texts) => {
    expect(
      badge(props)
        .queryAllByType('Text')
        .map(({ text }) => text),
    ).toEqual(texts);
  });
});
