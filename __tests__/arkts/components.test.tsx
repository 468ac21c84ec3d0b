import * as Ark from 'react-arkui';
import {
  Blank,
  Button,
  Column,
  Divider,
  Flex,
  Grid,
  GridCol,
  GridItem,
  GridRow,
  List,
  ListItem,
  ListItemGroup,
  RelativeContainer,
  Row,
  Scroll,
  Span,
  Stack,
  Swiper,
  TabContent,
  Tabs,
  Text,
  TextInput,
  Toggle,
} from 'react-arkui';
import { devices, render } from 'react-arkui/testing';
import { serializer } from 'react-arkui/matchers';
import { enumNamed } from '../../arkts/runtime/bridge/enums';
import { watchConsole } from '../support/console';
import Gallery from './ets/Gallery.ets';
import { buttons, load, logged, open, page } from './support/ets';

watchConsole();

const NAMES = ['Larch', 'Fjord', 'Moor', 'Ridge'];
const BOX = { width: 40, height: 20 };

const twin = (
  <Column space={4} alignItems="Start">
    <Row width="100%" alignItems="Bottom" borderWidth={2} padding={{ start: 6, end: '10%' }}>
      <Text layoutWeight={1} textAlign="End" maxLines={1}>
        Title
      </Text>
      <Blank min={8} />
      <Button type="Normal" controlSize="SMALL">
        Go
      </Button>
      <Toggle type="Checkbox" />
    </Row>
    <Flex direction="RowReverse" wrap="Wrap" justifyContent="SpaceEvenly">
      {NAMES.map((name) => (
        <Text key={name} width={110}>
          <Span fontStyle="Italic">{name}</Span>
        </Text>
      ))}
    </Flex>
    <Stack alignContent="BottomEnd" width={100} height={40} dir="Rtl">
      <Row {...BOX} />
      <Row {...BOX} visibility="None" />
    </Stack>
    <RelativeContainer
      height={40}
      guideLine={[{ id: 'line', direction: 'Vertical', position: { start: 200 } }]}
    >
      <Row {...BOX} id="a" alignRules={{ right: { anchor: 'line', align: 'Start' } }} />
      <Row
        {...BOX}
        alignRules={{ middle: { anchor: 'a', align: 'End' }, top: { anchor: 'a', align: 'Bottom' } }}
      />
    </RelativeContainer>
    <GridRow columns={4} direction="RowReverse">
      <GridCol span={2} offset={1}>
        <Divider strokeWidth={3} />
      </GridCol>
    </GridRow>
    <List space={2} height={80} lanes={2} laneGutter={10} alignListItem="End">
      <ListItemGroup
        header={
          <Text fontSize={20} fontWeight="Bold">
            Trails
          </Text>
        }
      >
        {NAMES.map((name) => (
          <ListItem key={name}>
            <Text>{name}</Text>
          </ListItem>
        ))}
      </ListItemGroup>
    </List>
    <Grid height={40} columnsTemplate="1fr 1fr" rowsTemplate="1fr 1fr">
      <GridItem columnStart={0} columnEnd={1} />
      <GridItem />
    </Grid>
    <Scroll scrollable="Horizontal">
      <TextInput text="Fjord" width={500} />
    </Scroll>
    <Tabs barPosition="End" height={120}>
      <TabContent tabBar={new Ark.SubTabBarStyle('First')}>
        <Swiper loop={false}>
          <Text>One</Text>
        </Swiper>
      </TabContent>
    </Tabs>
  </Column>
);

test.each(Object.entries(devices))('a page and its JSX twin have one snapshot on a %s', (_, device) => {
  const [ours, theirs] = [<Gallery />, twin].map((element) =>
    serializer.serialize(render(element, device), {}, ''),
  );
  expect(ours).toBe(theirs);
});

describe('enums', () => {
  test("have the device's values", () => {
    load(
      'log(FlexAlign.SpaceBetween, VerticalAlign.Top, ImageFit.None, Edge[2], Color.Red, FontWeight.Bold, Curve.EaseIn)',
    );
    expect(logged()).toEqual([[6, 1, 5, 'Bottom', '#ffff0000', 'bold', 'ease-in']]);
  });

  test("have every member that JSX's have", () => {
    const lacking = Object.entries(Ark).flatMap(([name, members]) => {
      const device = enumNamed(name);
      return device
        ? Object.keys(members)
            .filter((member) => !(member in device))
            .map((member) => `${name}.${member}`)
        : [];
    });
    expect(lacking).toEqual([]);
  });

  test('reach handlers as numbers', () => {
    const view = page(
      '',
      `Scroll() { Row().width(500).height(50) }.scrollable(ScrollDirection.Horizontal).width(100)
         .onDidScroll((x: number, y: number, state: ScrollState) => log(state === ScrollState.Scroll))
         .onScrollEdge((side: Edge) => log(side))
       TextInput({ text: 'a' }).onSubmit((key: EnterKeyType, event: SubmitEvent) => log(key, event.text))`,
    );
    view.drag(view.getByType('Scroll'), { dx: -600 });
    expect(logged()).toEqual(expect.arrayContaining([true, 3]));
    view.click(view.getByType('TextInput'));
    view.press('Enter');
    expect(logged()).toEqual([[6, 'a']]);
  });
});

describe('controllers', () => {
  test('do nothing until they have a component, and then steer it', () => {
    const view = page(
      '@State list: Scroller = new ListScroller(); pages = new SwiperController(); aboutToAppear() { log(this.list.currentOffset()) }',
      `List({ scroller: this.list }) { ForEach([0, 1, 2, 3, 4], () => { ListItem().height(50) }) }.height(100)
       Swiper(this.pages) { Text('a') \n Text('b') }.height(20).onChange((index: number) => log('page', index))` +
        buttons({
          go: 'this.list.scrollToIndex(3, false, ScrollAlign.END); log(this.list.currentOffset().yOffset); this.pages.showNext()',
        }),
    );
    view.tap('go');
    view.settle();
    expect(logged()).toEqual([undefined, 100, ['page', 1]]);
  });

  test('a TabsController turns the page, and a SwiperController writes to $$index', () => {
    const view = page(
      'tabs = new TabsController(); swiper = new SwiperController(); @State index: number = 0',
      `Text('index ' + this.index)
       Swiper(this.swiper) { Row() \n Row() }.height(20).index($$this.index)
       Tabs({ controller: this.tabs }) { TabContent() \n TabContent() }.height(80).onChange(log)` +
        buttons({ go: 'this.tabs.changeIndex(1); this.swiper.showNext()' }),
    );
    view.tap('go');
    view.settle();
    expect([view.texts()[0], logged()]).toEqual(['index 1', [1]]);
  });

  test('take the curves of @ohos.curves', () => {
    const view = page(
      'scroller = new Scroller()',
      "Scroll(this.scroller) { Row().id('long').height(900) }.height(100) \n ScrollBar({ scroller: this.scroller }).height(10)" +
        buttons({
          go: 'this.scroller.scrollTo({ xOffset: 0, yOffset: 320, animation: { duration: 320, curve: curves.initCurve(Curve.Linear) } })',
        }),
      "import curves from '@ohos.curves'",
    );
    view.tap('go');
    view.advance(160);
    expect(view.getById('long').rect.y).toBeCloseTo(-160, 0);
  });
});

test('vp2px and its kin go by the window of the page that calls them', () => {
  const source = `@Entry @Component struct Index { build() { ${buttons({ go: 'log(vp2px(10), px2vp(30), fp2px(1), this.getUIContext().lpx2px(720))' })} } }`;
  const [first, second] = [
    open(source, { density: 3, fontScale: 2, width: 100 }),
    open(source, { density: 2, width: 100 }),
  ];
  first.tap('go');
  second.tap('go');
  expect(logged()).toEqual([
    [30, 10, 6, 300],
    [20, 15, 2, 200],
  ]);
});

test('a List takes any child, and a ListItem stands anywhere, as on a device', () => {
  const view = page(
    '',
    "List() { Text('bare').height(30) \n Text('second') }.height(100) \n ListItem() { Text('stray') }",
  );
  expect([view.getByText('second').rect.y, view.getByText('stray').rect.y]).toEqual([30, 100]);
});

test.each(['new Rect({ width: 5 }).radius(2)', 'Rect({ width: 5, radius: 2 })'])('%s is a shape', (shape) => {
  const { props } = page('', `Row().clipShape(${shape})`).getByType('Row');
  expect(props.clip).toEqual({ shape: 'Rect', width: 5, radius: 2 });
});

test("a List has the device's defaults", () => {
  expect(page('', 'List()').getByType('List').props).toMatchObject({ scrollBar: 'Auto', friction: 0.75 });
});

describe('input', () => {
  test('focus, keys and the mouse have their attributes and enums', () => {
    const view = page(
      '',
      `Row().id('first').size({ width: 20, height: 20 }).focusable(true).defaultFocus(true).onBlur(() => log('blur'))
       Row().id('second').size({ width: 20, height: 20 }).focusable(true).tabIndex(1).focusOnTouch(true)
         .stateStyles({ focused: { .width(30) } })
         .onKeyEvent((event: KeyEvent) => log(event.type, event.keyCode === KeyCode.KEYCODE_A, event.getModifierKeyState(['Ctrl'])))
         .onMouse((event: MouseEvent) => log(event.action, event.button))
       Text('go').onClick(() => focusControl.requestFocus('second'))`,
      "import { KeyCode } from '@kit.InputKit'",
    );
    expect(view.focused?.id).toBe('first');
    view.tap('go');
    view.press('a');
    expect([view.focused?.rect.width, logged()]).toEqual([30, ['blur', [0, true, false], [1, true, false]]]);
    view.pointerDown(view.getById('second'), { type: 'mouse' });
    expect(logged()).toContainEqual([1, 1]);
  });

  test('other attributes pass through', () => {
    const view = page(
      '',
      `Text('a').copyOption(CopyOptions.InApp).accessibilityRole(AccessibilityRoleType.BUTTON).accessibilityLevel('yes')
       List() { ListItem().id('item').height(10) }.height(100).stackFromEnd(true)`,
    );
    expect(view.getByText('a').props).toMatchObject({ copyOption: 'InApp', accessibilityRole: 'BUTTON' });
    expect(view.getById('item').rect.y).toBe(view.getByType('List').rect.y + 90);
  });

  test('a dragged ListItem shows the builder that its handler returns', () => {
    const view = page(
      "@Builder ghost() { Text('ghost') }",
      "List() { ListItem() { Text('item') }.onDragStart(() => this.ghost()) }.editMode(true)",
    );
    view.pointerDown(view.getByText('item'));
    view.advance(600);
    expect(view.texts()).toContain('ghost');
  });
});

test('hilog shows only the arguments that are public', () => {
  const info = jest.spyOn(console, 'info').mockImplementation();
  load(
    "import { hilog } from '@kit.PerformanceAnalysisKit'; hilog.info(0, 'Tag', '%{public}s of %d', 'one', 2)",
  );
  expect(info.mock.calls).toEqual([['Tag: one of <private>']]);
  info.mockRestore();
});
