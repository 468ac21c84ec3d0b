import { Column, curves, Row, Text, type AnimateParam } from 'react-arkui';
import { watchConsole } from '../support/console';
import { Box } from '../support/frames';
import { drawn, LINEAR, mount } from './support';

const logged = watchConsole();

const bar = (animation: AnimateParam, options = {}) =>
  mount(100, (w) => <Box id="bar" w={w} h={10} animation={animation} />, options);

/** The widths of a bar that grows from 100 to 200, after each of these times. */
function widthsAt(animation: AnimateParam, times: number[]): number[] {
  const app = bar(animation);
  app.show(200);
  return times.map((time, index) => (app.view.advance(time - (times[index - 1] ?? 0)), app.rect('bar')[2]!));
}

test.each<[string, AnimateParam, number[], number[]]>([
  ['a duration', LINEAR, [0, 250, 1000, 1100], [100, 125, 200, 200]],
  ['the defaults: 1000 ms, easing in and out', {}, [500, 1000], [150, 200]],
  ['a delay', { ...LINEAR, delay: 200 }, [200, 700, 1200], [100, 150, 200]],
  ['a negative delay', { ...LINEAR, delay: -400 }, [0, 600], [140, 200]],
  ['a tempo', { ...LINEAR, tempo: 2 }, [250, 500], [150, 200]],
  ['iterations', { ...LINEAR, iterations: 2 }, [900, 1300, 2000], [190, 130, 200]],
  ['Alternate', { ...LINEAR, iterations: 3, playMode: 'Alternate' }, [300, 1300, 2300], [130, 170, 130]],
  ['Reverse', { ...LINEAR, playMode: 'Reverse' }, [300, 1000], [170, 200]],
  ['AlternateReverse', { ...LINEAR, iterations: 2, playMode: 'AlternateReverse' }, [300, 1300], [170, 130]],
  ['steps', { curve: curves.stepsCurve(4, true) }, [240, 260, 990], [100, 125, 175]],
  ['a curve as text', { curve: 'steps(2, start)' }, [10, 510], [150, 200]],
  ['a curve of its own', { curve: curves.customCurve((t) => t * t) }, [500], [125]],
  ['no duration', { duration: 0 }, [0], [200]],
  ['no tempo', { tempo: 0 }, [0], [200]],
  ['no iterations', { iterations: 0 }, [0], [200]],
])('follows %s', (_, animation, times, widths) => {
  expect(widthsAt(animation, times)).toEqual(widths);
});

test('a critically damped spring has 1 − (1 + ωt)e^(−ωt) of its way behind it, whatever the duration', () => {
  const [width] = widthsAt({ duration: 1, curve: curves.interpolatingSpring(0, 1, 100, 20) }, [200]);
  expect(width).toBeCloseTo(200 - 100 * 3 * Math.exp(-2), 1);
});

test('nothing is animated on mounting', () => {
  expect(bar(LINEAR).rect('bar')[2]).toBe(100);
});

test('what it pushes and what it holds travel with it, and no solver runs meanwhile', () => {
  const app = mount(100, (w) => (
    <Row>
      <Box w={w} h={10} animation={LINEAR}>
        <Box id="inside" w={20} h={10} />
      </Box>
      <Box id="beside" w={10} h={10} />
    </Row>
  ));
  app.show(200);
  const { measured } = app.view.stats();
  app.view.advance(500);
  expect([app.rect('inside')[0], app.rect('beside')[0]]).toEqual([65, 150]);
  expect(app.view.stats().measured).toBe(measured);
});

test('keyed children that change places travel', () => {
  const app = mount(['a', 'b'], (ids) => (
    <Column>
      {ids.map((id) => (
        <Box key={id} id={id} w={10} h={100} animation={LINEAR} />
      ))}
    </Column>
  ));
  app.show(['b', 'a']);
  app.view.advance(300);
  expect([app.rect('a')[1], app.rect('b')[1]]).toEqual([30, 70]);
});

test('opacity, colours, radii and borders are blended', () => {
  const app = mount(false, (on) => (
    <Text
      id="it"
      width={100}
      height={100}
      animation={LINEAR}
      opacity={on ? 0.5 : 1}
      backgroundColor={on ? '#0000C8' : '#C80000'}
      fontColor={on ? '#006400' : '#000000'}
      borderRadius={on ? 20 : 0}
      border={{ width: on ? 8 : 0, color: on ? '#640000' : '#000000' }}
    >
      Larch
    </Text>
  ));
  app.show(true);
  app.view.advance(500);
  expect(['opacity', 'fill', 'rx'].map((name) => drawn(app.view, 'it', name))).toEqual([
    '0.75',
    'rgb(100,0,100)',
    '10',
  ]);
  expect(app.view.toSVG()).toContain('fill="rgb(0,50,0)"');
  expect(app.view.toSVG()).toContain('width="100" height="4" fill="rgb(50,0,0)"');
});

test('a colour that fades in keeps its hue', () => {
  const app = mount<string | undefined>(undefined, (color) => (
    <Box id="it" w={9} h={9} backgroundColor={color} animation={LINEAR} />
  ));
  app.show('#FF0000');
  app.view.advance(400);
  expect(drawn(app.view, 'it', 'fill')).toBe('rgba(255,0,0,0.4)');
});

test('a tap lands on what is painted there', () => {
  const onClick = jest.fn();
  const app = mount(0, (x) => (
    <Box id="stage" w={300} h={20} alignContent="Start">
      <Box w={20} h={20} offset={{ x }} animation={LINEAR} onClick={onClick} />
    </Box>
  ));
  app.show(200);
  app.view.advance(500);
  for (const x of [10, 210, 105]) app.view.pointerDown(app.view.getById('stage'), { at: { x, y: 10 } }).up();
  expect(onClick.mock.calls).toEqual([[expect.objectContaining({ x: 5, windowX: 105 })]]);
});

test('an interrupted one goes on from where it is', () => {
  const app = bar(LINEAR);
  app.show(200);
  app.view.advance(500);
  app.show(50);
  expect(app.rect('bar')[2]).toBe(150);
  app.view.advance(500);
  expect(app.rect('bar')[2]).toBe(100);
});

test('an interrupted spring keeps its speed', () => {
  const app = bar({ curve: curves.springMotion() });
  const step = () =>
    -app.view.getById('bar').rect.width + (app.view.advance(1), app.view.getById('bar').rect.width);
  app.show(300);
  app.view.advance(100);
  const before = step();
  app.show(100);
  expect(before).toBeGreaterThan(0.5);
  expect(step()).toBeCloseTo(before, 1);
});

test('onFinish is called once, when the time is up', () => {
  const onFinish = jest.fn();
  const app = mount(1, (n) => (
    <Box w={n} h={n} opacity={1 / n} animation={{ ...LINEAR, delay: 100, onFinish }} />
  ));
  app.show(2);
  app.view.advance(1099);
  expect(onFinish).not.toHaveBeenCalled();
  app.view.settle();
  expect(onFinish).toHaveBeenCalledTimes(1);
});

test('settle() does not wait for an endless one', () => {
  const app = bar({ ...LINEAR, iterations: -1 });
  app.show(200);
  app.view.settle();
  app.view.advance(5250);
  expect(app.rect('bar')[2]).toBe(125);
});

test('with reduced motion it ends at once, and still finishes', () => {
  const onFinish = jest.fn();
  const app = bar({ ...LINEAR, delay: 500, onFinish }, { reducedMotion: true });
  app.show(200);
  expect([app.rect('bar')[2], onFinish.mock.calls.length]).toEqual([200, 1]);
});

test('a component that is removed half way never finishes, and leaves nothing to wait for', () => {
  const onFinish = jest.fn();
  const app = mount(100, (w) => w > 0 && <Box w={w} h={1} animation={{ duration: 3_600_000, onFinish }} />);
  app.show(200);
  app.show(0);
  app.view.settle();
  expect(onFinish).not.toHaveBeenCalled();
});

test.each<[object, string, number]>([
  [{ duration: 'long', curve: 'Linear' }, 'the default for duration', 125],
  [{ duration: -5 }, 'a duration of 0', 200],
  [{ duration: 500, curve: 'Wobbly' }, 'the default for curve', 150],
])('%j falls back with a warning', (animation, repair, width) => {
  expect(widthsAt(animation, [250])).toEqual([width]);
  expect(logged.warnings()).toEqual([
    expect.stringMatching(new RegExp(`id="bar"> got an invalid animation.*${repair}`)),
  ]);
});
