import {
  Button,
  Column,
  Menu,
  MenuItem,
  MenuItemGroup,
  Row,
  Scroll,
  Text,
  type PopupOptions,
} from 'react-arkui';
import { render, within, type RenderOptions } from 'react-arkui/testing';
import { open, Opener, tapAt } from './support';

const BUBBLE = <Row width={60} height={30} />;

describe('a popup', () => {
  function popup(options: Partial<PopupOptions>, position = { x: 130, y: 300 }, window?: RenderOptions) {
    return open(
      (shown, show) => (
        <Opener
          onClick={show}
          position={position}
          bindPopup={{ id: 'popup', builder: BUBBLE, ...shown, ...options }}
        />
      ),
      window,
    );
  }

  // The component is at 130 to 230 by 300 to 340. The gap and the arrow take 16.
  test.each([
    ['Bottom', 150, 356],
    ['BottomLeft', 130, 356],
    ['TopRight', 170, 254],
    ['Left', 54, 305],
    ['RightBottom', 246, 310],
  ] as const)('placed %s lies at %d, %d', (placement, x, y) => {
    expect(popup({ placement }).getById('popup')).toHaveRect({ x, y, width: 60, height: 30 });
  });

  test('mirrors in RTL', () => {
    const view = popup({ placement: 'Left' }, { x: 130, y: 300 }, { dir: 'Rtl' });
    expect(view.getById('popup')).toHaveRect({ x: 246 });
  });

  test('flips where it has no room, and slides to stay 12 inside the window', () => {
    const view = popup({ builder: <Row width={200} height={30} /> }, { x: 260, y: 720 });
    expect(view.getById('popup')).toHaveRect({ right: 348, bottom: 704 });
  });

  test('without an arrow keeps only its gap, and moves by its offset', () => {
    const view = popup({ enableArrow: false, targetSpace: 4, offset: { x: 10, y: 1 } });
    expect(view.getById('popup')).toHaveRect({ x: 160, y: 345 });
  });

  test('follows its component through a scroll', () => {
    const view = render(
      <Scroll id="scroll" height="100%" width="100%">
        <Column height={2000} padding={{ top: 300 }}>
          <Opener bindPopup={{ id: 'popup', isShow: true, mask: false, builder: BUBBLE }} />
        </Column>
      </Scroll>,
    );
    view.wheel(view.getById('scroll'), { dy: 100 });
    view.settle();
    expect(view.getById('popup')).toHaveRect({ y: 256 });
  });

  test('a message is a tooltip, which a tap outside closes', () => {
    const onStateChange = jest.fn();
    const view = popup({ builder: undefined, message: 'Saved', onStateChange });
    expect(within(view.getByRole('tooltip')).getByText('Saved').rect.y).toBe(356 + 12);
    tapAt(view, 10, 10);
    expect(onStateChange.mock.calls).toEqual([[{ isVisible: true }], [{ isVisible: false }]]);
  });

  test('a button acts and closes it', () => {
    const action = jest.fn();
    const view = popup({ builder: undefined, message: 'Delete?', primaryButton: { value: 'Yes', action } });
    view.click(view.getByText('Yes'));
    expect([action.mock.calls.length, view.reasons]).toEqual([1, ['CLOSE_BUTTON']]);
  });
});

describe('a menu', () => {
  const chosen: string[] = [];
  beforeEach(() => void (chosen.length = 0));
  const items = ['Copy', 'Move', 'Share'].map((value) => ({
    value,
    enabled: value !== 'Move',
    action: () => chosen.push(value),
  }));
  const menu = (builder: unknown = items) =>
    open(() => <Opener position={{ x: 20, y: 100 }} bindMenu={{ id: 'panel', builder: builder as never }} />);

  test('opens at a click, under its component, with rows of 48', () => {
    const view = menu();
    expect(view.getByRole('menu')).toHaveRect({ x: 20, y: 148, width: 144, height: 3 * 48 + 8 });
    expect(view.getByRole('menuitem', { name: 'Share' })).toHaveRect({ x: 24, width: 136, y: 248 });
  });

  test('closes as an item is chosen, but not at a disabled one', () => {
    const view = menu();
    view.click(view.getByText('Move'));
    view.click(view.getByText('Share'));
    view.settle();
    expect([chosen, view.queryByRole('menu'), view.focused?.id]).toEqual([['Share'], null, 'opener']);
  });

  test('the arrow keys go round the items that are enabled, and Enter chooses', () => {
    const view = menu();
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp', 'Enter']) view.press(key);
    expect(chosen).toEqual(['Share']);
  });

  test('all items are as wide as the widest, in groups too', () => {
    const view = menu(
      <Menu>
        <MenuItem content="A" />
        <MenuItemGroup header="More">
          <MenuItem>
            <Row width={200} />
          </MenuItem>
          <MenuItem content="B" />
        </MenuItemGroup>
      </Menu>,
    );
    expect(view.getAllByRole('menuitem').map(({ rect }) => rect.width)).toEqual([224, 224, 224]);
  });

  test('an item with a tick reports each change', () => {
    const onChange = jest.fn();
    const view = menu(
      <Menu>
        <MenuItem content="Hidden files" selectIcon selected onChange={onChange} />
      </Menu>,
    );
    view.click(view.getByRole('menuitemcheckbox', { checked: true }));
    expect(onChange.mock.calls).toEqual([[false]]);
  });

  describe('with a submenu', () => {
    const nested = (
      <Menu id="outer">
        <MenuItem
          content="Sort"
          builder={
            <Menu id="inner">
              <MenuItem content="Name" onClick={() => chosen.push('Name')} />
            </Menu>
          }
        />
      </Menu>
    );

    test('that opens beside its item, and a choice in it closes both', () => {
      const view = menu(nested);
      view.click(view.getByText('Sort'));
      view.settle();
      expect(view.getById('inner')).toHaveRect({ x: 160 + 8, y: 152 });
      view.click(view.getByText('Name'));
      view.settle();
      expect([chosen, view.queryById('outer'), view.focused?.id]).toEqual([['Name'], null, 'opener']);
    });

    test('the arrow keys go in and out', () => {
      const view = menu(nested);
      view.press('ArrowRight');
      expect(view.getByRole('menuitem', { name: 'Name' })).toHaveFocus();
      view.press('ArrowLeft');
      view.settle();
      expect(view.queryById('inner')).toBeNull();
      expect(view.getByRole('menuitem', { name: 'Sort' })).toHaveFocus();
    });
  });

  describe('for a context', () => {
    const page = (options: object = {}) =>
      render(<Button id="card" width={200} height={200} bindContextMenu={{ builder: items, ...options }} />, {
        reducedMotion: true,
      });

    test('opens where the right button is pressed', () => {
      const view = page();
      view.rightClick(view.getById('card'), { at: { x: 30, y: 50 } });
      expect(view.getByRole('menu')).toHaveRect({ x: 30, y: 50 });
    });

    test('opens where a finger rests, and by the keyboard', () => {
      const view = page();
      view.longPress(view.getById('card'));
      expect(view.getByRole('menu')).toHaveRect({ x: 100, y: 100 });
      view.back();
      view.press('Tab');
      if (!view.focused) view.press('Tab');
      view.press('Shift+F10');
      expect(view.getByRole('menu')).toHaveRect({ x: 12, y: 208 });
    });

    test('a long press that opens it is no click', () => {
      const onClick = jest.fn();
      const view = render(<Button id="card" onClick={onClick} bindContextMenu={{ builder: items }} />);
      view.longPress(view.getById('card'));
      view.settle();
      expect([onClick.mock.calls, view.getAllByRole('menuitem').length]).toEqual([[], 3]);
    });

    test('heeds only its responseType', () => {
      const view = page({ responseType: 'RightClick' });
      view.longPress(view.getById('card'));
      expect(view.queryByRole('menu')).toBeNull();
    });
  });
});

describe('overlay and background', () => {
  test('lie in the frame, and take no room', () => {
    const view = render(
      <Column
        id="card"
        margin={10}
        overlay={{ builder: <Row id="over" width={20} height={20} />, align: 'BottomEnd', offset: { x: -5 } }}
        background={<Row id="under" width={300} height={10} />}
      >
        <Row width={100} height={50} />
      </Column>,
    );
    expect(view.getById('card')).toHaveRect({ x: 10, y: 10, width: 100, height: 50 });
    expect(view.getById('over')).toHaveRect({ x: 85, y: 40 });
    expect(view.getById('under')).toHaveRect({ x: -90, y: 30 });
    expect(view.getById('card').children.map(({ type }) => type)).toEqual(['Row', 'Aside', 'Aside']);
  });

  test('text over a Text is not part of it', () => {
    const view = render(
      <Text id="word" width={200} height={40} overlay="New">
        Fern
      </Text>,
    );
    expect([view.getById('word').lines, view.getByText('New').rect.x]).toEqual([['Fern'], 0]);
  });

  test('an overlay stays while its container scrolls, and takes clicks', () => {
    const onClick = jest.fn();
    const view = render(
      <Scroll id="scroll" height={200} overlay={<Button id="top" onClick={onClick} width={50} />}>
        <Row width={100} height={900} />
      </Scroll>,
    );
    view.drag(view.getById('scroll'), { dy: -80 });
    view.click(view.getById('top'));
    expect([view.getById('top').rect.y, onClick.mock.calls.length]).toEqual([0, 1]);
  });

  test('a component keeps its node as one comes and goes', () => {
    const onAppear = jest.fn();
    const view = render(<Row onAppear={onAppear} />);
    view.rerender(<Row onAppear={onAppear} overlay="New" />);
    view.rerender(<Row onAppear={onAppear} />);
    expect([onAppear.mock.calls.length, view.queryByText('New')]).toEqual([1, null]);
  });
});
