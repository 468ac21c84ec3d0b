import type { ReactNode } from 'react';
import {
  animateTo,
  Column,
  LazyForEach,
  List,
  ListItem,
  TransitionEffect as Effect,
  type CommonProps,
  type Visibility,
} from 'react-arkui';
import { act } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { Box } from '../support/frames';
import { drawn, LINEAR, mount } from './support';

const logged = watchConsole();

const FADE = Effect.OPACITY.animation(LINEAR);

/** A card of 100 square at (20, 20), with a footer under it. */
function page(card: ReactNode): ReactNode {
  return (
    <Column padding={20} alignItems="Start">
      {card}
      <Box id="footer" w={100} h={100} />
    </Column>
  );
}

const card = (transition: CommonProps['transition'], shown = false, more = {}) =>
  mount(shown, (on) => page(on && <Box id="card" w={100} h={100} transition={transition} {...more} />));

test.each<[string, Effect, number[]]>([
  ['translate', Effect.translate({ x: 40, y: '100%' }), [50, 95, 100, 100]],
  ['scale', Effect.scale({ x: 0, y: 0 }), [57.5, 57.5, 25, 25]],
  ['scale about a corner', Effect.scale({ x: 0, centerX: 0 }), [20, 20, 25, 100]],
  ['rotate', Effect.rotate({ angle: 120, centerX: 0, centerY: 0 }), [-80, 20, 100, 100]],
  ['move from the top', Effect.move('TOP'), [20, -70, 100, 100]],
  ['move from the end', Effect.move('END'), [20 + 0.75 * 340, 20, 100, 100]],
  ['combine', Effect.translate({ x: 40 }).combine(Effect.scale({ y: 0 })), [50, 57.5, 100, 25]],
])('%s: a quarter of the way in is three quarters of the way out', (_, effect, rect) => {
  const app = card(effect.animation(LINEAR));
  app.show(true);
  app.view.advance(250);
  expect(app.rect('card')).toEqual(rect);
  app.view.settle();
  expect(app.rect('card')).toEqual([20, 20, 100, 100]);
  app.show(false);
  app.view.advance(750);
  expect(app.rect('card')).toEqual(rect);
});

test('one that leaves is painted, but takes no room, no input and no focus, and is then gone', () => {
  const onClick = jest.fn();
  const app = card(FADE, true, { onClick });
  app.view.settle();
  app.show(false);
  app.view.advance(250);
  expect([drawn(app.view, 'card', 'opacity'), app.rect('footer')[1]]).toEqual(['0.75', 20]);
  app.view.click(app.view.getById('card'));
  app.view.press('Tab');
  expect([onClick.mock.calls, app.view.focused, app.view.queryByRole('button')]).toEqual([[], null, null]);
  app.view.settle();
  expect([app.view.queryById('card'), drawn(app.view, 'card', 'fill')]).toEqual([null, undefined]);
});

test('SLIDE_SWITCH comes from the right and goes to the left, and is smallest half way', () => {
  const app = card(Effect.SLIDE_SWITCH.animation(LINEAR));
  app.show(true);
  app.view.advance(500);
  expect(app.rect('card')).toEqual([80, 30, 80, 80]);
  app.view.settle();
  app.show(false);
  app.view.advance(750);
  expect(app.rect('card')).toEqual([-50, 25, 90, 90]);
});

test('one that is removed while it enters leaves from where it is', () => {
  const app = card(FADE);
  app.show(true);
  app.view.advance(400);
  app.show(false);
  app.view.advance(500);
  expect(drawn(app.view, 'card', 'opacity')).toBe('0.2');
});

test('each way may have its own effect, and each effect its own animation', () => {
  const late = Effect.translate({ y: 100 }).animation({ ...LINEAR, delay: 1000 });
  const app = card(
    Effect.asymmetric(Effect.IDENTITY, Effect.translate({ x: 0 }).combine(FADE).combine(late)),
  );
  app.show(true);
  expect(drawn(app.view, 'card', 'opacity')).toBeUndefined();
  app.show(false);
  app.view.advance(1500);
  expect([drawn(app.view, 'card', 'opacity'), app.rect('card')[1]]).toEqual(['0', 70]);
});

test.each([Effect.OPACITY, { type: 'All' as const }])(
  'without an animation it plays only in animateTo, where its neighbours follow',
  (effect) => {
    const app = card(effect, true);
    expect(drawn(app.view, 'card', 'opacity')).toBeUndefined();
    act(() => animateTo(LINEAR, () => app.setState(false)));
    app.view.advance(250);
    expect([drawn(app.view, 'card', 'opacity'), app.rect('footer')[1]]).toEqual(['0.75', 95]);
  },
);

test.each<[Visibility, number]>([
  ['Hidden', 120],
  ['None', 20],
])('visibility %s plays it, and turns back half way', (hidden, footer) => {
  const app = mount<Visibility>('Visible', (visibility) =>
    page(<Box id="card" w={100} h={100} visibility={visibility} transition={FADE} />),
  );
  app.view.settle();
  app.show(hidden);
  app.view.advance(500);
  expect([drawn(app.view, 'card', 'opacity'), app.rect('footer')[1]]).toEqual(['0.5', footer]);
  app.show('Visible');
  app.view.advance(500);
  expect(drawn(app.view, 'card', 'opacity')).toBe('0.75');
  app.show(hidden);
  app.view.settle();
  expect(drawn(app.view, 'card', 'fill')).toBeUndefined();
  app.show('Visible');
  app.view.advance(250);
  expect(drawn(app.view, 'card', 'opacity')).toBe('0.25');
});

test('what is inside plays its own for as long as the outer one stays', () => {
  const inner = <Box id="inner" w={10} h={10} transition={Effect.translate({ x: 100 }).animation(LINEAR)} />;
  const app = card(FADE, true, { children: inner });
  app.view.settle();
  app.show(false);
  app.view.advance(500);
  expect(app.rect('inner')[0]).toBe(65 + 50);
});

describe.each(['plain', 'lazy'])('in a List of %s items', (how) => {
  const row = (id: string) => (
    <ListItem key={id} id={id} width={100} height={50} transition={Effect.OPACITY} />
  );
  const rows = Array.from({ length: 50 }, (_, index) => `row${index}`);
  const list = (item = row) =>
    mount(rows, (ids) => (
      <List id="list" height={200}>
        {how === 'plain' ? (
          ids.map(item)
        ) : (
          <LazyForEach dataSource={ids} keyGenerator={String} children={item} />
        )}
      </List>
    ));

  test('a removed row fades where it was, and the rest close up', () => {
    const app = list();
    act(() => animateTo(LINEAR, () => app.setState(rows.filter((id) => id !== 'row1'))));
    app.view.advance(500);
    expect([drawn(app.view, 'row1', 'opacity'), app.rect('row1')[1], app.rect('row2')[1]]).toEqual([
      '0.5',
      50,
      75,
    ]);
  });

  test('an inserted row fades in', () => {
    const app = list();
    act(() => animateTo(LINEAR, () => app.setState(['row0', 'new', ...rows.slice(1)])));
    app.view.advance(500);
    expect([drawn(app.view, 'new', 'opacity'), app.rect('row1')[1]]).toEqual(['0.5', 75]);
  });

  test('scrolling plays nothing', () => {
    const app = list((id) => <ListItem key={id} id={id} height={50} transition={FADE} animation={LINEAR} />);
    app.view.settle();
    app.view.drag(app.view.getById('list'), { dy: -1000 });
    expect([
      app.rect('row21')[1],
      drawn(app.view, 'row21', 'opacity'),
      drawn(app.view, 'row0', 'fill'),
    ]).toEqual([50, undefined, undefined]);
  });
});

test('geometryTransition takes one that appears from where its namesake was, whatever holds them', () => {
  const app = mount(false, (open) =>
    open ? (
      <Column key="detail" padding={{ top: 200 }}>
        <Box id="large" w={300} h={200} geometryTransition="photo" />
      </Column>
    ) : (
      <Column key="list" padding={{ left: 40 }}>
        <Box w={100} h={100} geometryTransition="photo" />
      </Column>
    ),
  );
  act(() => animateTo(LINEAR, () => app.setState(true)));
  expect(app.rect('large')).toEqual([40, 0, 100, 100]);
  app.view.advance(500);
  expect(app.rect('large')).toEqual([20, 100, 200, 150]);
});

test('with reduced motion it is gone at once', () => {
  const app = mount(true, (on) => on && <Box id="card" w={9} h={9} transition={FADE} />, {
    reducedMotion: true,
  });
  app.show(false);
  expect(app.view.queryById('card')).toBeNull();
});

test('an invalid effect is left out, with a warning', () => {
  const app = card(Effect.opacity(7).animation(LINEAR), true);
  expect(drawn(app.view, 'card', 'opacity')).toBeUndefined();
  expect(logged.warnings()).toEqual([
    expect.stringMatching(/id="card"> got an invalid transition.*default for opacity/),
  ]);
});
