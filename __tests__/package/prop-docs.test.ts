import { join } from 'node:path';
import ts from 'typescript';
import * as arkui from 'react-arkui';

const ROOT = join(__dirname, '../..');
const ENTRY = join(ROOT, 'index.ts');

const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
const program = ts.createProgram([ENTRY], { ...options, types: [] });
const checker = program.getTypeChecker();

/** Capitalised functions other than classes, which have no call signature, and GestureGroup, which takes a mode. */
const components = checker
  .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(ENTRY)!)!)
  .filter(({ name }) => /^[A-Z]/.test(name) && name in arkui && name !== 'GestureGroup')
  .flatMap((symbol) => {
    const [parameter] = checker.getTypeOfSymbol(symbol).getCallSignatures()[0]?.parameters ?? [];
    return parameter
      ? [{ name: symbol.name, props: checker.getTypeOfSymbol(parameter).getProperties() }]
      : [];
  });

const commentOf = (prop: ts.Symbol) => ts.displayPartsToString(prop.getDocumentationComment(checker));
const isHandler = (prop: ts.Symbol) => /^on[A-Z]/.test(prop.name);
const isOptional = (prop: ts.Symbol) => (prop.flags & ts.SymbolFlags.Optional) !== 0;
const isDeprecated = (prop: ts.Symbol) =>
  prop.getJsDocTags(checker).some((tag) => tag.name === 'deprecated' && tag.text);

function faultOf(prop: ts.Symbol): string | undefined {
  const comment = commentOf(prop);
  // A deprecated handler may do no more than name what replaces it.
  if (isHandler(prop)) return comment || isDeprecated(prop) ? undefined : 'has no doc comment';
  if (isOptional(prop))
    return /\bDefault: \S/.test(comment.replace(/\s+/g, ' ')) ? undefined : 'does not say "Default: …"';
  return /\bRequired\b/.test(comment) ? undefined : 'does not say "Required"';
}

test('the components are found, with the props that they inherit', () => {
  const propsOf = (name: string) =>
    components.find((found) => found.name === name)?.props.map((prop) => prop.name);

  expect(propsOf('Column')).toEqual(expect.arrayContaining(['alignItems', 'space', 'width', 'onClick']));
  expect(propsOf('LazyForEach')).toContain('dataSource');
  expect(propsOf('Surface')).toContain('density');
});

test.each(components)('every prop of $name has a doc comment that states its default', ({ props }) => {
  expect(props.filter(faultOf).map((prop) => `${prop.name} ${faultOf(prop)}`)).toEqual([]);
});
