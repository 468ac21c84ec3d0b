import { dirname, join } from 'node:path';
import ts from 'typescript';

export type Control = 'boolean' | 'number' | 'text' | 'color' | 'select' | 'object';

export interface PropDoc {
  readonly name: string;
  /** The interface that declares it. */
  readonly owner: string;
  readonly type: string;
  readonly required: boolean;
  readonly description: string;
  readonly defaultValue: string | undefined;
  /** Undefined for what cannot be typed in: callbacks, refs and elements. */
  readonly control: Control | undefined;
  /** The members of an enum. */
  readonly options: readonly string[] | undefined;
}

export interface ComponentDoc {
  readonly description: string;
  readonly props: readonly PropDoc[];
}

function commentOf(symbol: ts.Symbol, checker: ts.TypeChecker): string {
  return ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, ' ');
}

function controlOf(written: string, members: readonly ts.Type[]): Control | undefined {
  const all = (flags: ts.TypeFlags) => members.every((member) => member.flags & flags);
  if (/ReactNode|Ref\b|RefObject|IDataSource/.test(written)) return undefined;
  if (members.some((member) => member.getCallSignatures().length > 0)) return undefined;
  if (written === 'ResourceColor') return 'color';
  if (all(ts.TypeFlags.BooleanLike)) return 'boolean';
  if (all(ts.TypeFlags.StringLiteral)) return 'select';
  if (all(ts.TypeFlags.NumberLike)) return 'number';
  return all(ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike) ? 'text' : 'object';
}

function readProp(symbol: ts.Symbol, checker: ts.TypeChecker): PropDoc {
  const declaration = symbol.declarations?.[0] as ts.PropertySignature;
  const written = (declaration.type?.getText() ?? '').replace(/readonly /g, '').replace(/\s+/g, ' ');
  const type = checker.getTypeOfSymbol(symbol).getNonNullableType();
  const members = type.isUnion() ? type.types : [type];
  const control = controlOf(written, members);
  const [description = '', defaultValue] = commentOf(symbol, checker).split(/\s*\bDefault: /);
  const deprecation = symbol.getJsDocTags(checker).find(({ name }) => name === 'deprecated');
  return {
    name: symbol.name,
    owner: ts.isInterfaceDeclaration(declaration.parent) ? declaration.parent.name.text : '',
    type: written,
    required: !(symbol.flags & ts.SymbolFlags.Optional),
    description: deprecation
      ? `${description} **Deprecated.** ${ts.displayPartsToString(deprecation.text)}`
      : description,
    defaultValue: defaultValue?.replace(/`|\.$/g, ''),
    control,
    options:
      control === 'select' ? members.map((member) => (member as ts.StringLiteralType).value) : undefined,
  };
}

/** The doc comments of every component that a module exports, which is every `X` that has an `XProps`. */
export function readComponents(entry: string): Record<string, ComponentDoc> {
  const folder = dirname(entry);
  const { config } = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, folder);
  const program = ts.createProgram([entry], { ...options, types: [] });
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(entry);
  const module = source && checker.getSymbolAtLocation(source);
  if (!module) throw new Error(`${entry} is not a module.`);

  const resolve = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exported = new Map(checker.getExportsOfModule(module).map((each) => [each.name, resolve(each)]));
  const components: Record<string, ComponentDoc> = {};
  for (const [name, symbol] of exported) {
    const props = exported.get(`${name}Props`);
    if (!props) continue;
    components[name] = {
      description: commentOf(symbol, checker),
      props: checker
        .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(props))
        .map((prop) => readProp(prop, checker)),
    };
  }
  return components;
}
