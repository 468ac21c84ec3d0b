/** @jest-environment jsdom */
import { Activity, createRef, StrictMode, useEffect, useRef, useState } from 'react';
import {
  Button,
  Column,
  Row,
  Scroll,
  Span,
  Stack,
  Text,
  TextInput,
  Toggle,
  type NodeHandle,
} from 'react-arkui';
import { watchConsole } from '../support/console';
import { HOSTS, noop, stops } from './support';

watchConsole();

const BOX = { width: 40, height: 40 };

describe.each(HOSTS)('%s', (_, start) => {
  describe('the Tab key', () => {
    test('visits controls, what is clicked and what asks, and then leaves', async () => {
      const app = start(
        <Column>
          <Text id="plain">Fern</Text>
          <Button id="button">Go</Button>
          <TextInput id="field" />
          <Toggle id="toggle" />
          <Text>
            See{' '}
            <Span id="link" onClick={noop}>
              more
            </Span>
          </Text>
          <Stack id="card" {...BOX} onClick={noop} />
          <Stack id="asks" {...BOX} focusable />
          <Scroll id="fits" height={50}>
            <Stack {...BOX} />
          </Scroll>
          <Scroll id="scrolls" height={20}>
            <Stack {...BOX} />
          </Scroll>
        </Column>,
      );
      expect(await stops(app, 8)).toEqual([
        'button',
        'field',
        'toggle',
        'link',
        'card',
        'asks',
        'scrolls',
        undefined,
      ]);
      expect(await stops(app, 2, 'Shift+Tab')).toEqual(['scrolls', 'asks']);
    });

    test('passes over all inside what is unfocusable, disabled or hidden', async () => {
      const app = start(
        <Column>
          {[{ focusable: false }, { enabled: false }, { visibility: 'None' } as const].map((props, key) => (
            <Row key={key} {...props}>
              <Button focusable tabIndex={1}>
                No
              </Button>
              <TextInput width={50} />
            </Row>
          ))}
          <Button id="last">Yes</Button>
        </Column>,
      );
      expect(await stops(app, 2)).toEqual(['last', undefined]);
    });

    test('passes over a link that is cut off', async () => {
      const app = start(
        <Column>
          <Text width={60} maxLines={1}>
            Fern moss reed{' '}
            <Span id="link" onClick={noop}>
              more
            </Span>
          </Text>
          <Button id="last">Yes</Button>
        </Column>,
      );
      expect(await stops(app, 1)).toEqual(['last']);
    });

    test('takes positive indexes first, and skips negative ones', async () => {
      const app = start(
        <Column>
          <Button id="stock">A</Button>
          <Stack id="second" {...BOX} tabIndex={2} />
          <Button id="never" tabIndex={-1}>
            B
          </Button>
          <TextInput id="first" tabIndex={1} />
        </Column>,
      );
      expect(await stops(app, 4)).toEqual(['first', 'second', 'stock', undefined]);
    });
  });

  describe('defaultFocus', () => {
    const page = (later: boolean) => (
      <StrictMode>
        <Column>
          <Button id="off" defaultFocus enabled={false}>
            A
          </Button>
          <Stack id="first" {...BOX} defaultFocus />
          <TextInput id="second" defaultFocus />
          {later && <TextInput id="later" defaultFocus />}
        </Column>
      </StrictMode>
    );

    test('goes to the first that can take it, and does not steal', () => {
      const app = start(page(false));
      expect(app.focused).toBe('first');
      app.show(page(true));
      expect(app.focused).toBe('first');
    });

    test('goes to a field that replaces the focused button', async () => {
      function Rename() {
        const [editing, setEditing] = useState(false);
        return editing ? (
          <TextInput id="field" defaultFocus />
        ) : (
          <Button id="edit" onClick={() => setEditing(true)}>
            Edit
          </Button>
        );
      }
      const app = start(<Rename />);
      await app.click('edit');
      expect(app.focused).toBe('field');
    });
  });

  test('a click moves the focus as focusOnTouch says', async () => {
    const onClick = jest.fn();
    const app = start(
      <Column>
        <TextInput id="field" />
        <Button id="bold" focusOnTouch={false} onClick={onClick}>
          B
        </Button>
        <Stack id="canvas" {...BOX} focusOnTouch />
        <Stack id="keys-only" {...BOX} focusable />
      </Column>,
    );
    const after = [];
    for (const id of ['field', 'bold', 'canvas', 'keys-only']) {
      await app.click(id);
      after.push(app.focused);
    }
    expect(after.slice(0, 3)).toEqual(['field', 'field', 'canvas']);
    expect(after[3]).toBeUndefined();
    expect(onClick).toHaveBeenCalledTimes(1);
  });

  test('onBlur runs from the inside out, onFocus from the outside in, and a shared container hears neither', async () => {
    const log: string[] = [];
    const heard = (id: string) => ({
      id,
      onFocus: () => log.push(`+${id}`),
      onBlur: () => log.push(`-${id}`),
    });
    const app = start(
      <Column {...heard('page')}>
        <Row {...heard('row')}>
          <Button {...heard('a')}>A</Button>
        </Row>
        <Button {...heard('b')}>B</Button>
      </Column>,
    );
    await stops(app, 3);
    expect(log).toEqual(['+page', '+row', '+a', '-a', '-row', '+b', '-b', '-page']);
  });

  test.each([
    { enabled: false },
    { focusable: false },
    { visibility: 'Hidden' },
    { visibility: 'None' },
  ] as const)('the focus leaves a field whose container gets %j', (props) => {
    const onBlur = jest.fn();
    const page = (more: object) => (
      <Column {...more}>
        <TextInput id="field" defaultFocus onBlur={onBlur} />
      </Column>
    );
    const app = start(page({}));
    app.show(page(props));
    expect(onBlur).toHaveBeenCalledTimes(1);
    // jsdom cannot blur a disabled element.
    if (!('enabled' in props)) expect(app.focused).toBeUndefined();
  });

  test('the focus leaves a field that Activity puts away, and stays on one that is moved', () => {
    const page = (ids: string[], mode: 'visible' | 'hidden') => (
      <Column>
        <Activity mode={mode}>
          {ids.map((id) => (
            <TextInput key={id} id={id} defaultFocus={id === 'a'} />
          ))}
        </Activity>
      </Column>
    );
    const app = start(page(['a', 'b', 'c'], 'visible'));
    app.show(page(['c', 'b', 'a'], 'visible'));
    expect(app.focused).toBe('a');
    app.show(page(['c', 'b', 'a'], 'hidden'));
    expect(app.focused).toBeUndefined();
  });

  describe('a ref', () => {
    test('focuses its component or the first stop in it, and blurs only its own', () => {
      const [row, other] = [createRef<NodeHandle>(), createRef<NodeHandle>()];
      const app = start(
        <Column>
          <Row ref={row}>
            <Text>Name</Text>
            <TextInput id="field" width={90} />
          </Row>
          <Button id="other" ref={other} tabIndex={-1}>
            A
          </Button>
        </Column>,
      );
      const after = [
        () => other.current!.focus(),
        () => row.current!.blur(),
        () => row.current!.focus(),
        () => row.current!.blur(),
      ].map((call) => {
        app.act(call);
        return app.focused;
      });
      expect(after).toEqual(['other', 'other', 'field', undefined]);
    });

    test('focuses from an effect of the first render', () => {
      function Search() {
        const field = useRef<NodeHandle>(null);
        useEffect(() => field.current!.focus(), []);
        return <TextInput id="field" ref={field} />;
      }
      expect(start(<Search />).focused).toBe('field');
    });

    test('focuses what the same handler enables', async () => {
      function Unlock() {
        const field = useRef<NodeHandle>(null);
        const [open, setOpen] = useState(false);
        const unlock = (): void => {
          setOpen(true);
          field.current!.focus();
        };
        return (
          <Column>
            <Button id="key" onClick={unlock}>
              Edit
            </Button>
            <TextInput id="field" ref={field} enabled={open} />
          </Column>
        );
      }
      const app = start(<Unlock />);
      await app.click('key');
      expect(app.focused).toBe('field');
    });
  });
});
