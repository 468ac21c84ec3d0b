import { watchConsole } from '../support/console';
import { buttons, load, logged, pageV2 as page } from './support/ets';

watchConsole();

const MODELS = `
  class Plain { name = 'Oslo' }
  @ObservedV2 class Place { @Trace name = 'Oslo'; code = 1; @Trace static visits = 0 }
  @ObservedV2 class Trip { place = new Place(); @Trace days: number[] = [1] }
  function ran(name: string): number { log(name); return 16 }`;

test.each([
  ['new Plain()', 'x.name', 'this.x = new Plain(); this.x.name = "Rome"', 'Rome'],
  ['new Plain()', 'x.name', 'this.x.name = "Rome"', 'Oslo'],
  ['new Trip()', 'x.place.name', 'this.x.place.name = "Rome"', 'Rome'],
  ['new Trip()', 'x.place.code', 'this.x.place.code = 2', '1'],
  ['new Trip()', 'x.days', 'this.x.days.push(2)', '1,2'],
  ['[[1], [2]]', 'x[1][0]', 'this.x[1][0] = 5', '5'],
  ['[1]', 'x.length', 'this.x[1] = 5', '2'],
  ['[new Plain()]', 'x[0].name', 'this.x[0].name = "Rome"', 'Oslo'],
  ['new Map()', 'x.get(1)', 'this.x.set(1, 2)', '2'],
  ['new Set()', 'x.size', 'this.x.add(1)', '1'],
  ['new Date(5)', 'x.getTime()', 'this.x.setTime(9)', '9'],
  ['UIUtils.makeObserved({ a: new Plain() })', 'x.a.name', 'this.x.a.name = "Rome"', 'Rome'],
])('@Local x = %s shows %s after %s as %s', (initial, read, change, shown) => {
  const view = page(
    `@Local x: Object = ${initial}`,
    `Text('' + this.${read})` + buttons({ go: change }),
    `import { UIUtils } from '@kit.ArkUI'; ${MODELS}`,
  );
  view.tap('go');
  expect(view.texts()).toEqual([shown]);
});

test('@Trace reaches only its readers, through a plain member, a subclass or a static', () => {
  const view = page(
    'place = new Town(); @Local all: number[] = [1, 2]',
    `Text(this.place.name).fontSize(ran('name'))
     Text('' + Place.visits).fontSize(ran('visits'))
     Text('' + this.all[0]).fontSize(ran('first'))` +
      buttons({ name: 'this.place.name = "Rome"; this.all[1]++', visit: 'Place.visits++' }),
    `${MODELS} class Town extends Place { name = 'Bergen' }`,
  );
  logged();
  view.tap('name');
  view.tap('visit');
  expect([logged(), view.texts()]).toEqual([
    ['name', 'visits'],
    ['Rome', '1', '1'],
  ]);
});

test("a traced property has the device's prefix in JSON", () => {
  expect(JSON.stringify(load(`${MODELS} export const place = new Place()`).place)).toBe(
    '{"__ob_name":"Oslo","code":1}',
  );
});

test('@Local cannot be set from outside', () => {
  expect(() =>
    page('', 'Child({ n: 1 })', '@ComponentV2 struct Child { @Local n: number = 0; build() {} }'),
  ).toThrow('cannot be set from outside');
});

describe('@Param', () => {
  const open = (members: string, given: string, inner = '') =>
    page(
      '@Local n: number = 1',
      `Text('parent ' + this.n) \n Child({ ${given} })` + buttons({ outer: 'this.n++' }),
      `@ComponentV2 struct Child { ${members}; build() { Column() { Text('child ' + this.n) ${buttons({ inner })} } } }`,
    );

  test('follows the parent, and cannot be assigned', () => {
    const view = open('@Param n: number = 0', 'n: this.n * 10', 'this.n = 3');
    view.tap('outer');
    expect(view.texts()).toEqual(['parent 2', 'child 20']);
    expect(() => view.tap('inner')).toThrow('@Param n of Child cannot be assigned');
  });

  test('takes undefined as a value, and its default only for none', () => {
    expect(open('@Param n: number = 7', 'n: undefined').texts()[1]).toBe('child undefined');
    expect(open('@Param n: number = 7', '').texts()[1]).toBe('child 7');
  });

  test('with @Once it takes the first value only, and can be assigned', () => {
    const view = open('@Param @Once n: number = 0', 'n: this.n', 'this.n += 10');
    view.tap('outer');
    view.tap('inner');
    expect(view.texts()).toEqual(['parent 2', 'child 11']);
  });

  test('an @Event changes the parent at once, and the child after the event', () => {
    const view = open(
      '@Param n: number = 0; @Event pick: (n: number) => void',
      'n: this.n, pick: (n: number) => { this.n = n }',
      'this.pick(9); log(this.n)',
    );
    view.tap('inner');
    expect([logged(), view.texts()]).toEqual([[1], ['parent 9', 'child 9']]);
  });

  test.each([
    ['n: this.n!!', ['parent 9', 'child 9']],
    ['n: this.n', ['parent 1', 'child 1']],
  ])('the @Event $n, with %s', (given, texts) => {
    const view = open('@Param n: number = 0; @Event $n: (n: number) => void', given, 'this.$n(9)');
    view.tap('inner');
    expect(view.texts()).toEqual(texts);
  });

  test('shares an array with the parent', () => {
    const view = page(
      '@Local all: number[] = [1]',
      'Text(this.all.join()) \n Child({ all: this.all })',
      `@ComponentV2 struct Child { @Param all: number[] = []; build() { ${buttons({ go: 'this.all.push(2)' })} } }`,
    );
    view.tap('go');
    expect(view.texts()).toEqual(['1,2']);
  });
});

test('@Consumer takes the nearest @Provider above it by its one key, or else its default', () => {
  const view = page(
    "@Provider() n: number = 1; @Provider('alias') hidden: number = 2",
    "Text('root ' + this.n) \n Middle()",
    `@ComponentV2 struct Leaf { @Consumer() n: number = 0; @Consumer() hidden: number = 7; build() { Text(\`leaf \${this.n} \${this.hidden}\`) } }
     @ComponentV2 struct Middle { @Provider() n: number = 20; @Consumer('n') outer: number = 0
       build() { Column() { Leaf() ${buttons({ go: 'this.outer++; this.n++' })} } } }`,
  );
  view.tap('go');
  expect(view.texts()).toEqual(['root 2', 'leaf 21 7']);
});

describe('@Monitor', () => {
  const open = (paths: string, change: string) =>
    page(
      `@Local a: number = 0; @Local b: number = 0; @Local trip: Trip = new Trip(); @Local seen: number = 0
       @Monitor(${paths}) changed(monitor: IMonitor) {
         this.seen++
         log(monitor.dirty.map((path) => \`\${path} \${monitor.value(path).before}>\${monitor.value(path).now}\`).join())
       }`,
      "Text('seen ' + this.seen)" + buttons({ go: `${change}; log('set')` }),
      MODELS,
    );

  test.each([
    ["'a', 'b'", 'this.a = 1; this.a = 2; this.b = 3', ['a 0>2,b 0>3']],
    ["'a', 'b'", 'this.b = 3', ['b 0>3']],
    ["'a'", 'this.a = 1; this.a = 0', []],
    ["'trip.place.name'", 'this.trip.place.name = "Rome"', ['trip.place.name Oslo>Rome']],
    ["'trip.place.name'", 'this.trip = new Trip()', []],
    ["'trip.place.code'", 'this.trip.place.code++', []],
    ["'trip.days'", 'this.trip.days.push(2)', []],
    ["'trip.days.length'", 'this.trip.days.push(2)', ['trip.days.length 1>2']],
    ["'trip.days.0'", 'this.trip.days[0] = 4', ['trip.days.0 1>4']],
  ])('(%s) after %s', (paths, change, calls) => {
    const view = open(paths, change);
    view.tap('go');
    expect([logged(), view.texts()]).toEqual([['set', ...calls], [`seen ${calls.length}`]]);
  });

  test('in a class it starts after the constructor, for a base class too, and needs no page', async () => {
    const { model } = load(`
      @ObservedV2 class Base { @Trace n = 0; @Monitor('n') inBase(m: IMonitor) { log('base', m.value().now) } }
      @ObservedV2 class Model extends Base { @Trace own = 0; constructor() { super(); this.own = 1 }
        @Monitor('n', 'own') inModel(m: IMonitor) { log('model', m.dirty) } }
      export const model = new Model()`);
    model.n = 5;
    expect(logged()).toEqual([]);
    await Promise.resolve();
    expect(logged()).toEqual([
      ['base', 5],
      ['model', ['n']],
    ]);
  });

  test('ends with its struct', () => {
    const view = page(
      '@Local shown: boolean = true',
      'if (this.shown) { Child() }' + buttons({ hide: 'this.shown = false', rename: 'place.name += "!"' }),
      `${MODELS}; const place = new Place()
       @ComponentV2 struct Child { @Local place: Place = place; @Monitor('place.name') changed() { log('changed') } build() {} }`,
    );
    for (const step of ['rename', 'hide', 'rename']) view.tap(step);
    expect(logged()).toEqual(['changed']);
  });
});

test('@Computed runs once for a change of state, before monitors, and tells its readers only of another result', () => {
  const view = page(
    `@Local n: number = 1; plain = 0
     @Computed get double() { log('double'); return this.n * 2 + this.plain }
     @Computed get big() { return this.double > 4 }
     @Monitor('double') changed(m: IMonitor) { log(m.value().now) }`,
    "Text('' + this.double) \n Text('' + this.double) \n Text('' + this.big).fontSize(ran('big'))" +
      buttons({ go: 'this.n++', plain: 'this.plain++' }),
    MODELS,
  );
  expect(logged()).toEqual(['double', 'big']);
  view.tap('go');
  view.tap('plain');
  expect([logged(), view.texts()]).toEqual([
    ['double', 4],
    ['4', '4', 'false'],
  ]);
  view.tap('go');
  expect([logged(), view.texts()]).toEqual([
    ['double', 7, 'big'],
    ['7', '7', 'true'],
  ]);
});

test('@Computed works in a class, and cannot be assigned', () => {
  const view = page(
    'cart = new Cart()',
    "Text('' + this.cart.total)" + buttons({ add: 'this.cart.count++', assign: 'this.cart.total = 0' }),
    '@ObservedV2 class Cart { @Trace count = 1; @Computed get total() { return this.count * 5 } }',
  );
  view.tap('add');
  expect(view.texts()).toEqual(['10']);
  expect(() => view.tap('assign')).toThrow('total');
});

test('a @Param with @Require needs a value, and an @Event without one does nothing', () => {
  const child = `@ComponentV2 struct Child { @Require @Param n: number; @Event done: () => void
    build() { ${buttons({ go: 'this.done(); log(this.n)' })} } }`;
  page('', 'Child({ n: 3 })', child).tap('go');
  expect(logged()).toEqual([3]);
  expect(() => page('', 'Child()', child)).toThrow('has @Require, but was given no value');
});
