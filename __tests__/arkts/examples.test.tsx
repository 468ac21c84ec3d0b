// The examples of ArkUI's documentation, where a checkout has them beside it. They are not part of this project.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { devices, render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';

const FOLDER = join(__dirname, '../../../shared/examples');
const names = existsSync(FOLDER) ? readdirSync(FOLDER).filter((name) => name.endsWith('.ets')) : [];

function open(prefix: string) {
  const Page = jest.requireActual(
    join(
      FOLDER,
      names.find((name) => name.startsWith(prefix))!,
    ),
  ).default;
  return render(<Page />, devices.phone);
}

(names.length > 0 ? describe : describe.skip)('the examples of the documentation', () => {
  const console = watchConsole();
  beforeEach(() => {
    for (const level of ['info', 'log'] as const) jest.spyOn(globalThis.console, level).mockImplementation();
  });

  test.each(names.length > 0 ? names : ['none'])('%s renders, scrolls and takes its clicks', (name) => {
    const view = open(name);
    const source = readFileSync(join(FOLDER, name), 'utf8');
    const root = /\bbuild\s*\(\)\s*\{(?:\s|\/\/.*)*(\w+)/.exec(source.slice(source.indexOf('@Entry')))![1]!;
    const [first] = view.getAllByType(root);
    expect(first!.rect.width * first!.rect.height).toBeGreaterThan(0);

    for (const button of view.queryAllByType('Button')) {
      view.click(button);
      view.settle();
    }
    for (const scrolling of ['Scroll', 'List', 'Grid'].flatMap((type) => view.queryAllByType(type))) {
      view.drag(scrolling, { dy: -100 });
      view.settle();
    }
    view.resize(devices.tablet);
    expect(console.warnings().filter((warning) => !warning.includes('The resource app.media.'))).toEqual([]);
  });

  test('the buttons of a Scroll steer it through its Scroller', () => {
    const view = open('001-1');
    const top = () => view.getByText('0').rect.y;
    view.click(view.getByText('scroll 150'));
    expect(top()).toBe(10 - 150);
    view.click(view.getAllByText('scroll 100')[1]!);
    view.settle();
    expect(top()).toBe(10 - 250);
    view.click(view.getByText('back top'));
    view.settle();
    expect(top()).toBe(10);
  });

  test('a List under tabs leaves a drag to the Scroll around it', () => {
    const view = open('001-3');
    view.drag(view.getByText('item0'), { dy: -100 });
    const list = view.getByType('List');
    expect(view.getByText('Scroll Area').rect.y).toBeLessThan(-90);
    expect(view.getByText('item0').parent!.rect.y).toBe(list.rect.y);
  });

  test('an item of a Grid is dragged onto another', () => {
    const view = open('011-2');
    const [from, to] = [view.getByText('1').rect, view.getByText('3').rect];
    const finger = view.pointerDown(view.getByText('1'));
    view.advance(600);
    finger.moveBy({ dx: to.x - from.x });
    expect(view.getByText('drag')).toBeDefined();
    finger.up();
    view.settle();
    expect(view.getByText('1').rect).toEqual(to);
  });
});
