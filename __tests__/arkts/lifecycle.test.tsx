import { Activity, StrictMode } from 'react';
import { Column, Text } from 'react-arkui';
import { act, render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { buttons, load, logged, page, pageV2, withHelpers } from './support/ets';

const console = watchConsole();

const hooks = (name: string, ...methods: string[]) =>
  methods.map((method) => `${method}() { log('${name} ${method}') }`).join('\n');
const LIFE = ['aboutToAppear', 'onDidBuild', 'aboutToDisappear', 'onPageShow', 'onPageHide'];

test.each([
  ['plainly', ({ children }: React.PropsWithChildren) => children],
  ['in StrictMode', StrictMode],
])('the lifecycle runs once, in order, %s', (_, Wrapper) => {
  const Index = load(`
    @Component struct Child { ${hooks('child', ...LIFE)} build() { Text('x') } }
    @Entry @Component struct Index { ${hooks('page', ...LIFE)} build() { Column() { Child() } } }`).default;
  const view = render(
    <Wrapper>
      <Index />
    </Wrapper>,
  );
  expect(logged()).toEqual([
    'page aboutToAppear',
    'page onDidBuild',
    'child aboutToAppear',
    'child onDidBuild',
    'page onPageShow',
  ]);
  view.unmount();
  expect(logged()).toEqual(['page onPageHide', 'page aboutToDisappear', 'child aboutToDisappear']);
});

test('what a child sets as it appears, and a page as it shows, is in the first frame', () => {
  const view = page(
    "@State a: string = 'old'; @State b: string = 'old'; onPageShow() { this.b = 'new' }",
    'Text(this.a + this.b) \n Child({ a: $a })',
    "@Component struct Child { @Link a: string; aboutToAppear() { this.a = 'new' } build() {} }",
  );
  expect(view.texts()).toEqual(['newnew']);
});

test('state that is set after an await shows', async () => {
  const view = page(
    "@State text: string = 'wait'; async aboutToAppear() { this.text = await Promise.resolve('done') }",
    'Text(this.text)',
  );
  await act(async () => {});
  expect(view.texts()).toEqual(['done']);
});

describe('errors', () => {
  test('one in a lifecycle method, a statement or a handler is thrown', () => {
    expect(() => page("aboutToAppear() { throw new Error('early') }", '')).toThrow('early');
    expect(() => page('user?: Object', 'Text(this.user.name)')).toThrow("reading 'name'");
    expect(() => page('', buttons({ go: "throw new Error('late')" })).tap('go')).toThrow('late');
    const view = page(
      '@State user?: Object = {}',
      "Text('' + this.user.name)" + buttons({ go: 'this.user = undefined' }),
    );
    expect(() => view.tap('go')).toThrow("reading 'name'");
  });

  test('one after an await is thrown too', async () => {
    page("async aboutToAppear() { await null; throw new Error('later') }", '');
    await expect(act(async () => {})).rejects.toThrow('later');
  });

  test('with onError the page goes on', () => {
    const Index = load(
      "@Entry @Component struct Index { aboutToAppear() { throw new Error('early') } build() { Text('still') } }",
    ).default;
    const onError = jest.fn();
    expect(withHelpers(render(<Index />, { onError })).texts()).toEqual(['still']);
    expect(onError.mock.calls).toEqual([[new Error('early')]]);
  });

  test('a struct that holds itself without end is named', () => {
    expect(() =>
      page('', 'Loop()', '@Component struct Loop { build() { Column() { Loop() \n Loop() } } }'),
    ).toThrow(/Loop \(Page.ets:1\) is nested in more than 200/);
  });
});

describe('reuse', () => {
  const REUSE = ['aboutToAppear', 'aboutToRecycle', 'aboutToDisappear'];
  const SWITCH = buttons({ next: 'this.n++' });

  test('a @Reusable comes back with its old state, and is told the new parameters', () => {
    const view = page(
      '@State n: number = 0',
      "if (this.n === 0) { Cell({ name: 'a' }) } else if (this.n === 1) { Cell({ name: 'b' }) } else { Cell({ name: 'c' }).reuseId('other') }" +
        SWITCH,
      `@Component struct Inner { ${hooks('inner', 'aboutToRecycle', 'aboutToReuse')} build() {} }
       @Reusable @Component struct Cell { @State name: string = ''; ${hooks('cell', ...REUSE)}
         aboutToReuse(params: Record<string, string>) { log(params) }
         build() { Column() { Text(this.name) \n Inner() } } }`,
    );
    logged();
    view.tap('next');
    expect(logged()).toEqual([
      'cell aboutToRecycle',
      'inner aboutToRecycle',
      { name: 'b' },
      'inner aboutToReuse',
    ]);
    expect(view.texts()).toEqual(['a']);
    view.tap('next');
    expect([logged().at(-1), view.texts()]).toEqual(['cell aboutToAppear', ['c']]);
    view.unmount();
    expect(logged()).toEqual(['cell aboutToDisappear', 'cell aboutToDisappear']);
  });

  test('a @ReusableV2 comes back as a new one would start', () => {
    const view = pageV2(
      '@Local n: number = 0',
      'if (this.n % 2 === 0) { Cell({ n: this.n }) }' + SWITCH,
      `@ReusableV2 @ComponentV2 struct Cell { @Param n: number = 0; @Local clicks: number = 0; ${hooks('cell', 'aboutToReuse', ...REUSE)}
         @Computed get sum() { return this.n + this.clicks }
         build() { Text('sum ' + this.sum).onClick(() => { this.clicks += 10 }) } }`,
    );
    for (const text of ['sum 0', 'next', 'next', 'sum 2']) view.tap(text);
    expect([view.texts(), logged()]).toEqual([
      ['sum 12'],
      ['cell aboutToAppear', 'cell aboutToRecycle', 'cell aboutToReuse'],
    ]);
  });
});

test('onMeasureSize and onPlaceChildren lay out what build() holds', () => {
  const view = page(
    '',
    "Stairs() { Row().width(10).height(20) \n Row().id('second').width(10).height(20) }",
    `@Component struct Stairs { @BuilderParam content: () => void; step = 30
       onMeasureSize(self: GeometryInfo, children: Measurable[], constraint: ConstraintSizeOptions) {
         children.forEach((child) => child.measure(constraint))
         return { width: 100, height: 60 }
       }
       onPlaceChildren(self: GeometryInfo, children: Layoutable[]) {
         children.forEach((child, index) => child.layout({ x: index * this.step, y: index * child.measureResult.height }))
       }
       build() { this.content() } }`,
  );
  expect(view.getById('second').rect).toEqual({ x: 30, y: 20, width: 10, height: 20 });
  expect(view.getByType('Column').rect).toMatchObject({ width: 100, height: 60 });
});

describe('from JSX', () => {
  const { Card, Leaf } = load(`
    @Component export struct Leaf { @Consume tone: string; build() { Text(this.tone) } }
    @Component export struct Card { static KIND = 'card'
      @Prop title: string = 'none'; @Link count: number; @State first: string = ''; @Provide tone: string = 'warm'
      onPick: () => void = () => {}
      @BuilderParam content?: () => void
      build() { Column() {
        Text(\`\${this.title} \${this.count} \${this.first}\`).onClick(() => { this.count++; this.onPick() })
        this.content?.()
      } } }`);

  test('props are parameters, which follow by the rule of their decorator', () => {
    const [stale, fresh] = [jest.fn(), jest.fn()];
    const view = withHelpers(render(<Card title="a" count={1} first="x" onPick={stale} />));
    view.rerender(<Card title="b" count={5} first="y" onPick={fresh} />);
    view.tap('b 5 x');
    expect([view.texts(), stale.mock.calls.length, fresh.mock.calls.length]).toEqual([['b 6 x'], 0, 1]);
    expect([Card.name, Card.KIND]).toEqual(['Card', 'card']);
  });

  test('children go to the @BuilderParam, and structs among them consume', () => {
    const card = (text: string) => (
      <Card count={0}>
        <Text>{text}</Text>
        <Leaf />
      </Card>
    );
    const view = withHelpers(render(card('one')));
    view.rerender(card('two'));
    expect(view.texts()).toEqual(['none 0 ', 'two', 'warm']);
  });

  test('a prop stands in for a missing provider, and an unknown one warns', () => {
    expect(withHelpers(render(<Leaf tone="cold" tint="red" />)).texts()).toEqual(['cold']);
    expect(console.warnings()).toEqual([
      expect.stringContaining('Leaf (Page.ets:2) has no variable named tint'),
    ]);
  });

  test('a struct that Activity hides keeps its state', () => {
    const app = (mode: 'visible' | 'hidden') => (
      <Column>
        <Activity mode={mode}>
          <Card count={0} />
        </Activity>
      </Column>
    );
    const view = withHelpers(render(app('visible')));
    view.tap('none 0');
    view.rerender(app('hidden'));
    view.rerender(app('visible'));
    view.tap('none 1');
    expect(view.texts()).toEqual(['none 2 ']);
  });
});
