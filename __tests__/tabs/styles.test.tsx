import {
  BottomTabBarStyle,
  SubTabBarStyle,
  TabContent,
  type TabContentProps,
  type TabsProps,
} from 'react-arkui';
import type { View } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { places, setUp } from './support';

watchConsole();

function styled(barOf: (name: string) => TabContentProps['tabBar'], props?: TabsProps) {
  const children = Array.from('ABC', (name) => <TabContent key={name} id={name} tabBar={barOf(name)} />);
  return setUp({ ...props, children });
}

/** The frames of the marks in one colour. */
function painted(view: View, color: string): number[][] {
  const shapes = view
    .toSVG()
    .match(/<rect [^>]*>/g)!
    .filter((shape) => shape.includes(`fill="${color}"`));
  return shapes.map((shape) =>
    ['x', 'y', 'width', 'height'].map((name) => Number(RegExp(` ${name}="(.*?)"`).exec(shape)?.[1] ?? 0)),
  );
}

const RED = 'rgb(255,0,0)';

describe('the divider', () => {
  const divider = { strokeWidth: 2, color: RED, startMargin: 10, endMargin: 30 };

  test.each<[TabsProps, number[], object]>([
    [{}, [10, 56, 320, 2], { y: 58, height: 542 }],
    [{ dir: 'Rtl' }, [30, 56, 320, 2], { y: 58, height: 542 }],
    [{ barPosition: 'End' }, [10, 542, 320, 2], { y: 0, height: 542 }],
    [{ vertical: true }, [56, 10, 2, 560], { x: 58, width: 302 }],
    [{ barOverlap: true }, [10, 56, 320, 2], { y: 0, height: 600 }],
  ])('with %j lies at %j', (props, line, page) => {
    const { view } = setUp({ divider, ...props });
    expect(painted(view, RED)).toEqual([line]);
    expect(view.getById('A').rect).toMatchObject(page);
  });
});

describe('SubTabBarStyle', () => {
  test('draws its indicator under the selected label', () => {
    const { view, choose } = styled((name) =>
      SubTabBarStyle.of(name).indicator({ color: RED, width: 30, height: 4 }),
    );
    choose('B');
    const { x, y, width, height } = view.getByText('B').rect;
    expect(painted(view, RED)).toEqual([[x + width / 2 - 15, y + height + 8, 30, 4]]);
  });

  test('as a board fills the selected tab', () => {
    const { view } = styled((name) =>
      new SubTabBarStyle(name).selectedMode('BOARD').indicator({ color: RED }),
    );
    expect(painted(view, RED)).toEqual([[0, 0, 120, 56]]);
  });

  test('gives a tab its padding, its id and its font', () => {
    const { view } = styled(
      (name) =>
        (name === 'A'
          ? SubTabBarStyle.of(name)
          : SubTabBarStyle.of(name)
              .padding({ left: 30 })
              .labelStyle({ font: { size: 32 } })
        ).id(`tab${name}`),
      { barMode: 'Scrollable' },
    );
    const indent = (name: string) => view.getByText(name).rect.x - view.getById(`tab${name}`).rect.x;
    expect([indent('A'), indent('B')]).toEqual([8, 30]);
    expect(view.getByText('B').rect.height).toBeGreaterThan(36);
  });
});

describe('BottomTabBarStyle', () => {
  const bottom = (name: string) => BottomTabBarStyle.of(`${name}.png`, name);

  test('makes the bar 48 high or 96 wide, with an icon of 24 above the text', () => {
    const { view } = styled(bottom, { barPosition: 'End' });
    const icon = view.getAllByType('Image')[0]!.rect;
    expect([view.getById('A').rect.height, icon]).toEqual([552, { x: 48, y: 555, width: 24, height: 24 }]);
    expect(view.getByText('A').rect.y).toBe(583);
    expect(styled(bottom, { vertical: true }).view.getById('A').rect.x).toBe(96);
  });

  test.each([
    ['HORIZONTAL', 300, true],
    ['AUTO', 360, true],
    ['AUTO', 312, false],
  ] as const)('with %s in a bar of %d, that the text is beside the icon is %s', (mode, barWidth, beside) => {
    const { view } = styled((name) => bottom(name).layoutMode(mode), { barWidth });
    expect(view.getByText('A').rect.x - view.getAllByType('Image')[0]!.rect.x === 32).toBe(beside);
  });

  test('follows verticalAlign', () => {
    const { view } = styled((name) => bottom(name).verticalAlign('Top'), { barHeight: 80 });
    expect(view.getAllByType('Image')[0]!.rect.y).toBe(0);
  });

  test.each([
    [undefined, { C: 0 }],
    [200, { A: 0 }],
  ])('with an animationDuration of %s, a click shows %j at once', (animationDuration, expected) => {
    const { view } = styled(bottom, { animationDuration });
    view.click(view.getByText('C'));
    expect(places(view)).toEqual(expected);
  });
});

test('{ icon, text } shows both in the plain bar, and { text } is a label', () => {
  const { view } = styled((name) => (name === 'A' ? { icon: 'a.png', text: name } : { text: name }));
  expect(view.getAllByType('Image').map(({ rect }) => rect)).toEqual([
    { x: 48, y: 7, width: 24, height: 24 },
  ]);
  expect(view.getByText('B').rect).toEqual(setUp().view.getByText('B').rect);
});
