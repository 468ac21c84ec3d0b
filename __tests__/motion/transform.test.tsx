import { Column, matrix4, type CommonProps } from 'react-arkui';
import { render } from 'react-arkui/testing';
import { Box } from '../support/frames';
import { drawn, LINEAR, mount } from './support';

/** A box of 100 × 40 at (100, 100), whose centre is at (150, 120). */
const scene = (props: CommonProps) => (
  <Column id="stage" padding={100} alignItems="Start">
    <Box id="it" w={100} h={40} alignContent="TopStart" {...props}>
      <Box id="corner" w={10} h={10} />
    </Box>
    <Box id="next" w={10} h={10} />
  </Column>
);

test.each<[string, CommonProps, number[]]>([
  ['scale', { scale: { x: 2, y: 0.5 } }, [50, 110, 200, 20]],
  ['scale about a corner', { scale: { x: 2, y: 2, centerX: 0, centerY: '100%' } }, [100, 60, 200, 80]],
  ['a right angle', { rotate: { angle: '90deg' } }, [130, 70, 40, 100]],
  ['a right angle about a corner', { rotate: { angle: 90, centerX: 0, centerY: 0 } }, [60, 100, 40, 100]],
  ['a turn about y', { rotate: { y: 1, angle: 60 } }, [125, 100, 50, 40]],
  ['scale and then rotate', { scale: { x: 2 }, rotate: { angle: 90 } }, [130, 20, 40, 200]],
  [
    'a matrix, step by step',
    { transform: matrix4.identity().translate({ x: 10 }).scale({ x: 2 }) },
    [70, 100, 200, 40],
  ],
])('%s gives the box around it, and moves nothing else', (_, props, rect) => {
  const app = mount(0, () => scene(props), { density: 1 });
  expect([app.rect('it'), app.rect('next')]).toEqual([rect, [100, 140, 10, 10]]);
});

test('with perspective, the edge that comes nearer grows', () => {
  // The edge comes 50 sin 30° = 25 nearer, from 100 away.
  const { rect } = render(scene({ rotate: { y: 1, angle: 30, perspective: 100 } })).getById('it');
  expect(rect.height).toBeCloseTo((40 * 100) / 75);
});

test('what is inside turns with it, at any density', () => {
  const view = render(scene({ rotate: { angle: 90 } }), { density: 2 });
  expect(view.getById('corner').rect).toEqual({ x: 160, y: 70, width: 10, height: 10 });
  expect(drawn(view, 'it', 'transform')).toBe('matrix(0 1 -1 0 270 -30)');
});

test('a tap has to hit the shape, and is told its place in it', () => {
  const onClick = jest.fn();
  const view = render(scene({ rotate: { angle: 90 }, onClick }));
  for (const at of [
    { x: 105, y: 120 },
    { x: 165, y: 75 },
  ])
    view.pointerDown(view.getById('stage'), { at }).up();
  expect(onClick.mock.calls).toEqual([[expect.objectContaining({ x: 5, y: 5, windowX: 165 })]]);
});

test('what is scaled to nothing takes no taps', () => {
  const onClick = jest.fn();
  const view = render(scene({ scale: { x: 0, y: 0 }, onClick }));
  view.click(view.getById('it'));
  expect(onClick).not.toHaveBeenCalled();
});

test.each<[string, CommonProps]>([
  ['an angle', { rotate: { angle: 180 } }],
  ['a matrix', { transform: matrix4.identity().rotate({ z: 1, angle: 180 }) }],
])('%s that is animated turns, and does not shrink', (_, turned) => {
  const app = mount<CommonProps>({}, (props) => scene({ ...props, animation: LINEAR }));
  app.show(turned);
  app.view.advance(500);
  expect(app.rect('it')).toEqual([130, 70, 40, 100]);
});
