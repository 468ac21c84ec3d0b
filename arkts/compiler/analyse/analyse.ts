import { CompileError, type Source } from '../errors';
import { findDecorator, isTypeOnly, nameOf } from '../syntax';
import { ts, type TS } from '../typescript';
import { checkClass } from './classes';
import { DEFAULT, findLinks, type Links } from './links';
import { findReferences, type References } from './references';
import { analyseStruct, type Struct } from './structs';

/** All that the emitter needs to know beyond the node in hand. */
export interface Analysis extends References, Links {
  readonly structs: ReadonlyMap<TS.Node, Struct>;
  /** The names of the file's `@Builder` functions. */
  readonly builders: ReadonlySet<string>;
  /** The names under which its `@Styles` and `@Extend` functions are emitted. */
  readonly styles: ReadonlySet<string>;
}

/** Several components may each have an `@Extend` of one name. */
export function extensionName(name: string, component: string): string {
  return `${name}$${component}`;
}

/** The component that a function extends, if it does. */
export function extendedBy(node: TS.Node): string | undefined {
  const component = findDecorator(node, 'Extend', 'AnimatableExtend')?.args[0];
  return component && ts.isIdentifier(component) ? component.text : undefined;
}

/** The struct that is the default export of a file that has none of its own. */
function pageOf(
  structs: readonly TS.StructDeclaration[],
  file: TS.SourceFile,
  source: Source,
): TS.Node | undefined {
  const [entry, second] = structs.filter((struct) => findDecorator(struct, 'Entry'));
  if (second)
    throw new CompileError('two-entries', 'A file can have only one @Entry.', source, second.getStart(file));
  return entry ?? structs.find((struct) => findDecorator(struct, 'Preview'));
}

export function analyse(file: TS.SourceFile, source: Source): Analysis {
  const references = findReferences(file);
  const links = findLinks(file, references);
  const exports = new Map(links.exports);
  const statements = file.statements.filter((statement) => !isTypeOnly(statement));
  const structs = statements.filter(ts.isStructDeclaration);
  const page = pageOf(structs, file, source);
  // A default export that is only a type has no value, and leaves the place to the page.
  if (page && !exports.get('default')) exports.set('default', nameOf(page) ?? DEFAULT);

  const isArkUI = (name: string): boolean => !references.declared.has(name) && !links.imports.has(name);
  for (const node of statements.filter(ts.isClassDeclaration)) checkClass(node, isArkUI, file, source);

  const [builders, styles] = [new Set<string>(), new Set<string>()];
  for (const declaration of statements.filter(ts.isFunctionDeclaration)) {
    const [name = DEFAULT, component] = [nameOf(declaration), extendedBy(declaration)];
    if (findDecorator(declaration, 'Builder')) builders.add(name);
    if (findDecorator(declaration, 'Styles')) styles.add(name);
    if (!component) continue;
    styles.add(extensionName(name, component));
    if (exports.get(name) === name) exports.set(name, extensionName(name, component));
  }
  return {
    ...references,
    ...links,
    exports,
    structs: new Map(structs.map((struct) => [struct, analyseStruct(struct, file, source)])),
    builders,
    styles,
  };
}
