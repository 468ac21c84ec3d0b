import { Row, Scroll, TabContent, Tabs, type TabsProps } from 'react-arkui';
import { act, render, type TestNode } from 'react-arkui/testing';
import { pages, setUp, tabOf } from './support';

function frame({ rect }: TestNode): number[] {
  return [rect.x, rect.y, rect.width, rect.height];
}

test.each<[TabsProps, number[], number[]]>([
  [{}, [0, 0, 120, 56], [0, 56, 360, 544]],
  [{ barPosition: 'End' }, [0, 544, 120, 56], [0, 0, 360, 544]],
  [{ vertical: true }, [0, 0, 56, 200], [56, 0, 304, 600]],
  [{ vertical: true, barPosition: 'End' }, [304, 0, 56, 200], [0, 0, 304, 600]],
  [{ dir: 'Rtl' }, [240, 0, 120, 56], [0, 56, 360, 544]],
  [{ dir: 'Rtl', vertical: true }, [304, 0, 56, 200], [0, 0, 304, 600]],
  [{ barHeight: 40, barWidth: 300 }, [30, 0, 100, 40], [0, 40, 360, 560]],
  [{ barHeight: '10%', barWidth: '50%' }, [90, 0, 60, 60], [0, 60, 360, 540]],
  [{ vertical: true, barWidth: 100, barHeight: 300 }, [0, 150, 100, 100], [100, 0, 260, 600]],
  [{ barHeight: 601, barWidth: 361 }, [0, 0, 120, 56], [0, 56, 360, 544]],
  [{ barHeight: 0 }, [0, 0, 120, 0], [0, 0, 360, 600]],
  [{ barOverlap: true }, [0, 0, 120, 56], [0, 0, 360, 600]],
  [{ barOverlap: true, barPosition: 'End' }, [0, 544, 120, 56], [0, 0, 360, 600]],
  [{ width: 320, height: 220, padding: 10 }, [10, 10, 100, 56], [10, 66, 300, 144]],
])('with %j the first tab is at %j and its page at %j', (props, tab, content) => {
  const { view } = setUp(props);
  expect([frame(tabOf(view, 'A')), frame(view.getById('A'))]).toEqual([tab, content]);
});

test('follows the window', () => {
  const { view, changes } = setUp({ index: 2 });
  view.resize({ width: 600, height: 300, density: 2 });
  expect(frame(tabOf(view, 'C'))).toEqual([400, 0, 200, 56]);
  expect([frame(view.getById('C')), changes()]).toEqual([[0, 56, 600, 244], []]);
});

test("'auto' wraps the bar and the current page", () => {
  const children = [100, 250].map((size, at) => (
    <TabContent key={size} tabBar={'AB'[at]}>
      <Row width={size} height={size} />
    </TabContent>
  ));
  const { tabs, choose } = setUp({ height: 'auto', children });
  expect(frame(tabs)).toEqual([0, 0, 360, 156]);
  choose('B');
  expect(frame(tabs)).toEqual([0, 0, 360, 306]);
  expect(frame(setUp({ vertical: true, width: 'auto', children }).tabs)).toEqual([0, 0, 156, 600]);
});

test('is one viewport long in a Scroll', () => {
  const view = render(
    <Scroll width={300} height={400}>
      <Tabs id="tabs">{pages('AB')}</Tabs>
    </Scroll>,
  );
  expect(frame(view.getById('tabs'))).toEqual([0, 0, 300, 400]);
});

test('a bar that overlaps the pages takes the click', () => {
  const onClick = jest.fn();
  const children = [<TabContent key="A" tabBar="A" onClick={onClick} />, ...pages('B')];
  const { choose, changes } = setUp({ barOverlap: true, children });
  choose('B');
  expect([changes(), onClick.mock.calls]).toEqual([[1], []]);
});

test('a label that is too long is cut to its tab', () => {
  const children = [<TabContent key="long" tabBar="Mountains, rivers and deserts" />, ...pages('BC')];
  const label = setUp({ children }).view.getByText(/Mountains/);
  expect(label.rect.width).toBeLessThanOrEqual(120);
  expect(label.lines).toEqual([expect.stringMatching(/…$/)]);
});

describe('a scrollable bar', () => {
  function withTabs(count: number, props?: TabsProps) {
    const children = Array.from({ length: count }, (_, at) => (
      <TabContent key={at} tabBar={<Row id={`tab${at}`} width={100} height={100} />} />
    ));
    const set = setUp({
      barMode: 'Scrollable',
      barHeight: props?.vertical ? undefined : 100,
      children,
      ...props,
    });
    return { ...set, tab: (at: number) => set.view.getById(`tab${at}`) };
  }

  test('centres tabs that fit', () => {
    expect(withTabs(2).tab(0).rect.x).toBe(80);
  });

  test('pads a label by 16 on each side', () => {
    const { view } = setUp({ barMode: 'Scrollable' });
    expect(tabOf(view, 'A').rect.width - view.getByText('A').rect.width).toBeCloseTo(32, 0);
  });

  test('scrolls without turning the page', () => {
    const { view, tab, changes } = withTabs(10);
    view.drag(tab(1), { dx: -250 });
    view.settle();
    expect([tab(3).rect.x, changes()]).toEqual([50, []]);
  });

  test.each<[TabsProps, 'x' | 'y', number]>([
    [{ index: 5 }, 'x', 130],
    [{ index: 1 }, 'x', 100],
    [{ index: 9 }, 'x', 260],
    [{ index: 5, dir: 'Rtl' }, 'x', 130],
    [{ index: 9, dir: 'Rtl' }, 'x', 0],
    [{ index: 5, vertical: true }, 'y', 250],
  ])('with %j starts with that tab as near its middle as it can be', (props, axis, start) => {
    expect(withTabs(10, props).tab(props.index ?? 0).rect[axis]).toBe(start);
  });

  test('glides to the tab that is turned to', () => {
    const { view, tab, controller } = withTabs(10);
    act(() => controller.changeIndex(6));
    expect(tab(6).rect.x).toBe(600);
    view.settle();
    expect(tab(6).rect.x).toBe(130);
  });
});
