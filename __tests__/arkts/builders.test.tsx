import { watchConsole } from '../support/console';
import { buttons, logged, open, page, pageV2 } from './support/ets';

watchConsole();

const GO = buttons({ go: 'this.n++' });

describe('@Builder', () => {
  const BUILDERS = `import { UIUtils } from '@kit.ArkUI'
    @Builder function byValue(n: number) { Text('' + n) }
    @Builder function byReference($$: Count) { Text('' + $$.n) }
    @Builder function two(a: Count, b: number) { Text('' + a.n) }
    @Builder function nested(count: Count) { byReference({ n: count.n }) }
    @Builder function bound(n: Binding<number>) { Text('' + n.value) }
    const wrapped: WrappedBuilder<[Count]> = wrapBuilder(byReference)
    function pick() { return wrapped }`;

  test.each([
    ['this.own()', '2'],
    ['this.own2({ n: this.n })', '2'],
    ['byReference({ n: this.n })', '2'],
    ['nested({ n: this.n })', '2'],
    ['wrapped.builder({ n: this.n })', '2'],
    ['pick().builder({ n: this.n })', '2'],
    ['bound(UIUtils.makeBinding(() => this.n))', '2'],
    ['byValue(this.n)', '1'],
    ['two({ n: this.n }, 0)', '1'],
    ['if (this.n > 0) { byValue(this.n) }', '1'],
  ])('after a change, %s shows %s', (call, shown) => {
    const view = page(
      "@State n: number = 1; @Builder own() { Text('' + this.n) } @Builder own2(count: Count) { Text('' + count.n) }",
      call + GO,
      BUILDERS,
    );
    view.tap('go');
    expect(view.texts()).toEqual([shown]);
  });

  test('cannot assign to a property of a parameter that it has by reference', () => {
    const view = page(
      '@State n: number = 1',
      'edit({ n: this.n })',
      `@Builder function edit(count: Count) { ${buttons({ go: 'count.n = 5' })} }`,
    );
    expect(() => view.tap('go')).toThrow('cannot assign to n of its parameter');
  });

  test.each([
    'this.head',
    'this.head()',
    "title('T')",
    "imported('T')",
    "() => { title('T') }",
    'this.n > 0 ? this.head : undefined',
  ])('is passed to a component as %s', (given) => {
    const view = open(
      `import { imported } from './Parts'
         @Builder function title(text: string) { Text(text) }
         @Entry @Component struct Index { @State n: number = 1; name = 'T'
           @Builder head() { Text(this.name) }
           build() { List() { ListItemGroup({ header: ${given} }) { ListItem() { Text('item') } } } } }`,
      {},
      { 'Parts.ets': '@Builder export function imported(text: string) { Text(text) }' },
    );
    expect(view.texts()).toEqual(['T', 'item']);
  });

  test('a wrapped one stays when its variable is assigned another', () => {
    const view = page(
      '@State wrapped: WrappedBuilder<[]> = wrapBuilder(first)',
      'this.wrapped.builder()' + buttons({ go: 'this.wrapped = wrapBuilder(second)' }),
      "@Builder function first() { Text('first') } @Builder function second() { Text('second') }",
    );
    view.tap('go');
    expect(view.texts()).toEqual(['first']);
  });

  test("a tab's builder follows state", () => {
    const view = page(
      "@State tab: number = 0; @Builder bar(index: number) { Text(`${index} ${this.tab === index ? 'on' : 'off'}`) }",
      'Tabs({ index: $$this.tab }) { TabContent().tabBar(this.bar(0)) \n TabContent().tabBar(this.bar(1)) }',
    );
    view.tap('1 off');
    view.settle();
    expect(view.texts()).toEqual(['0 off', '1 on']);
  });
});

test.each([
  ['a builder of a class', 'new Parts().title()', ['parts']],
  ['a builder as the generator of a ForEach', 'ForEach([1], this.item)', ['page 1']],
  ['attributes after the braces of a struct', "Row() { Frame() { Text('in') }.width(50) }", ['in']],
  ['a struct with new', 'new Frame({ content: Parts.fixed })', ['fixed']],
  ['!! on what cannot be bound', 'Text(this.name!!)', ['page']],
])('%s', (_, ui, texts) => {
  const view = page(
    "name = 'page'; @Builder item(n: number) { Text(this.name + ' ' + n) }",
    ui,
    `class Parts { @Builder title() { Text('parts') } @Builder static fixed() { Text('fixed') } }
     @Component struct Frame { @BuilderParam content: () => void; build() { this.content() } }`,
  );
  expect(view.texts()).toEqual(texts);
});

test('a component in a function that is no builder fails, as on a device', () => {
  const frame = '@Component struct Frame { @BuilderParam content: () => void; build() { this.content() } }';
  expect(() => page('', "Frame({ content: () => { Text('x') } })", frame)).toThrow(
    'can only stand in build() or in a @Builder',
  );
});

describe('@BuilderParam', () => {
  const FRAME = `@Component struct Frame { name = 'child'; @State size: number = 1
    @Builder none() { Text('none') }
    @BuilderParam content: (size: Size) => void = this.none
    build() { Column() { this.content({ n: this.size }) ${buttons({ grow: 'this.size++' })} } } }`;

  test.each([
    ['Frame()', 'none'],
    ['Frame({ content: this.shared })', 'child 2'],
    ['Frame({ content: this.shared.bind(this) })', 'parent 2'],
    ['Frame({ content: (size: Size): void => { this.shared(size) } })', 'parent 2'],
    ['Frame({ content: this.local })', 'parent 1'],
    ['Frame() { Text(`${this.name} ${this.n}`) }', 'parent 8'],
  ])('%s shows %s', (call, shown) => {
    const view = page(
      `name = 'parent'; @State n: number = 7
       @Builder shared(size: Size) { Text(this.name + ' ' + size.n) }
       @LocalBuilder local(size: Size) { Text(this.name + ' ' + size.n) }`,
      call + GO,
      FRAME,
    );
    view.tap('grow');
    view.tap('go');
    expect(view.texts()).toEqual([shown]);
  });

  test('braces need one to take them', () => {
    expect(() => page('', "Bare() { Text('x') }", '@Component struct Bare { build() {} }')).toThrow(
      'but no @BuilderParam',
    );
  });
});

describe('attributes', () => {
  const size = (view: ReturnType<typeof page>) => [
    view.getById('it').rect.width,
    view.getById('it').rect.height,
  ];

  test.each([
    ['.width(10).height(5).width(20)', [20, 5]],
    ['.width(10).size({ width: 30, height: 5 })', [30, 5]],
    ['.size({ width: 30, height: 5 }).width(10)', [10, 5]],
    ['.width(1).square().height(7)', [40, 7]],
    ['.square().own()', [40, 2]],
    ['.sized(12, 13)', [12, 13]],
    ['.twice(6)', [12, 12]],
    ['.twice(this.n)', [4, 4]],
    ['.attributeModifier(new Modifier()).height(3)', [50, 3]],
    ['.stateStyles({ normal: { .width(8).height(9) }, disabled: square })', [8, 9]],
    ['.stateStyles({ normal: this.own, disabled: square }).enabled(false)', [40, 40]],
  ])('Row()%s is %j', (attributes, expected) => {
    const view = page(
      '@State n: number = 1; @Styles own() { .height(this.n) }',
      `Row().id('it')${attributes}` + GO,
      `@Styles function square() { .width(40).height(40) }
       @Extend(Text) function sized(size: number) { .fontSize(size) }
       @Extend(Row) function sized(width: number, height: number) { .width(width).height(height) }
       @Extend(Row) function twice(side: number) { .sized(2 * side, 2 * side) }
       class Modifier implements AttributeModifier<RowAttribute> { applyNormalAttribute(row: RowAttribute) { row.width(50).height(50) } }`,
    );
    view.tap('go');
    expect(size(view)).toEqual(expected);
  });

  test('a pressed style lasts while the finger is down', () => {
    const view = page(
      '',
      "Row().id('it').size({ width: 20, height: 20 }).stateStyles({ pressed: { .width(30) } }).onTouch((event: TouchEvent) => log(event.type))",
    );
    const finger = view.pointerDown(view.getById('it'));
    expect(size(view)).toEqual([30, 20]);
    finger.up();
    expect([size(view), logged()]).toEqual([
      [20, 20],
      [0, 1],
    ]);
  });

  test('a modifier, and an object of options, follow the state that they are', () => {
    const view = page(
      '@State modifier: Modifier = new Modifier(); @State gap: Padding = { left: 1 }',
      "Column() { Row().attributeModifier(this.modifier) }.id('it').padding(this.gap)" +
        buttons({ go: 'this.modifier.side = 20; this.gap.left = 4' }),
      'class Modifier { side = 10; applyNormalAttribute(row: RowAttribute) { row.width(this.side).height(this.side) } }',
    );
    view.tap('go');
    expect(size(view)).toEqual([24, 20]);
  });

  test("those of a struct go to a box around it, at whose corner the struct's content lies", () => {
    const view = page(
      '@State n: number = 100',
      "Dot().id('it').width(this.n).height(50)" + GO,
      "@Component struct Dot { build() { Row().id('dot').width(10).height(10) } }",
    );
    view.tap('go');
    const { x, y } = view.getById('it').rect;
    expect([size(view), view.getById('dot').rect]).toEqual([[101, 50], { x, y, width: 10, height: 10 }]);
  });
});

test.each([
  [page, '@State', '$$this.text', '$$this.on'],
  [pageV2, '@Local', 'this.text!!', 'this.on!!'],
])('a binding writes back before the handler runs (%#)', (make, decorator, text, on) => {
  const view = make(
    `${decorator} text: string = 'a'; ${decorator} on: boolean = false`,
    `TextInput({ text: ${text} }).onChange(() => log(this.text))
     Toggle({ type: ToggleType.Switch, isOn: ${on} })
     Text(this.text + this.on)`,
  );
  view.enterText(view.getByType('TextInput'), 'fjord');
  view.click(view.getByType('Toggle'));
  expect([view.texts(), logged()]).toEqual([['fjordtrue'], ['fjord']]);
});
