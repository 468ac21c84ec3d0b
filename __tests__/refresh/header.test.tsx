import { watchConsole } from '../support/console';
import { Box } from '../support/frames';
import { setUp } from './support';

watchConsole();

test('the spinner shows only with a pull, and rests in the middle of it', () => {
  const { view, pull } = setUp();
  const spinner = view.getByType('Refresh.Spinner');
  expect(spinner.rect.height).toBe(0);
  pull(200).up();
  view.settle();
  // Half of what the pull has beyond 85.35% of its height.
  expect(spinner.rect).toEqual({ x: 164, y: 18, width: 32, height: 32 });
});

test.each([
  [false, true],
  [true, false],
])('with reducedMotion %s, that the comet goes round is %s', (reducedMotion, moves) => {
  const { view, setRefreshing } = setUp({}, { reducedMotion });
  setRefreshing(true);
  view.settle();
  const before = view.toSVG();
  view.advance(300);
  expect(view.toSVG() !== before).toBe(moves);
});

test('promptText lies under the spinner, and makes the resting place 96', () => {
  const { view, pull, top } = setUp({ promptText: 'Fetching' });
  pull(190).up();
  view.settle();
  expect(top()).toBe(0);
  pull(192).up();
  view.settle();
  expect([top(), view.getByText('Fetching').rect.y]).toEqual([96, 64]);
});

test.each([
  ['without a height has that of the pull', {}, { y: 0, height: 40 }],
  ['with a height ends where the content starts', { h: 70 }, { y: -30, height: 70 }],
  ['keeps its least height', { constraintSize: { minHeight: 50 } }, { y: -10, height: 50 }],
])('a builder %s', (_, props, rect) => {
  const { view, pull } = setUp({ builder: <Box id="header" w={60} {...props} />, promptText: 'Unused' });
  pull(80);
  expect(view.getById('header').rect).toEqual({ x: 150, width: 60, ...rect });
  expect(view.queryByText('Unused')).toBeNull();
});

test('a pull runs no solver in the content', () => {
  const { view, pull } = setUp();
  const finger = pull(20);
  const { measured } = view.stats();
  finger.moveBy({ dy: 100 });
  expect(view.stats().measured).toBe(measured);
});
