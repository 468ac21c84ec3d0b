import { createRef, useState, type ReactNode } from 'react';
import {
  Button,
  List,
  ListItem,
  ListItemGroup,
  Swiper,
  type ListProps,
  type Scroller,
  type SwipeActionItem,
  type SwipeActionOptions,
} from 'react-arkui';
import { act, render, type RenderOptions } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { Box } from '../support/frames';

const logged = watchConsole();

const actions = (id: string, w = 100) => <Box id={id} w={w} h={40} />;

function item(index: number, swipeAction: SwipeActionOptions | undefined): ReactNode {
  return (
    <ListItem key={index} id={`item${index}`} swipeAction={swipeAction}>
      <Box id={`c${index}`} w={300} h={60} />
    </ListItem>
  );
}

const BOTH = (index: number): SwipeActionOptions => ({
  start: actions(`s${index}`, 80),
  end: actions(`e${index}`),
});

/** A List of 300 × 300, with ten items of 300 × 60. */
function setUp(
  optionsOf: (index: number) => SwipeActionOptions | undefined = BOTH,
  props?: ListProps,
  options?: RenderOptions,
) {
  const ref = createRef<Scroller>();
  const app = (of: typeof optionsOf) => (
    <List id="list" ref={ref} width={300} height={300} {...props}>
      {Array.from({ length: 10 }, (_, index) => item(index, of(index)))}
    </List>
  );
  const view = render(app(optionsOf), { width: 300, ...options });
  const hold = (dx: number, index = 0) => {
    const finger = view.pointerDown(view.getById(`item${index}`));
    finger.moveBy({ dx });
    return finger;
  };
  return {
    view,
    hold,
    scroller: ref.current!,
    update: (of: typeof optionsOf) => view.rerender(app(of)),
    x: (index = 0) => view.getById(`c${index}`).rect.x,
    swipe(dx: number, index = 0) {
      hold(dx, index).up();
      view.settle();
    },
  };
}

/** An end side that logs its events. Its action area starts at 100 + 56. */
function watched(more?: SwipeActionItem, edgeEffect?: SwipeActionOptions['edgeEffect']) {
  const log: string[] = [];
  const end: SwipeActionItem = {
    builder: actions('end'),
    onAction: () => log.push('action'),
    onEnterActionArea: () => log.push('enter'),
    onExitActionArea: () => log.push('exit'),
    onStateChange: (state) => log.push(state),
    ...more,
  };
  return {
    ...setUp((index) => (index === 0 ? { end, edgeEffect } : undefined)),
    events: () => log.splice(0),
  };
}

describe('a swipe', () => {
  test('brings the actions in beside the content, centred on the item', () => {
    const { view, hold, x } = setUp();
    expect(view.getById('e0').rect.width).toBe(0);
    const finger = hold(-30);
    expect([x(), view.getById('e0').rect]).toEqual([-30, { x: 270, y: 10, width: 100, height: 40 }]);
    finger.moveBy({ dx: 50 });
    expect([x(), view.getById('s0').rect.x, view.getById('e0').rect.width]).toEqual([20, -60, 0]);
    expect(view.getById('item0').rect).toEqual({ x: 0, y: 0, width: 300, height: 60 });
  });

  test.each([
    [[-25], 0],
    [[-26], -100],
    [[21], 80],
    [[-100, 25], -100],
    [[-100, 26], 0],
    [[-100, 150], 80],
  ])('by %j rests at %d, as a quarter of the actions decides', (swipes, expected) => {
    const { swipe, x } = setUp();
    for (const dx of swipes) swipe(dx);
    expect(x()).toBe(expected);
  });

  test('faster than 1200 px/s opens and closes from anywhere', () => {
    const { view, x } = setUp();
    for (const [vx, expected] of [
      [-1100, 0],
      [-1300, -100],
      [1100, -100],
      [1300, 0],
    ]) {
      view.fling(view.getById('item0'), { vx });
      view.settle();
      expect(x()).toBe(expected);
    }
  });

  test('past the actions is damped and stretches them, or with None stops', () => {
    const { view, hold, x } = setUp();
    hold(-150).moveBy({ dx: -150 });
    // 200 further at 0.6 is 120, which the 200 that are left damp to 200 × 120 / 320.
    expect([x(), view.getById('e0').rect]).toMatchObject([-175, { x: 125, width: 175 }]);

    const stiff = setUp((index) => ({ ...BOTH(index), edgeEffect: 'None' }));
    const finger = stiff.hold(-250);
    expect(stiff.x()).toBe(-100);
    finger.moveBy({ dx: 10 });
    expect(stiff.x()).toBe(-90);
  });

  test('is mirrored in RTL, and onOffsetChange tells the move on screen', () => {
    const offsets: number[] = [];
    const onOffsetChange = (offset: number) => offsets.push(offset);
    const { view, swipe, x } = setUp(
      (index) => ({ ...BOTH(index), onOffsetChange }),
      {},
      { dir: 'Rtl', density: 2 },
    );
    swipe(60);
    expect([x(), view.getById('e0').rect.x, offsets[0], offsets.at(-1)]).toEqual([100, 0, 60, 100]);
  });

  test('runs up and down in a horizontal List', () => {
    const { view } = setUp(BOTH, { listDirection: 'Horizontal' });
    view.drag(view.getById('item0'), { dy: -30 });
    view.settle();
    expect([view.getById('c0').rect.y, view.getById('e0').rect]).toEqual([
      -40,
      { x: 100, y: 20, width: 100, height: 40 },
    ]);
  });

  test('toward a side that has nothing is left to the container around the List', () => {
    const onChange = jest.fn();
    const view = render(
      <Swiper index={1} loop={false} width={300} height={300} onChange={onChange}>
        <Box />
        <List>{item(0, { end: actions('end') })}</List>
      </Swiper>,
    );
    view.drag(view.getById('item0'), { dx: 200 });
    view.settle();
    expect(onChange).toHaveBeenCalledWith(0);
  });

  test('uncovers a button that can be clicked', () => {
    const onClick = jest.fn();
    const { view, swipe } = setUp((index) =>
      index ? undefined : { end: <Button onClick={onClick}>Pin</Button> },
    );
    swipe(-50);
    view.click(view.getByText('Pin'));
    expect(onClick).toHaveBeenCalledTimes(1);
  });

  test('jumps under reducedMotion', () => {
    const { hold, x } = setUp(BOTH, {}, { reducedMotion: true });
    hold(-40).up();
    expect(x()).toBe(-100);
  });
});

describe('the action area', () => {
  // 56 past the actions takes a travel of 200 × 56 / 144 / 0.6 = 129.6.
  test('tells of entering and leaving, and runs nothing once it is left', () => {
    const { view, hold, events, x } = watched();
    const finger = hold(-229);
    expect(events()).toEqual([]);
    finger.moveBy({ dx: -1 });
    finger.moveBy({ dx: -20 });
    finger.moveBy({ dx: 21 });
    finger.up();
    view.settle();
    expect([x(), events()]).toEqual([-100, ['enter', 'exit', 'EXPANDED']]);
  });

  test('runs onAction on release, and the item slides out in 400 ms', () => {
    const { view, hold, events, x, swipe } = watched();
    hold(-230).up();
    expect(events()).toEqual(['enter', 'ACTIONING', 'action']);
    view.advance(400);
    expect(x()).toBe(-300);
    swipe(20);
    expect([x(), events()]).toEqual([0, ['COLLAPSED']]);
  });

  test('is where None stops, and needs no builder', () => {
    const { hold, events, x } = watched({ builder: undefined, actionAreaDistance: '40vp' }, 'None');
    const finger = hold(-200);
    expect(x()).toBe(-40);
    finger.up();
    expect(events()).toEqual(['enter', 'ACTIONING', 'action']);
  });

  test.each([0, 200])('does not exist at a distance of %d', (actionAreaDistance) => {
    const { swipe, events } = watched({ actionAreaDistance });
    swipe(-5000);
    expect(events()).toEqual(['EXPANDED']);
  });

  test('runs nothing for a drag that is cancelled', () => {
    const { hold, events } = watched();
    hold(-250).cancel();
    expect(events()).toEqual(['enter', 'exit', 'EXPANDED']);
  });

  test('lets the app remove the item, which leaves no motion behind', () => {
    function App() {
      const [all, setAll] = useState([0, 1]);
      return <List>{all.map((index) => item(index, { end: { onAction: () => setAll([1]) } }))}</List>;
    }
    const view = render(<App />);
    view.drag(view.getById('item0'), { dx: -200 });
    expect([view.queryById('item0'), view.getById('c1').rect]).toMatchObject([null, { x: 0, y: 0 }]);
  });
});

describe('an open item', () => {
  test('closes when another is swiped, also in another group', () => {
    const view = render(
      <List>
        <ListItemGroup>{item(0, BOTH(0))}</ListItemGroup>
        <ListItemGroup>{item(1, BOTH(1))}</ListItemGroup>
      </List>,
    );
    for (const id of ['item0', 'item1']) {
      view.drag(view.getById(id), { dx: -50 });
      view.settle();
    }
    expect([view.getById('c0').rect.x, view.getById('c1').rect.x]).toEqual([0, -100]);
  });

  test.each(['drag', 'wheel'] as const)('closes when a %s scrolls the List', (input) => {
    const { view, swipe, x } = setUp();
    swipe(-50, 2);
    view[input](view.getById('list'), { dy: input === 'drag' ? -20 : 20 });
    view.settle();
    expect(x(2)).toBe(0);
  });

  test('closes by closeAllSwipeActions, which calls back when it has', () => {
    const { view, swipe, scroller, x } = setUp();
    const onFinish = jest.fn();
    swipe(-50);
    act(() => scroller.closeAllSwipeActions({ onFinish }));
    view.advance(50);
    expect(onFinish).not.toHaveBeenCalled();
    view.settle();
    act(() => scroller.closeAllSwipeActions({ onFinish }));
    expect([x(), onFinish.mock.calls]).toEqual([0, [[]]]);
  });

  test('stays open through a render, follows the length of its actions, and closes without them', () => {
    const { swipe, update, x } = setUp();
    swipe(-50);
    update(BOTH);
    expect(x()).toBe(-100);
    update((index) => ({ end: actions(`e${index}`, 130) }));
    expect(x()).toBe(-130);
    update(() => undefined);
    expect(x()).toBe(0);
  });
});

describe('the keyboard', () => {
  const withButton = (index: number) => ({
    end: (
      <Button id={`b${index}`} width={100}>
        Pin
      </Button>
    ),
  });

  test.each(['Escape', 'ArrowRight'])(
    'opens with an arrow and focuses the actions, and %s goes back',
    (key) => {
      const { view, x } = setUp(withButton);
      view.press('Tab');
      view.press('Tab');
      view.press('ArrowLeft');
      view.settle();
      expect([x(), view.focused?.id]).toEqual([-100, 'b0']);
      view.press(key);
      view.settle();
      expect([x(), view.focused?.id]).toEqual([0, 'item0']);
    },
  );

  test('runs the action with Delete', () => {
    const { view, events } = watched();
    for (const key of ['Tab', 'Tab', 'Delete', 'Delete']) view.press(key);
    expect(events()).toEqual(['ACTIONING', 'action']);
  });
});

test('an invalid option warns, and the rest stands', () => {
  const { swipe, x } = setUp((index) =>
    index ? undefined : { end: actions('end'), edgeEffect: 'Fade' as never },
  );
  expect(logged.warnings()).toEqual([expect.stringContaining('the default for edgeEffect')]);
  swipe(-50);
  expect(x()).toBe(-100);
});
