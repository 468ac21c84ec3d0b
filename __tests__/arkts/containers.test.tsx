import { watchConsole } from '../support/console';
import { buttons, logged, page } from './support/ets';

const console = watchConsole();

describe('Refresh', () => {
  const refreshing = (options = '') =>
    page(
      `@State busy: boolean = false
       @State status: RefreshStatus = RefreshStatus.Inactive
       @Builder header() { Text('status ' + this.status).height(30) }`,
      `${buttons({ finish: 'this.busy = false' })}
       Refresh({ refreshing: $$this.busy ${options} }) {
         List() { ListItem().id('row').width('100%').height(900) }.height(400)
       }
       .id('refresh').pullDownRatio(0.5).refreshOffset(50)
       .onRefreshing(() => log('busy ' + this.busy))
       .onStateChange((status: RefreshStatus) => { this.status = status; log(status) })`,
    );

  test('writes to $$refreshing ahead of onRefreshing, and tells its status as a number', () => {
    const view = refreshing();
    view.drag(view.getById('refresh'), { dy: 120 });
    view.settle();
    expect([logged(), view.getById('row').rect.y]).toEqual([[2, 'busy true', 3], 20 + 50]);
    view.tap('finish');
    view.settle();
    expect([logged(), view.getById('row').rect.y]).toEqual([[4], 20]);
  });

  test('shows a builder, which follows state', () => {
    const view = refreshing(', builder: this.header()');
    view.pointerDown(view.getById('refresh')).moveBy({ dy: 80 });
    expect(view.getByText('status 1').rect.y).toBe(20 + 40 - 30);
  });

  test('ends if the app clears $$refreshing at once', () => {
    const view = page(
      '@State busy: boolean = false',
      `Refresh({ refreshing: $$this.busy }) { Row().id('row').width(100).height(300) }.onRefreshing(() => { this.busy = false })`,
    );
    view.drag(view.getById('row'), { dy: 200 });
    view.settle();
    expect(view.getById('row').rect.y).toBe(0);
  });
});

test('swipeAction takes builders, items and enums, and a ListScroller closes it', () => {
  const view = page(
    `@State names: string[] = ['a', 'b']
     scroller: ListScroller = new ListScroller()
     @Builder action(name: string) { Text('act ' + name).width(60) }`,
    `${buttons({ close: 'this.scroller.closeAllSwipeActions({ onFinish: () => log("closed") })' })}
     List({ scroller: this.scroller }) {
       ForEach(this.names, (name: string) => {
         ListItem() { Text(name).width('100%').height(50) }.swipeAction({
           start: this.action('start ' + name),
           end: {
             builder: () => { this.action('end ' + name) },
             onAction: () => { this.names.shift() },
             onStateChange: (state: SwipeActionState) => log(state),
           },
           edgeEffect: SwipeEdgeEffect.None,
         })
       }, (name: string) => name)
     }.height(300)`,
  );
  view.drag(view.getByText('a'), { dx: 200 });
  expect(view.getByText('act start a').rect.x).toBe(0);
  view.tap('close');
  view.settle();
  view.drag(view.getByText('a'), { dx: -50 });
  view.settle();
  expect(view.getByText('act end a').rect.x).toBe(300);
  view.drag(view.getByText('a'), { dx: -200 });
  expect([logged(), view.queryByText('a')]).toEqual([['closed', 1, 2], null]);
});

test('a Swiper takes indicators, and the second arguments of displayCount and displayArrow', () => {
  const view = page(
    '@State left: number = 0',
    `${buttons({ move: 'this.left = 40' })}
     Swiper() { Row() Row() Row() Row() Row() }.id('swiper').width(300).height(100)
       .displayCount(2, true)
       .displayArrow({ isSidebarMiddle: true }, true)
       .indicator(Indicator.digit().left(this.left).digitFont({ weight: FontWeight.Bold }).fontColor(Color.Red))
       .onAnimationStart((index: number, target: number, event: SwiperAnimationEvent) => log(index, target, event.targetOffset))
     Swiper() { Row() Row() }.height(50).indicator(new DotIndicator().itemWidth(8).mask(false).selectedColor(Color.Blue))`.replaceAll(
      'Row() ',
      'Row()\n',
    ),
  );
  view.tap('move');
  expect(view.getByText('1/5').rect.x - view.getById('swiper').rect.x).toBe(48);
  view.hover(view.getById('swiper'));
  view.click(view.getAllByType('Swiper.Arrow')[1]!);
  expect([logged(), view.queryByText('3/5') !== null]).toEqual([[[0, 2, 300]], true]);
});

describe('Tabs', () => {
  test('takes bar styles, and warns of a method that it lacks', () => {
    const view = page(
      '',
      `Tabs() {
         TabContent().id('page').tabBar(BottomTabBarStyle.of('a.png', 'A').layoutMode(LayoutMode.HORIZONTAL).symmetricExtensible(true))
       }.height(200).divider({ strokeWidth: 2, color: Color.Red })
       Tabs() {
         TabContent().tabBar(new SubTabBarStyle('B').selectedMode(SelectedMode.BOARD).labelStyle({ overflow: TextOverflow.Clip }).id('b'))
         TabContent().tabBar({ icon: 'c.png', text: 'C' })
       }.height(200)`,
    );
    const icons = view.getAllByType('Image');
    expect([
      view.getById('page').rect.y,
      view.getByText('A').rect.x - icons[0]!.rect.x,
      icons.length,
    ]).toEqual([50, 32, 2]);
    expect(view.getById('b').rect).toEqual({ x: 0, y: 200, width: 180, height: 56 });
    expect(console.warnings()).toEqual([expect.stringContaining('has no symmetricExtensible()')]);
  });

  test('builds no page that onContentWillChange refuses, or that a turn passes', () => {
    const view = page(
      '',
      `Tabs() { ForEach(['a', 'b', 'c', 'd'], (name: string) => { TabContent() { Item({ name }) }.tabBar(name) }) }
         .id('tabs').onContentWillChange((_: number, coming: number) => coming !== 1)`,
      `@Component struct Item { name: string = ''
         aboutToAppear() { log(this.name) }
         build() { Row() } }`,
    );
    view.tap('b');
    view.drag(view.getById('tabs'), { dx: -100 });
    view.tap('d');
    view.settle();
    expect(logged()).toEqual(['a', 'd']);
  });
});

test.each(['@State', 'private'])('a WaterFlow follows the edits to %s sections', (decorator) => {
  const view = page(
    `${decorator} sections: WaterFlowSections = new WaterFlowSections()
     aboutToAppear() { this.sections.push({ itemsCount: 2 }) }`,
    `${buttons({ split: 'this.sections.update(0, { itemsCount: 2, crossCount: 2, columnsGap: "20vp" })' })}
     WaterFlow({ sections: this.sections }) {
       FlowItem().width('100%').height(30)
       FlowItem().id('second').width('100%').height(30)
     }.height(200)`,
  );
  expect(view.getById('second').rect).toEqual({ x: 0, y: 50, width: 360, height: 30 });
  view.tap('split');
  expect(view.getById('second').rect).toEqual({ x: 190, y: 20, width: 170, height: 30 });
});
