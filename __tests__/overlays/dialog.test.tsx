import { createContext, use, type ReactNode } from 'react';
import { Button, Column, CustomDialog, Row, Text, TextInput, type CustomDialogProps } from 'react-arkui';
import { act, render, within, type RenderOptions } from 'react-arkui/testing';
import { logged, open, Opener, tapAt } from './support';

const CONTENT = <Row width="100%" height={200} />;

function dialog(props: CustomDialogProps = {}, content: ReactNode = CONTENT, options?: RenderOptions) {
  return open(
    (shown, show) => (
      <>
        <Opener onClick={show} />
        <CustomDialog id="dialog" {...shown} {...props}>
          {content}
        </CustomDialog>
        <Button id="after">Next</Button>
      </>
    ),
    options,
  );
}

describe('its box', () => {
  test('lies in the centre, 16 from each side, and takes no room in the page', () => {
    const view = dialog();
    expect(view.getByRole('dialog')).toHaveRect({ x: 16, y: 290, width: 328, height: 200 });
    expect(view.getById('after')).toHaveRect({ y: 40 });
  });

  test('is at most 400 wide, and follows the window', () => {
    const view = dialog();
    view.resize({ width: 1000, height: 600 });
    expect(view.getById('dialog')).toHaveRect({ x: 300, y: 200, width: 400 });
  });

  test('is at most nine tenths as high as the window', () => {
    const view = dialog({}, <Row width="100%" height={2000} />);
    expect(view.getById('dialog')).toHaveRect({ y: 39, height: 702 });
  });

  test.each([
    ['Top', { y: 20 }],
    ['Bottom', { bottom: 780 - 30 - 16 }],
  ] as const)('at the %s stays inside the safe area', (alignment, rect) => {
    const view = dialog({ alignment }, CONTENT, { safeArea: { top: 20, bottom: 30 } });
    expect(view.getById('dialog')).toHaveRect(rect);
  });

  test('moves by its offset', () => {
    expect(dialog({ offset: { dx: 5, dy: -20 } }).getById('dialog')).toHaveRect({ x: 21, y: 270 });
  });

  test('with customStyle is as large as its content, and reaches the edge', () => {
    const view = dialog({ customStyle: true, alignment: 'BottomEnd' }, <Row width={100} height={50} />);
    expect(view.getById('dialog')).toHaveRect({ x: 260, y: 730, width: 100, height: 50 });
  });

  test('spans columns of the grid', () => {
    // Eight columns of 88 less a gutter, in 728.
    const view = dialog({ gridCount: 4 }, CONTENT, { width: 728 });
    expect(view.getById('dialog')).toHaveRect({ width: 4 * 88 - 24 });
  });

  test('with an invalid alignment warns, and lies in the centre', () => {
    expect(dialog({ alignment: 'Up' as never }).getById('dialog')).toHaveRect({ y: 290 });
    expect(logged.warnings()).toEqual([expect.stringMatching(/CustomDialog.*alignment.*"Up"/)]);
  });
});

describe('closing', () => {
  test('a tap on the mask closes it, and does not reach the page', () => {
    const cancel = jest.fn();
    const view = dialog({ cancel });
    tapAt(view, 50, 20);
    expect([view.reasons, cancel.mock.calls.length]).toEqual([['TOUCH_OUTSIDE'], 1]);
    expect(view.queryById('dialog')).toBeNull();
  });

  test('a tap on the box does not, and none does without autoCancel', () => {
    const view = dialog({ autoCancel: false });
    tapAt(view, 180, 390);
    tapAt(view, 50, 20);
    expect(view.reasons).toEqual([]);
  });

  test('Back and Escape close it, and Back is unused once it has gone', () => {
    const view = dialog();
    expect(view.back()).toBe(true);
    expect(view.back()).toBe(false);
    view.settle();
    view.click(view.getById('opener'));
    view.press('Escape');
    expect(view.reasons).toEqual(['PRESS_BACK', 'PRESS_BACK']);
  });

  test('onWillDismiss holds it open until the app lets it go', () => {
    const onWillDismiss = jest.fn();
    const view = dialog({ onWillDismiss });
    view.back();
    expect(view.reasons).toEqual([]);
    act(() => onWillDismiss.mock.calls[0][0].dismiss());
    expect(view.reasons).toEqual(['PRESS_BACK']);
  });

  test('without onDismiss it closes by itself, until isShow is set anew', () => {
    const page = (isShow: boolean) => <CustomDialog isShow={isShow}>{CONTENT}</CustomDialog>;
    const view = render(page(true), { reducedMotion: true });
    view.back();
    expect(view.queryByRole('dialog')).toBeNull();
    view.rerender(page(false));
    view.rerender(page(true));
    expect(view.getByRole('dialog')).toHaveRect({ height: 200 });
  });

  test('its events frame its two transitions', () => {
    const calls: string[] = [];
    const names = ['onWillAppear', 'onDidAppear', 'onWillDisappear', 'onDidDisappear'];
    const events = Object.fromEntries(names.map((name) => [name, () => calls.push(name)]));
    const page = (isShow: boolean) => (
      <CustomDialog id="dialog" isShow={isShow} {...events}>
        {CONTENT}
      </CustomDialog>
    );
    const view = render(page(false));
    view.rerender(page(true));
    view.advance(100);
    expect(calls).toEqual(names.slice(0, 1));
    expect(view.getById('dialog').rect.width).toBeLessThan(328);
    view.advance(200);
    view.rerender(page(false));
    view.advance(100);
    expect([calls, view.queryById('dialog') !== null]).toEqual([names.slice(0, 3), true]);
    view.advance(200);
    expect([calls, view.queryById('dialog')]).toEqual([names, null]);
  });

  test('of two, the later lies on top and closes first', () => {
    const closed: string[] = [];
    const page = (first: boolean) => (
      <Column>
        <CustomDialog isShow={first} onDismiss={() => closed.push('first')} />
        <CustomDialog isShow onDismiss={() => closed.push('second')} />
      </Column>
    );
    const view = render(page(false));
    view.rerender(page(true));
    view.back();
    expect(closed).toEqual(['first']);
  });
});

describe('the focus', () => {
  const FORM = (
    <Column>
      <TextInput id="name" />
      <Button id="save">Save</Button>
    </Column>
  );

  test('goes in, goes round, and comes back', () => {
    const view = dialog({}, FORM);
    const visited = [view.focused?.id];
    for (const key of ['Tab', 'Tab', 'Shift+Tab', 'Escape']) {
      view.press(key);
      visited.push(view.focused?.id);
    }
    expect(visited).toEqual(['name', 'save', 'name', 'save', 'opener']);
  });

  test('goes to the default, or with nothing to take it, to the box', () => {
    const chosen = (
      <Column>
        <Button>No</Button>
        <Button id="yes" defaultFocus>
          Yes
        </Button>
      </Column>
    );
    expect(dialog({}, chosen).focused?.id).toBe('yes');
    expect(dialog().focused?.id).toBe('dialog');
  });

  test('the page under it is hidden from a screen reader, unless it is not modal', () => {
    expect(dialog().queryByRole('button', { name: 'Next' })).toBeNull();
    const view = dialog({ isModal: false });
    view.click(view.getByRole('button', { name: 'Next' }));
    expect([view.focused?.id, view.reasons]).toEqual(['after', []]);
  });
});

test('its content has the context of its place', () => {
  const Bird = createContext('none');
  const Name = () => <Text>{use(Bird)}</Text>;
  const view = render(
    <Bird value="wren">
      <CustomDialog isShow>
        <Name />
      </CustomDialog>
    </Bird>,
  );
  expect(within(view.getByRole('dialog')).getByText('wren').text).toBe('wren');
});

test('it goes at once with the component that holds it, and frees the page', () => {
  const page = (held: boolean) => (
    <Column>
      <Opener />
      {held && <CustomDialog isShow>{CONTENT}</CustomDialog>}
    </Column>
  );
  const view = render(page(true));
  view.rerender(page(false));
  view.settle();
  expect([view.queryByRole('dialog'), view.getByRole('button').id]).toEqual([null, 'opener']);
});
