import { watchConsole } from '../support/console';
import { buttons, load, logged, page } from './support/ets';

const console = watchConsole();

describe('a module that we lack', () => {
  test.each([
    [
      "import camera from '@ohos.multimedia.camera'",
      'camera.getCameraManager()',
      '@ohos.multimedia.camera.getCameraManager (Page.ets:3). react-arkui does not have it. Mock @ohos.multimedia.camera.',
    ],
    [
      "import { contact } from '@kit.ContactsKit'",
      'contact.selectContacts(\nAppStorage.get("a"))',
      '@kit.ContactsKit.contact.selectContacts (Page.ets:3)',
    ],
    ["import { UIUtils } from '@kit.ArkUI'", 'UIUtils.addMonitor()', 'UIUtils.addMonitor (Page.ets:3)'],
    ["import native from 'libentry.so'", 'native.add(1, 2)', 'libentry.so.add (Page.ets:3)'],
    [
      "import axios from '@ohos/axios'",
      'axios.get()',
      '@ohos/axios is not installed. Run `ohpm install`, or mock it.',
    ],
    [
      "import { format } from 'some-ohpm-package'",
      'format()',
      'some-ohpm-package.format (Page.ets:3). some-ohpm-package is not installed.',
    ],
    ['const context = getContext()', 'context.terminateSelf()', 'getContext().terminateSelf (Page.ets:1)'],
    ['', 'ContextMenu.close()', 'ContextMenu.close (Page.ets:3)'],
  ])('after %s, %s throws 801', (head, call, message) => {
    const { run } = load(`${head}\nexport function run() {\n${call} }`);
    expect(run).toThrow(message);
    expect(run).toThrow(expect.objectContaining({ code: 801, name: 'BusinessError' }));
  });

  test('its classes can be extended, and its constants compared', () => {
    load(`import { UIAbility, ConfigurationConstant as C } from '@kit.AbilityKit'
      class Entry extends UIAbility { n = 1 }
      log(new Entry().n, C.ColorMode.DARK === C.ColorMode.DARK, C.ColorMode.DARK === C.ColorMode.LIGHT)`);
    expect(logged()).toEqual([[1, true, false]]);
  });

  test('its decorators warn, and the file is imported', () => {
    load(
      "import { Table, Key } from 'some-orm'\n@Table('trips') class Trip { @Key id = 1 }\nlog(new Trip().id)",
    );
    expect(logged()).toEqual([1]);
    expect(console.warnings()).toEqual([
      expect.stringContaining('The decorator some-orm.Key (Page.ets:2) is not supported'),
      expect.stringContaining('The decorator some-orm.Table (Page.ets:2) is not supported'),
    ]);
  });

  test('a value of it that reaches the screen warns', () => {
    expect(page('', 'Text(deviceInfo.brand)', "import deviceInfo from '@ohos.deviceInfo'").texts()).toEqual([
      '',
    ]);
    expect(console.warnings()).toEqual([
      expect.stringContaining('@ohos.deviceInfo.brand (Page.ets:5) has no value'),
    ]);
  });
});

test('a controller that we lack can be made, and fails when it is used', () => {
  const view = page('lock = new PatternLockController()', buttons({ go: 'this.lock.reset()' }));
  expect(console.warnings()).toEqual([
    expect.stringContaining('PatternLockController (Page.ets:3) is not supported'),
  ]);
  expect(() => view.tap('go')).toThrow('Capability not supported: PatternLockController.reset (Page.ets:3)');
});

test('a component that we lack is a labelled box of its declared size, around its children', () => {
  const view = page(
    '',
    `XComponent({ id: 'x' }).onLoad(() => {}).id('leaf').width(80).height(30)
     Vendor() { Text('inside') }.id('box').padding(5)`,
    "import { Vendor } from 'vendor-ui'",
  );
  expect(view.getById('leaf').rect).toMatchObject({ width: 80, height: 30 });
  expect(view.getById('box').rect.height).toBe(view.getByText('inside').rect.height + 10);
  expect(view.texts()).toEqual(['[XComponent]', 'inside', '[vendor-ui.Vendor]']);
  expect(console.warnings()).toEqual([
    'react-arkui: XComponent (Page.ets:5) is not supported. A placeholder is shown.',
    'react-arkui: vendor-ui.Vendor (Page.ets:6) is not supported. A placeholder is shown.',
  ]);
});

test('an attribute that we lack warns once, however often it runs', () => {
  page(
    '',
    'ForEach([1, 2, 3], () => { Row().useEffect(true).sphericalEffect(new RippleEffect().scale(2)) })',
  );
  expect(console.warnings()).toEqual([
    'react-arkui: <Row> (Page.ets:5) has no prop named useEffect, and ignores it.',
    'react-arkui: <Row> (Page.ets:5) has no prop named sphericalEffect, and ignores it.',
  ]);
});

test('a missing resource shows as its name, a placeholder or the default', () => {
  const view = page(
    '',
    `Text($r('app.string.greeting', 'Ada')).fontSize($r('app.float.big'))
     Image($r('app.media.icon')).width(20).height(20)`,
    "log($r('app.media.a').id === $r('app.media.a').id, $r('app.media.a').id === $r('app.media.b').id)",
  );
  expect([view.texts(), logged()]).toEqual([['greeting Ada'], [[true, false]]]);
  expect(view.getByType('Image').props.src).toMatch(/^data:image\/svg/);
  expect(console.warnings()).toEqual([
    'react-arkui: The resource app.string.greeting (Page.ets:5) was not found. Its name is shown.',
    'react-arkui: The resource app.float.big (Page.ets:5) was not found. The default is used.',
    'react-arkui: The resource app.media.icon (Page.ets:6) was not found. A placeholder is shown.',
  ]);
});
