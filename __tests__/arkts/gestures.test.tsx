import { watchConsole } from '../support/console';
import { buttons, logged, page } from './support/ets';

watchConsole();

const PAD = "Row().id('it').size({ width: 200, height: 200 })";

test('a pan moves its component through the builds that it causes', () => {
  const view = page(
    '@State x: number = 0',
    `${PAD}.position({ x: this.x, y: 0 }).gesture(
       PanGesture({ direction: PanDirection.Left | PanDirection.Right })
         .onActionUpdate((event: GestureEvent) => { this.x = event.offsetX })
         .onActionEnd((event: GestureEvent) => {
           log(event.source === SourceType.TouchScreen, event.sourceTool === SourceTool.Finger, event.fingerList[0].localX)
         }))`,
  );
  const finger = view.pointerDown(view.getById('it'));
  finger.moveBy({ dx: 20 });
  finger.moveBy({ dx: 20 });
  finger.up();
  expect([view.getById('it').rect.x, logged()]).toEqual([40, [[true, true, 140]]]);
});

test('PanGestureOptions can be changed in place', () => {
  const view = page(
    'private options: PanGestureOptions = new PanGestureOptions({ direction: PanDirection.Horizontal })',
    `${buttons({ go: 'this.options.setDirection(PanDirection.Vertical); log(this.options.getDirection())' })}
     ${PAD}.gesture(PanGesture(this.options).onActionStart(() => log('pan')))`,
  );
  view.drag(view.getById('it'), { dy: 30 });
  view.tap('go');
  view.drag(view.getById('it'), { dy: 30 });
  expect(logged()).toEqual([12, 'pan']);
});

test('groups nest to any depth, with each of the gestures', () => {
  const view = page(
    '',
    `${PAD}.gesture(GestureGroup(GestureMode.Exclusive,
       TapGesture({ count: 2 }).onAction(() => log('double')),
       LongPressGesture().onAction(() => log('held')),
       GestureGroup(GestureMode.Exclusive, GestureGroup(GestureMode.Parallel, GestureGroup(GestureMode.Parallel,
         PinchGesture().onActionEnd((event) => log(Math.round(event.scale))),
         RotationGesture({ angle: 30 }).onActionEnd((event) => log(Math.round(event.angle))),
         SwipeGesture({ direction: SwipeDirection.Vertical, speed: 400 }).onAction(() => log('swipe')))))))`,
  );
  const it = view.getById('it');
  view.doubleClick(it);
  view.longPress(it);
  view.pinch(it, { scale: 2 });
  view.fling(it, { vy: 500 });
  view.settle();
  view.fling(it, { vx: 500 });
  view.settle();
  expect(logged()).toEqual(['double', 'held', 2, 'swipe']);
});

test.each([
  ['.gesture(tap)', ['inner']],
  ['.priorityGesture(tap)', ['outer']],
  ['.parallelGesture(tap)', ['outer', 'inner']],
  ['.parallelGesture(tap, GestureMask.IgnoreInternal)', ['outer']],
  [
    `.priorityGesture(tap.tag('mine')).onGestureJudgeBegin((info: GestureInfo) =>
       info.tag === 'mine' && info.type === GestureControl.GestureType.TAP_GESTURE ? GestureJudgeResult.REJECT : GestureJudgeResult.CONTINUE)`,
    ['inner'],
  ],
])('around a click, %s gives %j', (attribute, expected) => {
  const bound = attribute.replace('(tap', "(TapGesture().onAction(() => log('outer'))");
  page('', `Column() { Text('go').onClick(() => log('inner')) }${bound}`).tap('go');
  expect(logged()).toEqual(expected);
});

test('a pressed @Styles is covered by a later .animation(), and ends when the finger leaves', () => {
  const view = page(
    '@Styles down() { .opacity(0.5).margin({ top: 100 }) }',
    `${PAD}.stateStyles({ pressed: this.down }).animation({ duration: 1000, curve: Curve.Linear })`,
  );
  const finger = view.pointerDown(view.getById('it'));
  view.advance(250);
  expect(view.getById('it').rect.y).toBe(25);
  finger.moveBy({ dx: 150 });
  view.settle();
  expect(view.getById('it').rect.y).toBe(0);
});

test('hoverEffect, stateEffect and responseRegion have their values', () => {
  const view = page(
    '',
    "Button('go', { stateEffect: false }).hoverEffect(HoverEffect.Scale).responseRegion([{ width: '50%' }])",
  );
  expect(view.getByText('go').props).toMatchObject({
    stateEffect: false,
    hoverEffect: 'Scale',
    responseRegion: [{ width: '50%' }],
  });
});
