import { Text } from 'react-arkui';
import { act, within } from 'react-arkui/testing';
import { logged, tapAt, withContext } from './support';

describe('a toast', () => {
  test('lies 80 over the bottom, lets input pass, and goes after 1.5 s', () => {
    const view = withContext();
    view.call((ui) => ui.getPromptAction().showToast({ message: 'Saved' }));
    view.settle();
    expect(view.getByRole('status')).toHaveRect({ bottom: 700, height: 36 });
    expect(view.back()).toBe(false);
    view.advance(1000);
    expect(view.queryByText('Saved')).not.toBeNull();
    view.advance(600);
    expect(view.queryByText('Saved')).toBeNull();
  });

  test('takes the place of the last, and stays for at most 10 s', () => {
    const view = withContext({ reducedMotion: true });
    view.call((ui) => ui.getPromptAction().showToast({ message: 'One' }));
    view.call((ui) => ui.getPromptAction().showToast({ message: 'Two', duration: 60_000 }));
    view.advance(9900);
    expect([view.queryByText('One'), view.getByText('Two').text]).toEqual([null, 'Two']);
    view.advance(200);
    expect(view.queryByText('Two')).toBeNull();
  });

  test('without options is an error that says so', () => {
    const view = withContext();
    expect(() => view.call((ui) => ui.getPromptAction().showToast('Saved' as never))).toThrow(
      'showToast() needs an object of options, but got "Saved".',
    );
  });
});

describe('an alert', () => {
  test('has two buttons side by side, each of which closes it', () => {
    const view = withContext();
    const action = jest.fn();
    view.call((ui) =>
      ui.showAlertDialog({
        title: 'Delete?',
        message: 'It cannot be undone.',
        primaryButton: { value: 'Keep' },
        secondaryButton: { value: 'Delete', action },
      }),
    );
    view.settle();
    const alert = within(view.getByRole('alertdialog', { name: 'Delete?' }));
    // 328 less two paddings and a gap of 16, shared by two.
    expect(alert.getByRole('button', { name: 'Keep' })).toHaveRect({ x: 32, width: 140 });
    view.click(alert.getByRole('button', { name: 'Delete' }));
    view.settle();
    expect([action.mock.calls.length, view.queryByRole('alertdialog')]).toEqual([1, null]);
  });

  test('stacks three, and scrolls a long message between them and the title', () => {
    const view = withContext({ reducedMotion: true });
    const buttons = ['A', 'B', 'C'].map((value) => ({ value }));
    view.call((ui) => ui.showAlertDialog({ title: 'Terms', message: 'word '.repeat(2000), buttons }));
    expect(view.getByRole('alertdialog')).toHaveRect({ y: 39, height: 702 });
    expect(view.getByRole('button', { name: 'C' })).toHaveRect({ width: 296, bottom: 741 - 16 });
  });

  test('an action sheet lies at the bottom, and calls cancel when it is dismissed', () => {
    const view = withContext({ reducedMotion: true });
    const [action, cancel] = [jest.fn(), jest.fn()];
    const show = (): void =>
      view.call((ui) => ui.showActionSheet({ title: 'Share', sheets: [{ title: 'Mail', action }], cancel }));
    show();
    expect(view.getByRole('dialog')).toHaveRect({ bottom: 764 });
    view.click(view.getByText('Mail'));
    show();
    tapAt(view, 10, 10);
    expect([action.mock.calls.length, cancel.mock.calls.length]).toEqual([1, 1]);
  });
});

describe('promptAction', () => {
  const buttons = [{ text: 'Later' }, { text: 'Now' }];

  test('showDialog gives the index of the button', async () => {
    const view = withContext({ reducedMotion: true });
    let asked: Promise<unknown> | undefined;
    view.call((ui) => (asked = ui.getPromptAction().showDialog({ message: 'Update?', buttons })));
    view.click(view.getByText('Now'));
    await expect(asked).resolves.toEqual({ index: 1 });
  });

  test('showActionMenu is rejected by Cancel', async () => {
    const view = withContext({ reducedMotion: true });
    let asked: Promise<unknown> | undefined;
    view.call((ui) => (asked = ui.getPromptAction().showActionMenu({ buttons })));
    view.click(view.getByText('Cancel'));
    await expect(asked).rejects.toThrow('cancel');
  });

  test('a custom dialog is closed by its id', async () => {
    const view = withContext({ reducedMotion: true });
    let opened: Promise<number> | undefined;
    view.call((ui) => (opened = ui.getPromptAction().openCustomDialog({ builder: () => <Text>Wait</Text> })));
    const id = await opened!;
    expect(within(view.getByRole('dialog')).getByText('Wait').text).toBe('Wait');
    view.call((ui) => ui.getPromptAction().closeCustomDialog(id));
    expect(view.queryByText('Wait')).toBeNull();
  });
});

describe('a media query', () => {
  test.each([
    ['(min-width: 360vp)', true],
    ['(width > 720)', false],
    ['(320vp <= width < 600vp)', true],
    ['screen and (orientation: landscape)', false],
    ['(orientation: landscape) or (dark-mode: false)', true],
    ['(max-height: 700vp), (resolution >= 2)', true],
  ])('%s is %s for a phone of density 2', (condition, expected) => {
    let matches: boolean | undefined;
    withContext({ density: 2 }).call(
      (ui) => (matches = ui.getMediaQuery().matchMediaSync(condition).matches),
    );
    expect(matches).toBe(expected);
  });

  test('calls back at first, and then at each change until it is taken off', () => {
    const view = withContext();
    const heard: boolean[] = [];
    let off = (): void => undefined;
    view.call((ui) => {
      const listener = ui.getMediaQuery().matchMediaSync('(width >= 600vp)');
      listener.on('change', ({ matches }) => heard.push(matches));
      off = () => listener.off('change');
    });
    for (const width of [500, 600, 700]) view.resize({ width });
    act(off);
    view.resize({ width: 300 });
    expect(heard).toEqual([false, true]);
  });

  test('that cannot be read warns', () => {
    withContext().call((ui) => ui.getMediaQuery().matchMediaSync('(wide'));
    expect(logged.warnings()).toEqual([expect.stringContaining('invalid condition: "(wide"')]);
  });
});

test('units are converted by the window', () => {
  let pixels: number[] = [];
  withContext({ density: 2, fontScale: 1.5 }).call(
    (ui) => (pixels = [ui.vp2px(10), ui.fp2px(10), ui.px2vp(10)]),
  );
  expect(pixels).toEqual([20, 30, 5]);
});
