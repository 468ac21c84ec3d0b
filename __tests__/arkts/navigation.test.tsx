import 'react-arkui/matchers';
import { watchConsole } from '../support/console';
import { buttons, logged, open, page } from './support/ets';

watchConsole();

const APP = `
  class Trail { constructor(public id: number) {} }

  @Component struct Detail {
    @Consume stack: NavPathStack
    @State id: number = 0
    aboutToDisappear() { log('gone') }
    build() {
      NavDestination() {
        Text('trail ' + this.id)
        ${buttons({
          save: "this.stack.pop('saved')",
          again: `this.stack.pushPath(new NavPathInfo('Detail', new Trail(8)), { launchMode: LaunchMode.POP_TO_SINGLETON })`,
        })}
      }
      .title('Detail')
      .onReady((context: NavDestinationContext) => {
        log(context.pathInfo.param instanceof Trail, context.mode === NavDestinationMode.STANDARD)
        this.id = (context.pathInfo.param as Trail).id
      })
      .onNewParam((trail: Trail) => this.id = trail.id)
    }
  }

  @Entry @Component struct Index {
    @Provide stack: NavPathStack = new NavPathStack()
    @State result: string = 'none'
    @Builder pages(name: string) { if (name === 'Detail') { Detail() } }
    build() {
      Navigation(this.stack) {
        Text(this.result)
        ${buttons({ open: "this.stack.pushPathByName('Detail', new Trail(7), (pop) => this.result = pop.result)" })}
      }
      .title('Trails ' + this.result)
      .titleMode(NavigationTitleMode.Mini)
      .hideBackButton(true)
      .menus([{ value: 'Add', action: () => log('add') }])
      .navDestination(this.pages)
      .onNavigationModeChange((mode: NavigationMode) => log(mode === NavigationMode.Split))
    }
  }`;

test('a page gets its parameter, keeps its state, and hands a result back', () => {
  const view = open(APP, { reducedMotion: true });
  view.tap('Add');
  view.tap('open');
  expect(logged()).toEqual([false, 'add', [true, true]]);
  expect(view.getByText('trail 7').rect.y).toBe(56);
  view.tap('again');
  expect(view.getByText('trail 8').rect.y).toBe(56);
  view.back();
  view.tap('open');
  view.tap('save');
  expect([view.getByRole('heading').text, logged()]).toEqual([
    'Trails saved',
    ['gone', [true, true], 'gone'],
  ]);
});

test('a stack can be pushed as the page appears, and intercepted with numbers', () => {
  const view = page(
    `stack = new NavPathStack()
     aboutToAppear() {
       this.stack.setInterception({ willShow: (from, to, operation) => log(operation === NavigationOperation.PUSH) })
       this.stack.pushPath({ name: 'First' })
     }
     @Builder head() { Text('head') }
     @Builder pages(name: string) {
       NavDestination() { Text(name) }.title({ builder: this.head(), height: TitleHeight.MainWithSub })
     }`,
    `Navigation(this.stack).navDestination(this.pages).mode(NavigationMode.Stack)`,
  );
  expect([view.getByText('First').rect.y, logged()]).toEqual([82, [true]]);
});

test('a SideBarContainer writes to its binding', () => {
  const view = page(
    '@State shown: boolean = true',
    `SideBarContainer(SideBarContainerType.Overlay) { Column()\nText('is ' + this.shown) }.showSideBar($$this.shown)`,
  );
  view.click(view.getByLabel('Hide the side bar'));
  expect(view.getByText('is false')).toHaveRect({ x: 0, width: 360 });
});
