import {
  NavPathStack,
  Row,
  Scroll,
  SideBarContainer,
  Navigation,
  type SideBarContainerProps,
} from 'react-arkui';
import { render, type RenderOptions } from 'react-arkui/testing';
import { mount } from './support';

describe('bars', () => {
  test.each([
    [{}, 0],
    [{ title: 'Trails' }, 112],
    [{ title: { main: 'Trails', sub: 'Near you' } }, 138],
    [{ title: 'Trails', titleMode: 'Mini' }, 56],
    [{ title: { builder: <Row />, height: 'MainWithSub' } }, 82],
    [{ title: { builder: <Row />, height: 40 } }, 40],
    [{ title: 'Trails', hideTitleBar: true }, 0],
    [{ title: 'Trails', titleOptions: { barStyle: 'STACK' } }, 0],
  ] as const)('title bar %# leaves the rest to the content', (props, y) => {
    expect(mount(props).getById('home')).toHaveRect({ y, bottom: 780 });
  });

  test('a page has a back button of 40 and then its title', () => {
    const view = mount({ page: () => ({ children: <Row id="body" width={100} height={10} /> }) });
    view.push('A');
    expect(view.getByRole('button', { name: 'Back' })).toHaveRect({ x: 16, y: 8, width: 40, height: 40 });
    expect(view.getByRole('heading')).toHaveRect({ x: 64 });
    expect(view.getById('body')).toHaveRect({ x: 130, y: 56 });
  });

  const action = jest.fn();
  const items = (count: number) =>
    Array.from({ length: count }, (_, index) => ({
      value: `Item ${index}`,
      icon: 'a.png',
      action: () => action(index),
    }));

  test('of four menu items, the last two go into a menu', () => {
    const view = mount({ title: 'Trails', menus: items(4) }, { reducedMotion: true });
    expect(view.getByRole('button', { name: 'Item 1' })).toHaveRect({ right: 344 - 48, y: 8 });
    view.click(view.getByRole('button', { name: 'More' }));
    view.click(view.getByRole('menuitem', { name: 'Item 3' }));
    expect(action).toHaveBeenLastCalledWith(3);
  });

  test('a tool bar is 56 high, and shares its width among five', () => {
    const view = mount({ toolbarConfiguration: items(6) });
    expect(view.getById('home')).toHaveRect({ bottom: 724 });
    expect(view.getByRole('button', { name: 'More' })).toHaveRect({ x: 288, y: 724, width: 72 });
    view.click(view.getByRole('button', { name: 'Item 2' }));
    expect(action).toHaveBeenLastCalledWith(2);
  });

  test('a finger folds a Free title before the content scrolls, and unfolds it after', () => {
    const onTitleModeChange = jest.fn();
    const view = render(
      <Navigation title="Trails" onTitleModeChange={onTitleModeChange}>
        <Scroll id="scroll" width="100%" height="100%">
          <Row width={100} height={2000} />
        </Scroll>
      </Navigation>,
    );
    const after = (dy: number) => {
      view.drag(view.getById('scroll'), { dy });
      view.settle();
      return view.getById('scroll').rect.y;
    };
    expect(after(-100)).toBe(56);
    expect(view.getById('scroll')).toHaveScrollOffset(44);
    expect([after(44 + 20), after(40)]).toEqual([56, 112]);
    expect(onTitleModeChange.mock.calls).toEqual([['Mini'], ['Full']]);
  });
});

describe('split', () => {
  test('begins at 600, and the pages keep their place in the stack', () => {
    const [onNavigationModeChange, onNavBarStateChange] = [jest.fn(), jest.fn()];
    const view = mount({ onNavigationModeChange, onNavBarStateChange }, { width: 599 });
    view.push('A');
    view.resize({ width: 600 });
    expect(view.getById('home')).toHaveRect({ x: 0, width: 240 });
    expect(view.getById('A')).toHaveRect({ x: 241, width: 359 });
    expect(onNavigationModeChange.mock.calls).toEqual([['Stack'], ['Split']]);
    expect(onNavBarStateChange.mock.calls).toEqual([[false], [true]]);
  });

  test('only a page over another has a back button', () => {
    const view = mount({}, { width: 800 });
    view.push('A');
    expect(view.queryByRole('button', { name: 'Back' })).toBeNull();
    view.push('B');
    expect(view.getByRole('button', { name: 'Back' })).toHaveRect({ x: 241 + 16 });
  });

  test.each([
    [{ navBarWidth: '50%' }, {}, { x: 0, width: 500 }],
    [{ navBarPosition: 'End' }, {}, { x: 760, width: 240 }],
    [{}, { dir: 'Rtl' }, { x: 760, width: 240 }],
    [{ navBarWidth: 100, navBarWidthRange: [200, 300] }, {}, { x: 0, width: 200 }],
    [{ mode: 'Stack' }, {}, { x: 0, width: 1000 }],
  ] as const)('with %j in %j', (props, window, rect) => {
    expect(mount(props, { width: 1000, ...window }).getById('home')).toHaveRect(rect);
  });

  test('the divider is dragged within its range, also by keys', () => {
    const view = mount({}, { width: 1000 });
    view.drag(view.getByRole('separator'), { dx: 500 });
    expect(view.getById('home')).toHaveRect({ width: 400 });
    for (const key of ['Shift+Tab', 'ArrowLeft']) view.press(key);
    expect(view.getById('home')).toHaveRect({ width: 384 });
  });

  test('hideNavBar gives the pages all the room', () => {
    const stack = new NavPathStack();
    stack.pushPath({ name: 'A' });
    const view = mount({ stack, hideNavBar: true }, { width: 800 });
    expect([view.shown(), view.getById('A').rect.width]).toEqual([['A'], 800]);
  });

  test('the placeholder shows until there is a page', () => {
    const view = mount({ splitPlaceholder: <Row id="none" width="100%" height={9} /> }, { width: 800 });
    expect(view.getById('none')).toHaveRect({ x: 241, width: 559 });
    view.push('A');
    expect(view.queryById('none')).toBeNull();
  });
});

describe('SideBarContainer', () => {
  function sideBar(props: SideBarContainerProps = {}, window?: RenderOptions) {
    const view = render(
      <SideBarContainer {...props}>
        <Row id="bar" onClick={() => undefined} accessibilityText="Bar" />
        <Row id="content" />
      </SideBarContainer>,
      { width: 800, ...window },
    );
    const spans = () =>
      ['bar', 'content'].flatMap((id) => [view.getById(id).rect.x, view.getById(id).rect.width]);
    return Object.assign(view, { spans });
  }

  test.each([
    [{}, 800, [0, 240, 241, 559]],
    [{ type: 'Overlay' }, 800, [0, 240, 0, 800]],
    [{ type: 'AUTO' }, 599, [0, 240, 0, 599]],
    [{ type: 'AUTO' }, 600, [0, 240, 241, 359]],
    [{ sideBarPosition: 'End' }, 800, [560, 240, 0, 559]],
    [{ sideBarWidth: 500 }, 800, [0, 280, 281, 519]],
    [{ sideBarWidth: 150, minSideBarWidth: 50, divider: { strokeWidth: 4 } }, 800, [0, 150, 154, 646]],
    [{ sideBarWidth: 280, minContentWidth: 540 }, 800, [0, 260, 261, 539]],
  ] as const)('with %j in %d', (props, width, spans) => {
    expect(sideBar(props, { width }).spans()).toEqual(spans);
  });

  test('its button slides it out of reach, and back', () => {
    const onChange = jest.fn();
    const view = sideBar({ onChange });
    expect(view.getByLabel('Hide the side bar')).toHaveRect({ x: 16, y: 48, width: 24 });
    view.click(view.getByLabel('Hide the side bar'));
    view.advance(100);
    expect(view.spans()[0]).toBeGreaterThan(-240);
    view.settle();
    expect([view.spans(), view.queryByRole('button', { name: 'Bar' })]).toEqual([[-240, 240, 0, 800], null]);
    view.click(view.getByLabel('Show the side bar'));
    expect(onChange.mock.calls).toEqual([[false], [true]]);
  });

  test.each([
    [true, -240],
    [false, 0],
  ])('with autoHide %s a drag far past its narrowest leaves it at %d', (autoHide, x) => {
    const view = sideBar({ autoHide });
    view.drag(view.getByRole('separator'), { dx: -100 });
    view.settle();
    expect(view.getById('bar')).toHaveRect({ x });
  });

  test('when controlled it shows only what its prop says', () => {
    const view = sideBar({ controlled: true });
    view.click(view.getByLabel('Hide the side bar'));
    view.settle();
    expect(view.getById('bar')).toHaveRect({ x: 0 });
  });
});
