/** @jest-environment jsdom */
import {
  Button,
  Column,
  List,
  ListItem,
  Stack,
  Surface,
  Text,
  TextInput,
  type KeyEvent,
  type MouseEvent,
} from 'react-arkui';
import * as headless from 'react-arkui/testing';
import { fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { watchConsole } from '../support/console';
import { elementOf, HOSTS } from './support';

watchConsole();

describe.each(HOSTS)('onKeyEvent %s', (_, start) => {
  function setUp(inner: (event: KeyEvent) => unknown) {
    const log: string[] = [];
    const app = start(
      <Column onKeyEvent={({ type, key }) => void log.push(`${type} ${key}`)}>
        <Button id="go" defaultFocus onKeyEvent={inner} onClick={() => log.push('click')}>
          Go
        </Button>
        <Button id="next">Next</Button>
      </Column>,
    );
    return { app, log };
  }

  test("it bubbles, down and up, with the device's name for the key", async () => {
    const inner = jest.fn();
    const { app, log } = setUp(inner);
    await app.press('Enter');
    expect(log).toEqual(['Down Enter', 'click', 'Up Enter']);
    expect(inner.mock.calls[0][0]).toMatchObject({
      keyCode: 2054,
      keyText: 'KEYCODE_ENTER',
      unicode: 0,
      metaKey: 0,
    });
  });

  test('it tells which modifiers are held', async () => {
    const events: KeyEvent[] = [];
    await setUp((event) => void events.push(event)).app.press('Control+s');
    const event = events.find(({ key }) => key === 's')!;
    expect(event).toMatchObject({ keyText: 'KEYCODE_S', unicode: 115 });
    expect([event.getModifierKeyState(['Ctrl']), event.getModifierKeyState(['Ctrl', 'Shift'])]).toEqual([
      true,
      false,
    ]);
  });

  test.each(['Enter', 'Space', 'Tab'])('true consumes %s', async (key) => {
    const { app, log } = setUp(() => true);
    await app.press(key);
    expect([log, app.focused]).toEqual([[], 'go']);
  });

  test('a handler cannot keep a key from a field, but can keep Enter from onSubmit', async () => {
    const onSubmit = jest.fn();
    const app = start(<TextInput id="field" onKeyEvent={() => true} onSubmit={onSubmit} />);
    await app.type('field', 'ab');
    await app.press('Enter');
    expect([app.valueOf('field'), onSubmit.mock.calls]).toEqual(['ab', []]);
  });
});

test('Space that is held on a clickable Text is one click', () => {
  const onClick = jest.fn();
  render(<Text onClick={onClick}>Go</Text>, { wrapper: Surface });
  for (const repeat of [false, true, true])
    fireEvent.keyDown(screen.getByRole('button'), { key: ' ', repeat });
  expect(onClick).toHaveBeenCalledTimes(1);
});

describe('onMouse', () => {
  function scene(stop = false) {
    const log: string[] = [];
    const inner = (event: MouseEvent): void => {
      log.push(`${event.action} ${event.button} ${event.x},${event.y} ${event.windowX},${event.windowY}`);
      if (stop) event.stopPropagation();
    };
    const element = (
      <Column padding={10} onMouse={({ action }) => log.push(`outer ${action}`)}>
        <Stack id="pad" width={40} height={40} onMouse={inner} />
      </Column>
    );
    return { log, element };
  }

  test('it bubbles, and a finger does not cause it', () => {
    const { log, element } = scene();
    const view = headless.render(element);
    view.click(view.getById('pad'));
    view.hover(view.getById('pad'));
    expect(log).toEqual(['Move None 20,20 30,30', 'outer Move']);
  });

  test('it follows a held button out of the component', () => {
    const { log, element } = scene(true);
    const view = headless.render(element);
    const mouse = view.pointerDown(view.getById('pad'), { type: 'mouse' });
    mouse.moveBy({ dx: 100 });
    mouse.up();
    expect(log).toEqual(['Press Left 20,20 30,30', 'Move Left 120,20 130,30', 'Release Left 120,20 130,30']);
  });

  test('in a page it hears of each button once', async () => {
    const { log, element } = scene(true);
    render(element, { wrapper: Surface });
    await userEvent.pointer({ target: elementOf('pad'), keys: '[MouseLeft][MouseRight]' });
    const buttons = log
      .map((line) => line.split(' ', 2).join(' '))
      .filter((line) => !line.startsWith('Move'));
    expect(buttons).toEqual(['Press Left', 'Release Left', 'Press Right', 'Release Right']);
  });
});

describe('onHover', () => {
  const rows = (log: string[]) => (
    <List id="list" height={150}>
      {Array.from({ length: 20 }, (_, key) => (
        <ListItem
          key={key}
          id={`row${key}`}
          width="100%"
          height={50}
          onHover={(over) => log.push(`${key} ${over}`)}
        />
      ))}
    </List>
  );

  test('it follows rows that scroll under a still mouse', () => {
    const log: string[] = [];
    const view = headless.render(rows(log));
    view.hover(view.getById('row1'));
    view.wheel(view.getById('list'), { dy: 50 });
    view.hover(null);
    view.wheel(view.getById('list'), { dy: 50 });
    expect(log).toEqual(['1 true', '1 false', '2 true', '2 false']);
  });

  test("it hears Testing Library's pointerEnter and pointerLeave", () => {
    const log: string[] = [];
    render(rows(log), { wrapper: Surface });
    fireEvent.pointerEnter(elementOf('row1'));
    fireEvent.pointerLeave(elementOf('row1'));
    expect(log).toEqual(['1 true', '1 false']);
  });
});
