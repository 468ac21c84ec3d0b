import { compile, CompileError } from '../../arkts/compiler';
import { watchConsole } from '../support/console';
import { load, logged, open } from './support/ets';

watchConsole();

describe('TypeScript', () => {
  test.each([
    [
      'types',
      'interface A<T> { a: T }\ntype B = A<number>\nconst f = <T,>(x?: T, ...r: T[]): T => x!\nlog(f<B>({ a: 1 } as B).a)',
      1,
    ],
    [
      'a cast that ends a line',
      'const a = 1 as number\nconst b = a as Object\n;[2].forEach((n) => log(n))',
      2,
    ],
    ['a type between two statements', 'let a = 1\ntype T = number;\n(a as T)++\nlog(a)', 2],
    [
      'overloads and this',
      'function f(a: string): number\nfunction f(this: Object, a: Object) { return arguments.length }\nlog(f("x"))',
      1,
    ],
    [
      'enums',
      'enum E { A, B = 5, C, D = B | 2, "e-f" = "x", default = 9 }\nlog([E.A, E.C, E.D, E["e-f"], E[6], E.default])',
      [0, 6, 7, 'x', 'C', 9],
    ],
    [
      'namespaces',
      'namespace A.B { export let n = 1; export function up() { n++ } export interface I {} }\nA.B.up()\nlog(A.B.n)',
      2,
    ],
    ['a namespace that adds to a class', 'class A {}\nnamespace A { export const n = 3 }\nlog(A.n)', 3],
    [
      'parameter properties before fields',
      'class A { b = this.a + 1; constructor(private readonly a: number) {} }\nlog(new A(1).b)',
      2,
    ],
    [
      'a field without a value',
      'class A { n = 1 }\nclass B extends A implements I { n?: number; m: number }\nlog(Object.entries(new B()))',
      [['n', 1]],
    ],
    [
      'abstract members',
      'abstract class A<T> { abstract n: T; abstract f(): T; g() { return this.f() } }\nclass B extends A<number> { override f() { return 4 } }\nlog(new B().g())',
      4,
    ],
    [
      'statics of a decorated class',
      '@Observed class A { static one = new A(); static #n = 2; static n() { return A.one instanceof A } }\nlog(A.n())',
      true,
    ],
    [
      'decorators of its own',
      'function twice(t, k, d) { const f = d.value; d.value = () => 2 * f() }\nfunction tag(c) { c.tag = 1 }\n@tag class A { @twice f() { return 3 } }\nlog(new A().f() + A.tag)',
      7,
    ],
    ['annotations', '@interface Note { text: string }\nlog(1)', 1],
    [
      'decorators for threads',
      '@Sendable class A { n = 1 }\n@Concurrent function f() { return new A().n }\nlog(f())',
      1,
    ],
    [
      'declarations',
      'declare const unknown: number\ndeclare function f(): void\ndeclare class C {}\ndeclare namespace N {}\nlog(typeof unknown)',
      'undefined',
    ],
    [
      "a name of ArkUI's that the file declares",
      'class Color { static Red = 1 }\nfunction f(Axis: number) { return { Axis, Edge: Edge.Bottom } }\nlog([Color.Red, f(3)])',
      [1, { Axis: 3, Edge: 2 }],
    ],
    [
      'generators and optional calls',
      'const o = { *all(): Iterable<number> { yield 1 }, get n(): number { return 2 } }\nlog([...o.all(), o.n, o.none?.()])',
      [1, 2, undefined],
    ],
  ])('%s', (_, source, expected) => {
    load(source);
    expect(logged()).toEqual([expected]);
  });
});

describe('modules', () => {
  const FILES = {
    'model.ts':
      'export let n = 1; export function up() { n++; return this }\nexport interface Shape {}\nexport default class { name = "anonymous" }',
    'barrel.ets':
      "export * from './model'; export { default as Model, Shape as Form } from './model'; export * as all from './model'",
    'ping.ets':
      "import { pong } from './pong'; export const ping = (n: number): string => (n ? pong(n - 1) : 'ping')",
    'pong.ets':
      "import { ping } from './ping'; export const pong = (n: number): string => (n ? ping(n - 1) : 'pong')",
  };

  test.each([
    [
      'an import follows its variable',
      "import { n, up } from './model'; log([up(), n, { n }])",
      [undefined, 2, { n: 2 }],
    ],
    [
      'a local name hides an import',
      "import { n } from './model'; function f(n) { { var k = n } return k } try { throw 7 } catch (n) { log([f(5), n]) }",
      [5, 7],
    ],
    [
      'exports are passed on',
      "import { Model, n, all, Form } from './barrel'; const f: Form = new Model(); log([f.name, n, all.n])",
      ['anonymous', 1, 1],
    ],
    ['files import each other', "import { ping } from './ping'; log(ping(3))", 'pong'],
    [
      'an import for types loads nothing',
      "import { Gone } from './nowhere'; import lazy { n } from './model'; const g: Gone = n; log(g)",
      1,
    ],
  ])('%s', (_, source, expected) => {
    load(source, FILES);
    expect(logged()).toEqual([expected]);
  });

  test('import() gives the module', async () => {
    expect((await load("export const later = import('./model')", FILES).later).n).toBe(1);
  });

  test('a missing file is an error', () => {
    expect(() => load("import { a } from './nowhere'; a()")).toThrow("Cannot find module './nowhere'");
  });

  test.each([
    ['@Entry', '@Preview @Component struct A { build() {} } @Entry @Component struct B { build() {} }', 'B'],
    ['@Preview', '@Component struct A { build() {} } @Preview @Component struct B { build() {} }', 'B'],
    ['@Entry, and no type,', 'export default interface A {} @Entry @Component struct B { build() {} }', 'B'],
    [
      'own',
      '@Entry @Component struct A { build() {} } @Component export default struct B { build() {} }',
      'B',
    ],
  ])('the default export is the %s one', (_, source, name) => {
    expect(load(source).default.name).toBe(name);
  });

  test('an ES module exports its types as undefined, for files that pass them on', () => {
    expect(compile('export interface Shape {}', { file: 'a.ets', format: 'esm' }).code).toMatch(
      /export \{ \S+ as Shape \}/,
    );
  });
});

describe('a file as people save it', () => {
  const CLEAN = `@Entry
@Component
struct Index {
  @State count: number = 1;
  build() {
    Column() {
      // A note.
      Text(\`two
lines \${this.count}\`)
        .width(90);
    }
  }
}
`;
  const bytes = (text: string) => new TextEncoder().encode(text);

  test.each([
    ['a BOM', `\uFEFF${CLEAN}`],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['tabs', CLEAN.replaceAll('  ', '\t')],
    ['no semicolons', CLEAN.replaceAll(';', '')],
    ['Chinese names', CLEAN.replaceAll('count', '数量').replace('Index', '首页')],
    ['spaces from a web page', CLEAN.replaceAll('  ', '\u00a0\u200b').replace('struct ', 'struct\u3000')],
  ])('with %s, it reads the same, on the same lines', (_, text) => {
    for (const content of [text, bytes(text)]) {
      const view = open(content as string);
      expect(view.getByType('Text')).toMatchObject({
        text: 'two\nlines 1',
        rect: { width: 90 },
        props: { sourceLocation: 'Page.ets:8' },
      });
    }
  });

  test.each([
    [
      'GBK',
      Uint8Array.of(...bytes('\n// '), 0xd6, 0xd0, 0xce, 0xc4),
      /^Page.ets:2:4: The file is not UTF-8: .*GBK/,
    ],
    ['UTF-16', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le'), /not UTF-8: it looks like UTF-16/],
    ['UTF-16 without a BOM', Buffer.from(CLEAN, 'utf16le'), /not UTF-8: it looks like UTF-16/],
  ])('in %s, it is refused', (_, content, message) => {
    expect(() => load(content)).toThrow(message);
  });

  test('an empty one exports nothing', () => {
    expect(Object.keys(load(bytes('')))).toEqual([]);
  });
});

describe('errors', () => {
  function faultIn(source: string): CompileError {
    try {
      compile(source, { file: 'pages/Index.ets', format: 'esm' });
    } catch (error) {
      return error as CompileError;
    }
    throw new Error('It compiled.');
  }

  test('have the place, the code and the lines around it', () => {
    expect(faultIn("@Component\nstruct A {\n  build() {\n\tText('中').width(1 2)\n  }\n}").message).toBe(
      [
        "pages/Index.ets:4:20: ',' expected. [syntax]",
        '',
        '  2 | struct A {',
        '  3 |   build() {',
        "> 4 | \tText('中').width(1 2)",
        `    | \t${' '.repeat(19)}^`,
        '  5 |   }',
        '  6 | }',
        '',
      ].join('\n'),
    );
  });

  test.each(
    [
      ['no-build', 2, '@Component\nstruct A {}'],
      ['two-entries', 2, '@Entry struct A { build() {} }\n@Entry struct B { build() {} }'],
      ['unknown-watcher', 2, "@Component struct A {\n@State @Watch('gone') n: number = 0; build() {} }"],
      ['wrong-generation', 2, '@Component struct A {\n@Local n: number = 0; build() {} }'],
      ['wrong-generation', 2, '@ComponentV2 struct A {\n@State n: number = 0; build() {} }'],
      ['wrong-generation', 2, '@Component struct A {\n@Computed get n() { return 1 } build() {} }'],
      ['wrong-generation', 2, 'class A {\n@Trace n = 0 }'],
      ['wrong-generation', 2, "@Observed class A {\n@Monitor('n') changed() {} }"],
      ['wrong-generation', 2, '@ObservedV2 class A {\n@Track n = 0 }'],
      ['unsupported', 2, 'function f() {\nstruct A { build() {} } }'],
      ['too-deep', 2, `\nconst a = ${'('.repeat(100_000)}`],
      ['too-deep', 1, `const a = 1${' + 1'.repeat(100_000)}`],
      ['too-large', 1, ' '.repeat(4_000_001)],
    ].map(([code, line, source]) => ({ code, line, source: source as string })),
  )('$code at line $line', ({ code, line, source }) => {
    expect(faultIn(source)).toBeInstanceOf(CompileError);
    expect(faultIn(source)).toMatchObject({ code, line, file: 'pages/Index.ets' });
  });

  test("a decorator of the app's own may have the name of one of ArkUI's", () => {
    const own = 'export function Trace(_: object, key: string) { log(key) }';
    load(`${own} class A { @Trace declared() {} }`);
    load("import { Trace } from './own'; class A { @Trace imported() {} }", { 'own.ts': own });
    expect(logged()).toEqual(['declared', 'imported']);
  });

  test('brackets in strings and comments are not nesting', () => {
    const many = '('.repeat(300);
    expect(load(`// ${many}\n/* ${many} */ export const a = ['${many}', "${many}", \`${many}\`]`).a).toEqual([
      many,
      many,
      many,
    ]);
  });
});
