import { drawn } from '../motion/support';
import { watchConsole } from '../support/console';
import { buttons, logged, page } from './support/ets';

watchConsole();

const LINEAR = 'duration: 1000, curve: Curve.Linear';

test('.animation() covers the attributes before it, each by the next one', () => {
  const view = page(
    '@State on: boolean = false',
    `${buttons({ go: 'this.on = true' })}
     Row().id('it').height(10)
       .width(this.on ? 200 : 100).animation({ ${LINEAR}, onFinish: () => log('end') })
       .opacity(this.on ? 0 : 1).animation({ duration: 500, curve: 'linear', playMode: PlayMode.Normal })
       .backgroundColor(this.on ? Color.Red : Color.Blue)`,
  );
  view.tap('go');
  view.advance(250);
  expect([view.getById('it').rect.width, drawn(view, 'it', 'opacity'), drawn(view, 'it', 'fill')]).toEqual([
    125,
    '0.5',
    'rgb(255,0,0)',
  ]);
  view.settle();
  expect(logged()).toEqual(['end']);
});

test('a size that is set after .animation() jumps', () => {
  const view = page(
    '@State w: number = 100',
    `${buttons({ go: 'this.w = 200' })} Row().id('it').height(10).animation({}).width(this.w)`,
  );
  view.tap('go');
  expect(view.getById('it').rect.width).toBe(200);
});

test.each(['animateTo', 'this.getUIContext().animateTo'])(
  '%s runs its closure at once, and takes in only that',
  (call) => {
    const go = `this.b = 200; ${call}({ ${LINEAR} }, () => { this.a = 200 }); log(this.a); this.c = 200`;
    const view = page(
      '@State a: number = 100; @State b: number = 100; @State c: number = 100',
      `${buttons({ go })} ${['a', 'b', 'c'].map((id) => `Row().id('${id}').width(this.${id})`).join('\n')}`,
    );
    view.tap('go');
    view.advance(500);
    expect([logged(), ['a', 'b', 'c'].map((id) => view.getById(id).rect.width)]).toEqual([
      [200],
      [150, 200, 200],
    ]);
  },
);

test('an endless animation that onAppear starts, as of a spinner', () => {
  const view = page(
    '@State angle: number = 0',
    `Row().id('it').width(100).height(20).rotate({ angle: this.angle })
       .onAppear(() => animateTo({ ${LINEAR}, iterations: -1 }, () => { this.angle = 360 }))`,
  );
  view.settle();
  view.advance(1250);
  expect(view.getById('it').rect).toMatchObject({ width: 20, height: 100 });
});

test('keyframes', () => {
  const frames = [300, 0].map((w) => `{ ${LINEAR}, event: () => { this.w = ${w} } }`);
  const view = page(
    '@State w: number = 100',
    `${buttons({ go: `this.getUIContext().keyframeAnimateTo({}, [${frames}])` })} Row().id('it').width(this.w)`,
  );
  view.tap('go');
  view.advance(1500);
  expect(view.getById('it').rect.width).toBe(150);
});

test.each([
  [`TransitionEffect.OPACITY.combine(TransitionEffect.move(TransitionEdge.TOP)).animation({ ${LINEAR} })`, 0],
  ['{ type: TransitionType.Delete, opacity: 0, translate: { y: 10 } }', 25],
])('a branch of if leaves by %s', (effect, y) => {
  const view = page(
    '@State on: boolean = true',
    `${buttons({ go: `animateTo({ ${LINEAR} }, () => { this.on = false })` })}
     if (this.on) { Row().id('it').width(20).height(20).transition(${effect}) }`,
  );
  view.settle();
  view.tap('go');
  view.advance(500);
  expect([view.getById('it').rect.y, drawn(view, 'it', 'opacity')]).toEqual([y, '0.5']);
});

test('transform takes a matrix from the kit', () => {
  const view = page(
    '',
    "Row().id('it').width(20).height(10).transform(matrix4.identity().scale({ x: 2 }))",
    "import { matrix4 } from '@kit.ArkUI'",
  );
  expect(view.getById('it').rect.width).toBe(40);
});
