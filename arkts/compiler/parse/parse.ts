import { CompileError, type Source } from '../errors';
import { ts, type TS } from '../typescript';
import { COMPONENTS } from './components';

type Parsed = TS.SourceFile & { readonly parseDiagnostics: readonly TS.DiagnosticWithLocation[] };

function optionsFor(components: readonly string[]): TS.CompilerOptions {
  const extensible = components.map((name) => ({
    name,
    type: `${name}Attribute`,
    instance: `${name}Instance`,
  }));
  const ets: TS.EtsOptions = {
    components: [...components],
    render: { method: ['build', 'pageTransition'], decorator: ['Builder', 'LocalBuilder'] },
    extend: { decorator: ['Extend', 'AnimatableExtend'], components: extensible },
    styles: {
      decorator: 'Styles',
      component: { name: 'Common', type: 'T', instance: 'CommonInstance' },
      property: 'stateStyles',
    },
    syntaxComponents: {
      paramsUICallback: ['ForEach', 'LazyForEach'],
      attrUICallback: [{ name: 'Repeat', attributes: ['each', 'template'] }],
    },
    concurrent: { decorator: 'Concurrent' },
    libs: [],
    propertyDecorators: [],
    emitDecorators: [],
  };
  return { ets, etsAnnotationsEnable: true };
}

const OPTIONS = optionsFor(COMPONENTS);

/** Names that the file only ever calls, or extends, and that start a statement: they may be components that we do not know. */
function likelyComponents(text: string): string[] {
  const names = (pattern: RegExp): string[] => [...text.matchAll(pattern)].map(({ 1: name = '' }) => name);
  const others = new Set(names(/\b([A-Z]\w*)[.<]/g));
  return [...names(/(?:^|[{};])[ \t]*([A-Z]\w*)[ \t]*\(/gm), ...names(/@Extend\((\w+)/g)].filter(
    (name) => !others.has(name) && !/^((Lazy)?ForEach|Repeat)$/.test(name),
  );
}

/** The syntax tree of an `.ets` file, or of a `.ts` file beside one. */
export function parse(source: Source): TS.SourceFile {
  const { file, text } = source;
  const kind = file.endsWith('.ts') ? ts.ScriptKind.TS : ts.ScriptKind.ETS;
  const attempt = (options: TS.CompilerOptions): Parsed =>
    ts.createSourceFile(file, text, ts.ScriptTarget.Latest, false, kind, options) as Parsed;

  const first = attempt(OPTIONS);
  const [fault] = first.parseDiagnostics;
  if (!fault) return first;
  const second = attempt(optionsFor([...COMPONENTS, ...likelyComponents(text)]));
  const [other] = second.parseDiagnostics;
  if (!other) return second;
  // The reading that got further has met the real fault.
  const { messageText, start } = other.start > fault.start ? other : fault;
  throw new CompileError('syntax', ts.flattenDiagnosticMessageText(messageText, ' '), source, start);
}
