import { type ReactElement } from 'react';
import { Image, Scroll } from 'react-arkui';
import { render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';

watchConsole();

const PICTURE = { width: 200, height: 100 };

test.each<[string, ReactElement, number[], number[]]>([
  ['both sides', <Image width={30} height={40} />, [30, 40], [30, 40]],
  ['a width', <Image width={60} />, [60, 0], [60, 30]],
  ['a height', <Image height={60} />, [0, 60], [120, 60]],
  ['a clamped side', <Image width={60} constraintSize={{ maxHeight: 10 }} />, [60, 0], [60, 10]],
  ['no size', <Image />, [0, 0], [360, 780]],
  [
    'no size in a Scroll',
    <Scroll>
      <Image />
    </Scroll>,
    [0, 0],
    [360, 180],
  ],
  ['fitOriginalSize', <Image fitOriginalSize />, [0, 0], [100, 50]],
])('%s, before and after loading', (_, element, before, after) => {
  const view = render(element, { density: 2 });
  const image = view.getByType(Image);
  expect([image.rect.width, image.rect.height]).toEqual(before);
  view.loadImage(image, PICTURE);
  expect([image.rect.width, image.rect.height]).toEqual(after);
});

test('it reports loading and failing', () => {
  const [onComplete, onError] = [jest.fn(), jest.fn()];
  const view = render(<Image id="a" src="fern.png" width={60} onComplete={onComplete} onError={onError} />);
  view.loadImage(view.getById('a'), PICTURE);
  view.loadImage(view.getById('a'), null);
  expect([onComplete.mock.calls, onError.mock.calls]).toEqual([[[PICTURE]], [[]]]);
  expect(view.getById('a').rect.height).toBe(0);
});

test('it keeps its room for the next picture, and gives it up for none', () => {
  const view = render(<Image id="a" src="fern.png" width={60} />);
  view.loadImage(view.getById('a'), PICTURE);
  view.rerender(<Image id="a" src="moss.png" width={60} />);
  expect(view.getById('a').rect.height).toBe(30);
  view.rerender(<Image id="a" width={60} />);
  expect(view.getById('a').rect.height).toBe(0);
});
