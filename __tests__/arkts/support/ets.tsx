import type { FunctionComponent } from 'react';
import { render, type RenderOptions, type View } from 'react-arkui/testing';
import { compile } from '../../../arkts/compiler';
import '../../../arkts/tools/jest-setup';

/** What the code under test has passed to `log`, which it gets as a global. */
export const logs: unknown[] = [];
beforeEach(() => (logs.length = 0));

/** Takes what has been logged so far. */
export const logged = () => logs.splice(0);

/** Compiles and runs a file, and gives its exports. `files` are the others that it may import, by path. */
export function load(source: string | Uint8Array, files: Record<string, string> = {}): Record<string, any> {
  const loaded = new Map<string, object>();
  function run(file: string, content: string | Uint8Array) {
    const exports = {};
    loaded.set(file, exports);
    const require = (path: string) => {
      const other = Object.keys(files).find((name) => `./${name.replace(/\.e?ts$/, '')}` === path);
      return other ? (loaded.get(other) ?? run(other, files[other]!)) : jest.requireActual(path);
    };
    const log = (...values: unknown[]) => void logs.push(values.length === 1 ? values[0] : values);
    new Function('require', 'exports', 'log', compile(content, { file, format: 'cjs' }).code)(
      require,
      exports,
      log,
    );
    return exports;
  }
  return run('Page.ets', source);
}

export interface Page extends View {
  /** The text of every Text, in order. */
  texts(): string[];
  /** Clicks the component with this text. */
  tap(text: string): void;
}

export function withHelpers(view: View): Page {
  return Object.assign(view, {
    texts: () => view.queryAllByType('Text').map(({ text }) => text),
    tap: (text: string) => view.click(view.getByText(text)),
  });
}

/** Renders the `@Entry` of a file. */
export function open(source: string, options?: RenderOptions, files?: Record<string, string>): Page {
  const Entry = load(source, files).default as FunctionComponent;
  return withHelpers(render(<Entry />, options));
}

/** A page with these members, whose Column holds `ui`. The file has `rest` before it. */
export function page(members: string, ui: string, rest = '', decorator = '@Component'): Page {
  return open(`${rest}\n@Entry ${decorator} struct Index {\n${members}\nbuild() { Column() {\n${ui}\n} } }`);
}

export const pageV2 = (members: string, ui: string, rest = '') => page(members, ui, rest, '@ComponentV2');

/** A Button for each action, named by its key. */
export function buttons(actions: Record<string, string>): string {
  return Object.entries(actions)
    .map(([name, code]) => `\nButton('${name}').height(20).onClick(() => { ${code} })\n`)
    .join('');
}
