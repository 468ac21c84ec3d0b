import 'react-arkui/matchers';
import { watchConsole } from '../support/console';
import { buttons, logged, page, type Page } from './support/ets';

watchConsole();

function tap(view: Page, text: string): void {
  view.tap(text);
  view.settle();
}

describe('a @CustomDialog', () => {
  const ASK = `@CustomDialog struct Ask {
    other?: CustomDialogController
    own: CustomDialogController | undefined
    @Link count: number
    @Consume bird: string
    aboutToDisappear() { log('gone') }
    build() { Column() { Text(this.bird + this.count) ${buttons({ more: 'this.count++', done: 'this.own.close()' })} } }
  }`;
  const MEMBERS = `@State count: number = 1; @Provide bird: string = 'wren'
    dialog = new CustomDialogController({
      builder: Ask({ count: $count }), alignment: DialogAlignment.Bottom, cancel: () => log('cancel'),
    })`;
  const UI = `Text('page' + this.count) ${buttons({ ask: 'this.dialog.open()' })}`;

  test('shares the state of its maker, and closes by its last controller', () => {
    const view = page(MEMBERS, UI, ASK);
    tap(view, 'ask');
    tap(view, 'more');
    expect(view.texts()).toEqual(['page2', 'wren2']);
    expect(view.getByRole('dialog')).toHaveRect({ x: 16, bottom: 764 });
    tap(view, 'done');
    expect([view.texts(), logged()]).toEqual([['page2'], ['gone']]);
  });

  test('can be opened as the page appears, and again once Back has closed it', () => {
    const view = page(`${MEMBERS}\naboutToAppear() { this.dialog.open() }`, UI, ASK);
    view.back();
    view.settle();
    expect(logged()).toEqual(['cancel', 'gone']);
    tap(view, 'ask');
    tap(view, 'done');
    expect(view.queryByRole('dialog')).toBeNull();
  });
});

describe('bindSheet', () => {
  const MEMBERS = `@State show: boolean = false; @State tint: string = '#fff'
    @Builder body() { Column() { Counter() ${buttons({ tint: "this.tint = '#eee'" })} }.padding(30) }`;
  const COUNTER = `@Component struct Counter {
    @State n: number = 0
    build() { Text('n' + this.n).onClick(() => this.n++) }
  }`;
  const sheet = (isShow: string, options: string): Page => {
    const view = page(
      MEMBERS,
      `Text('is ' + this.show).onClick(() => this.show = true).backgroundColor(this.tint)
        .bindSheet(${isShow}, this.body(), { ${options} })`,
      COUNTER,
    );
    tap(view, 'is false');
    return view;
  };

  test('with $$ clears its variable, and keeps its content while its statement runs again', () => {
    const view = sheet('$$this.show', 'detents: [SheetSize.MEDIUM, 200]');
    expect(view.getByRole('dialog')).toHaveRect({ height: 468 });
    tap(view, 'n0');
    tap(view, 'tint');
    expect(view.texts()).toEqual(['is true', 'n1']);
    view.back();
    view.settle();
    expect(view.texts()).toEqual(['is false']);
  });

  test('without it leaves that to onDisappear, and tells why by a number', () => {
    const view = sheet(
      'this.show',
      `onDisappear: () => this.show = false,
       onWillDismiss: (action) => { log(action.reason === DismissReason.CLOSE_BUTTON); action.dismiss() }`,
    );
    view.click(view.getByLabel('Close'));
    view.settle();
    expect([view.texts(), logged()]).toEqual([['is false'], [true]]);
  });
});

test('bindMenu takes items or a builder', () => {
  const view = page(
    `@Builder menu() { Menu() { MenuItem({ content: 'Cut' }).onClick(() => log('cut')) }.font({ size: 20 }) }`,
    `Text('list').bindMenu([{ value: 'Copy', action: () => log('copy') }])
     Text('built').bindMenu(this.menu)
     Text('held').bindContextMenu(this.menu, ResponseType.LongPress)`,
  );
  for (const text of ['list', 'Copy', 'built', 'Cut']) tap(view, text);
  view.longPress(view.getByText('held'));
  tap(view, 'Cut');
  expect(logged()).toEqual(['copy', 'cut', 'cut']);
});

test('bindPopup and bindContentCover', () => {
  const view = page(
    `@State tip: boolean = true; @State cover: boolean = false
     @Builder full() { Text('cover').width('100%').height('100%') }`,
    `Text('anchor').height(20).bindContentCover(this.cover, this.full(), ModalTransition.NONE)
      .bindPopup(this.tip, { message: 'Hello', primaryButton: { value: 'OK', action: () => this.cover = true } })`,
  );
  view.settle();
  expect(view.getByText('Hello').rect.y).toBe(20 + 16 + 12);
  tap(view, 'OK');
  expect([view.queryByText('Hello'), view.getByText('cover').rect.height]).toEqual([null, 780]);
});

test('overlay takes text or a builder', () => {
  const view = page(
    `@Builder dot() { Row().id('dot').width(10).height(10) }`,
    `Row().width(100).height(100).overlay(this.dot(), { align: Alignment.BottomEnd })
     Row().width(100).height(100).overlay('New')`,
  );
  expect([view.getById('dot').rect.y, view.getByText('New').rect.y]).toEqual([90, 100]);
});

test.each([
  ["import promptAction from '@ohos.promptAction'", 'promptAction'],
  ["import { promptAction } from '@kit.ArkUI'", 'promptAction'],
  ['', 'this.getUIContext().getPromptAction()'],
])('a toast and a dialog by %s %s', async (head, prompt) => {
  const view = page(
    `aboutToAppear() { ${prompt}.showToast({ message: 'Welcome' }) }`,
    buttons({ ask: `${prompt}.showDialog({ buttons: [{ text: 'Yes' }] }).then(({ index }) => log(index))` }),
    head,
  );
  expect(view.texts()).toEqual(['Welcome']);
  tap(view, 'ask');
  tap(view, 'Yes');
  await Promise.resolve();
  expect(logged()).toEqual([0]);
});

test('AlertDialog and ActionSheet', () => {
  const view = page(
    '',
    buttons({
      alert: `AlertDialog.show({ message: 'Sure?', alignment: DialogAlignment.Top,
        confirm: { value: 'Yes', action: () => log('yes') } })`,
      sheet: `ActionSheet.show({ title: 'Share', sheets: [{ title: 'Mail', action: () => log('mail') }] })`,
    }),
  );
  tap(view, 'alert');
  expect(view.getByRole('alertdialog')).toHaveRect({ y: 0 });
  for (const text of ['Yes', 'sheet', 'Mail']) tap(view, text);
  expect(logged()).toEqual(['yes', 'mail']);
});

test('a media query follows the window', () => {
  const view = page(
    `@State wide: boolean = false
     aboutToAppear() { mediaquery.matchMediaSync('(width >= 600vp)').on('change', ({ matches }) => this.wide = matches) }`,
    `Text('wide ' + this.wide)`,
    "import mediaquery from '@ohos.mediaquery'",
  );
  view.resize({ width: 700 });
  expect(view.texts()).toEqual(['wide true']);
});
