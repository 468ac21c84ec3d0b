import { createRef } from 'react';
import { Circle, Ellipse, Line, Path, Polygon, Polyline, Rect, Row, type NodeHandle } from 'react-arkui';
import 'react-arkui/matchers';
import { render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';

const logged = watchConsole();

const pathIn = (svg: string) => /<path [^>]*>/.exec(svg)?.[0];

test.each([
  [<Circle id="shape" />, 0, 0],
  [<Ellipse id="shape" width={30} padding={2} />, 30, 4],
  [<Line id="shape" startPoint={[40, 5]} endPoint={[10, '20vp']} />, 40, 20],
  [
    <Polyline
      id="shape"
      points={[
        [5, 30],
        [25, 10],
      ]}
      height={8}
    />,
    25,
    8,
  ],
  [<Polygon id="shape" />, 0, 0],
])('shape %# has its size', (shape, width, height) => {
  expect(render(shape).getById('shape')).toHaveRect({ width, height });
});

test.each([
  ['M10 10 L50 20 30 40Z', 50, 40],
  ['m10 10 20 0 0 20z h70', 80, 30],
  ['M0,0V60H24', 24, 60],
  ['M0 0Q40 80 20 0', 40, 80],
  ['M0 40a20 20 0 0 0 40 0', 40, 60],
  ['M0 40a20 20 0 0 1 40 0', 40, 40],
  ['M20 0a20 20 0 1 1 -20 20', 40, 40],
  ['M0 0a1 1 0 0040 0', 40, 20],
])('the Path %s reaches to %d, %d pixels', (commands, width, height) => {
  const view = render(<Path id="shape" commands={commands} />, { density: 2 });
  expect(view.getById('shape')).toHaveRect({ width: width / 2, height: height / 2 });
});

test.each(['10 10', 'M0 0L5', 'M0 0z 5', '"><script>'])('the Path %s warns, and is empty', (commands) => {
  expect(pathIn(render(<Path width={9} height={9} commands={commands} />).toSVG())).toContain('d=""');
  expect(logged.warnings()).toEqual([expect.stringContaining('invalid commands')]);
});

test('a Circle lies in the middle of its box, black and without a line', () => {
  const path = pathIn(render(<Circle width={40} height={20} />).toSVG());
  expect(path).toMatch(/d="M20 0a10 10 .*fill="rgba?\(0, ?0, ?0/);
  expect(path).not.toContain(' stroke=');
});

test('the radii of a Rect shrink until they fit, and its line is in pixels', () => {
  const view = render(<Rect width={40} height={20} radius={50} stroke="#f00" strokeWidth={3} />, {
    density: 2,
  });
  expect(pathIn(view.toSVG())).toMatch(/d="M20 0H60a20 20 .*stroke-width="6"/);
});

test('Circle and Rect take a ref as components, and with new are shapes to clip by', () => {
  const ref = createRef<NodeHandle>();
  const shapes = [new Circle(), new Rect({ radius: 4 })];
  render(
    <Row>
      <Circle ref={ref} width={10} height={10} clip={shapes[0]} />
      <Rect clip={shapes[1]} />
    </Row>,
  );
  expect([ref.current?.rect.width, shapes[0] instanceof Circle, { ...shapes[1] }]).toEqual([
    10,
    true,
    { shape: 'Rect', radius: 4 },
  ]);
});
