import fc from 'fast-check';
import { act } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { buttons, logged, page, pageV2 } from './support/ets';

const console = watchConsole();

const ITEM = `@Component struct Item { name: string = ''; @State clicks: number = 0
  aboutToAppear() { log('+' + this.name) }
  aboutToDisappear() { log('-' + this.name) }
  build() { Text(this.name + ':' + this.clicks).height(50).onClick(() => { this.clicks++ }) } }`;

describe('if', () => {
  test('keeps a branch while it holds, and loses its state once it is left', () => {
    const view = page(
      '@State n: number = 0',
      "if (this.n % 4 < 2) { Item({ name: 'a' }) } else if (this.n === 2) Item({ name: 'b' })" +
        buttons({ go: 'this.n++' }),
      ITEM,
    );
    view.tap('a:0');
    const seen = [1, 2, 3, 4].map(() => (view.tap('go'), view.texts()));
    expect(seen).toEqual([['a:1'], ['b:0'], [], ['a:0']]);
    expect(logged()).toEqual(['+a', '-a', '+b', '-b', '+a']);
  });

  test('guards the statements inside it, in a child too', () => {
    const view = page(
      "@State user?: Object = { name: 'Ada' }",
      'if (this.user) { Text(this.user.name) \n Name({ name: this.user.name }) }' +
        buttons({ go: 'this.user = undefined' }),
      '@Component struct Name { @Prop name: string; build() { Text(this.name) } }',
    );
    view.tap('go');
    expect(view.texts()).toEqual([]);
  });
});

describe('ForEach', () => {
  const open = (item: string, key: string, change: string) => {
    const view = page(
      "@State all: string[] = ['a', 'b']",
      `ForEach(this.all, ${item}${key})` + buttons({ go: change }),
      ITEM,
    );
    logged();
    view.tap('go');
    return view;
  };
  const PLAIN = '(name: string) => { Item({ name }) }';

  test('builds only the items whose keys are new', () => {
    const view = open(PLAIN, ', (name: string) => name', "this.all = ['c', 'b', 'a']");
    expect([logged(), view.texts()]).toEqual([['+c'], ['c:0', 'b:0', 'a:0']]);
  });

  test('its default key has the index and the JSON', () => {
    open(PLAIN, '', "this.all.splice(1, 0, 'c')");
    expect(logged()).toEqual(['-b', '+c', '+b']);
  });

  test('an item that takes its index is built again when that changes', () => {
    const view = open(
      '(name: string, index: number) => Text(name + index)',
      ', (name: string) => name',
      'this.all.reverse()',
    );
    expect(view.texts()).toEqual(['b0', 'a1']);
  });

  test('an item whose key stays shows its old data', () => {
    const view = open(
      '(name: string) => Text(name)',
      ', (_: string, index: number) => index',
      "this.all[0] = 'z'",
    );
    expect(view.texts()).toEqual(['a', 'b']);
  });

  test('shows one item of those that share a key', () => {
    expect(open(PLAIN, ', (name: string) => name', "this.all.push('a')").texts()).toEqual(['a:0', 'b:0']);
    expect(console.warnings()).toEqual([
      expect.stringMatching(/ForEach \(Page.ets:\d+\) has the duplicate key "a"/),
    ]);
  });

  test('shows nothing for what is no array, and asks for a key where there is no JSON', () => {
    expect(open(PLAIN, '', 'this.all = undefined').texts()).toEqual([]);
    expect(console.warnings()).toEqual([expect.stringContaining('needs an array, but got undefined')]);
    expect(() => open(PLAIN, '', 'this.all = [BigInt(1)]')).toThrow('needs a key generator');
  });
});

test.each([
  ['ForEach', 'ForEach(this.all, (n: number) => { Text(`${n}`) }, (n: number) => `${n}`)'],
  ['Repeat', 'Repeat(this.all).each((each: RepeatItem<number>) => { Text(`${each.item}`) })'],
])('%s shows any series of arrays in order', (_, loop) => {
  const view = pageV2('@Local all: number[] = []; aboutToAppear() { log(this) }', loop);
  const [self] = logged() as [{ all: number[] }];
  const arrays = fc.uniqueArray(fc.nat(12), { maxLength: 8 });
  const property = fc.property(arrays, (all) => {
    act(() => void (self.all = all));
    expect(view.texts()).toEqual(all.map(String));
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

describe('LazyForEach', () => {
  const open = (key: string, actions: Record<string, string>) =>
    page(
      'source = new Source()',
      `List({ scroller }) { LazyForEach(this.source, (name: string) => { ListItem() { Item({ name }) } }${key}) }.height(100).cachedCount(0)` +
        buttons(actions),
      `${ITEM}; const scroller = new Scroller()
       class Source implements IDataSource {
         all = Array.from({ length: 1000 }, (_, index) => 'n' + index); listener?: DataChangeListener
         totalCount() { return this.all.length }
         getData(index: number) { return this.all[index] }
         registerDataChangeListener(listener: DataChangeListener) { this.listener = listener }
         unregisterDataChangeListener() { this.listener = undefined } }`,
    );
  const BY_NAME = ', (name: string) => name';

  test('builds the items in view, and lets go of those that leave', () => {
    const view = open(BY_NAME, { go: 'scroller.scrollToIndex(500)' });
    expect(logged()).toEqual(['+n0', '+n1']);
    view.tap('go');
    expect(view.texts()).toEqual(['n500:0', 'n501:0']);
    expect(logged()).toEqual(expect.arrayContaining(['+n500', '+n501', '-n0', '-n1']));
  });

  test.each([
    [BY_NAME, 'this.source.listener.onDataChange(0)', 'z:0'],
    [BY_NAME, '', 'n0:0'],
    [', (_: string, index: number) => `${index}`', 'this.source.listener.onDataChange(0)', 'n0:0'],
  ])('with the key%s, a change told by "%s" shows as %s', (key, tell, shown) => {
    const view = open(key, { go: `this.source.all[0] = 'z'; ${tell}` });
    view.tap('go');
    expect(view.texts()[0]).toBe(shown);
  });
});

describe('Repeat', () => {
  test('tells an item of its new index or data, and builds none again', () => {
    const view = pageV2(
      "@Local all: string[] = ['a', 'b']",
      `Repeat<string>(this.all).key((name: string) => name)
         .each((each: RepeatItem<string>) => { Text(each.item + each.index).onAppear(() => log('built')) })` +
        buttons({ go: "this.all = ['b', 'c']" }),
    );
    logged();
    view.tap('go');
    expect([view.texts(), logged()]).toEqual([['b0', 'c1'], []]);
  });

  test('with virtualScroll it builds what is in view, by template, and loads on demand', () => {
    const view = pageV2(
      '@Local all: string[] = []; scroller = new Scroller()',
      `List({ scroller: this.scroller }) {
         Repeat(this.all)
           .virtualScroll({ onTotalCount: () => 1000, onLazyLoading: (index: number) => { this.all[index] = 'n' + index } })
           .templateId((_: string, index: number) => (index % 2 ? 'odd' : 'other'))
           .template('odd', (each: RepeatItem<string>) => { ListItem() { Text('odd ' + each.item) }.height(50) })
           .each((each: RepeatItem<string>) => { ListItem() { Text(each.item) }.height(50) })
       }.height(100).cachedCount(0)` +
        buttons({ change: "this.all[0] = 'z'", go: 'this.scroller.scrollToIndex(500)' }),
    );
    view.tap('change');
    expect(view.texts()).toEqual(['z', 'odd n1']);
    view.tap('go');
    expect(view.texts()).toEqual(['n500', 'odd n501']);
  });
});

test('a tab is built when it is first shown, by a click or by a swipe', () => {
  const view = page(
    '',
    `Tabs({ index: 1 }) { ForEach(['a', 'b', 'c', 'd', 'e'], (name: string) => {
       TabContent() { Item({ name }) }.tabBar('tab ' + name) }) }`,
    ITEM,
  );
  expect(logged()).toEqual(['+b']);
  view.tap('tab e');
  view.settle();
  expect(logged()).toEqual(['+e']);
  view.pointerDown(view.getByType('Tabs')).moveBy({ dx: 60 });
  expect(logged()).toEqual(['+d']);
});
