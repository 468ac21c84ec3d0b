import { AppStorage, AppStorageV2, LocalStorage } from 'react-arkui/arkts';
import { act, render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { buttons, load, open, page, pageV2, withHelpers } from './support/ets';

const console = watchConsole();

const readers = (link: string, prop: string) => `
  @Component struct Both { @${link}('n') link: number = 5; @${prop}('n') copy: number = 6
    build() { Column() { Text(this.link + ' ' + this.copy) ${buttons({ link: 'this.link++', copy: 'this.copy += 10' })} } } }`;

test('@StorageLink goes both ways, and @StorageProp only from the store', () => {
  AppStorage.setOrCreate('n', 1);
  const view = page('', 'Both()', readers('StorageLink', 'StorageProp'));
  view.tap('copy');
  expect([view.texts(), AppStorage.get('n')]).toEqual([['1 11'], 1]);
  view.tap('link');
  expect([view.texts(), AppStorage.get('n')]).toEqual([['2 2'], 2]);
  act(() => AppStorage.set('n', 9));
  expect(view.texts()).toEqual(['9 9']);
});

test('a missing key is made from the first default, and cannot be deleted while it is linked', () => {
  const view = page('', 'Both()', readers('StorageLink', 'StorageProp'));
  expect([view.texts(), AppStorage.delete('n'), AppStorage.clear()]).toEqual([['5 5'], false, false]);
  view.unmount();
  expect([AppStorage.delete('n'), AppStorage.has('n')]).toEqual([true, false]);
});

test.each(['StorageLink', 'StorageProp'])('@Watch hears the store through @%s', (decorator) => {
  const view = page(
    `@${decorator}('n') @Watch('changed') n: number = 1; @State heard: string = ''
     changed(name: string) { this.heard += name + this.n }`,
    'Text(this.heard)',
  );
  act(() => AppStorage.set('n', 2));
  expect(view.texts()).toEqual(['n2']);
});

test('a statement that only calls get() does not follow the store', () => {
  const view = page('', "Text(AppStorage.Get('name'))", "AppStorage.SetOrCreate('name', 'old')");
  act(() => AppStorage.set('name', 'new'));
  expect(view.texts()).toEqual(['old']);
});

test.each(['storage', '{ storage }'])(
  '@Entry(%s) gives a page its LocalStorage, and a call gives a struct another',
  (given) => {
    const view = open(`${readers('LocalStorageLink', 'LocalStorageProp')}
    @Entry(${given}) @Component struct Index { build() { Column() { Both() \n Both() \n Both({}, new LocalStorage({ n: 50 })) } } }
    const storage = new LocalStorage({ n: 1 })`);
    view.click(view.getAllByText('link')[0]!);
    expect(view.texts()).toEqual(['2 2', '2 2', '50 50']);
  },
);

test("a store's handles", () => {
  const storage = new LocalStorage({ n: 1 });
  const [link, prop] = [storage.link<number>('n')!, storage.prop<number>('n')!];
  prop.set(7);
  expect([storage.get('n'), link.get(), prop.get()]).toEqual([1, 1, 7]);
  link.set(2);
  expect([storage.get('n'), prop.get(), storage.set('other', 1), storage.link('other')]).toEqual([
    2,
    2,
    false,
    undefined,
  ]);
  link.aboutToBeDeleted();
  prop.aboutToBeDeleted();
  expect([storage.clear(), storage.size()]).toEqual([true, 0]);
});

test('AppStorageV2 shares one instance for each class or key', () => {
  const view = pageV2(
    'cart = AppStorageV2.connect(Cart, () => new Cart())!',
    "Text('' + this.cart.n)" +
      buttons({
        go: "AppStorageV2.connect(Cart)!.n++; AppStorageV2.connect(Cart, 'other', () => new Cart())!.n = 50",
      }),
    "import { AppStorageV2 } from '@kit.ArkUI'; @ObservedV2 class Cart { @Trace n = 0 }",
  );
  view.tap('go');
  expect([view.texts(), AppStorageV2.keys()]).toEqual([['1'], ['Cart', 'other']]);
  expect(() => AppStorageV2.connect(Map, 'Cart')).toThrow('is no Map');
  expect(() => AppStorageV2.connect(Map)).toThrow('was given no function to make it');
});

test('PersistentStorage fills AppStorage, and says that it saves nothing', () => {
  load("PersistentStorage.persistProp('theme', 'dark')");
  expect(AppStorage.get('theme')).toBe('dark');
  expect(console.warnings()).toEqual([
    expect.stringContaining('PersistentStorage (Page.ets:1) keeps theme in AppStorage only'),
  ]);
});

describe('each test starts from what the files stored as they were imported', () => {
  let Index: React.FunctionComponent;
  beforeAll(
    () =>
      void (Index = load(`import { AppStorageV2 } from '@kit.ArkUI'
    @ObservedV2 class Visits { @Trace n = 0 }
    const visits = AppStorageV2.connect(Visits, 'visits', () => new Visits())!
    const storage = new LocalStorage({ local: 0 })
    AppStorage.setOrCreate('kept', { all: [0] })
    @Entry(storage) @Component struct Index {
      @StorageLink('kept') kept: Object = {}; @StorageLink('made') made: number = 0; @LocalStorageLink('local') local: number = 9
      aboutToAppear() { this.kept.all.push(1); this.made++; this.local++; visits.n++ }
      aboutToDisappear() { this.made = 100 }
      build() { Text([this.kept.all, this.made, this.local, visits.n].join(' ')) } }`).default),
  );

  test.each([1, 2])('run %i', () => {
    expect(withHelpers(render(<Index />)).texts()).toEqual(['0,1 1 1 1']);
  });
});
