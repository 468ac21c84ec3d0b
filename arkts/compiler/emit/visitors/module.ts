import { DEFAULT, type Dependency, type Import } from '../../analyse/links';
import { nameOf } from '../../syntax';
import { ts, type TS } from '../../typescript';
import { js, quoted, type Part, type Printer } from '../printer';
import { freeName, imported } from './identifier';

const RUNTIME = quoted('react-arkui/arkts/runtime');

function commonJS(body: Part, printer: Printer): Part {
  const { dependencies, exports } = printer.analysis;
  const getters = [...exports].map(([name, value]) =>
    value === undefined
      ? ''
      : `${quoted(name)}: () => ${typeof value === 'string' ? value : imported(value, printer)}, `,
  );
  const load = ({ specifier, variable, statement, passedOn }: Dependency): Part =>
    printer.from(statement, [
      `const ${variable} = ets$.load(${quoted(specifier)}, () => require(${quoted(specifier)}));`,
      passedOn && ` ets$.exportAll(exports, ${variable});`,
      '\n',
    ]);
  return js`'use strict'; const ets$ = require(${RUNTIME}); ets$.exportEach(exports, { ${getters}});\n${dependencies.map(load)}${body}`;
}

function esExport(name: string, value: string | Import | undefined, printer: Printer): string {
  if (typeof value === 'string') return `export { ${value} as ${name} };\n`;
  if (value?.from.isPath) {
    const what = value.name === undefined ? `* as ${name}` : `{ ${value.name} as ${name} }`;
    return `export ${what} from ${quoted(value.from.specifier)};\n`;
  }
  return `const ${name}$ = ${value && imported(value, printer)}; export { ${name}$ as ${name} };\n`;
}

/** A file that exports more than structs leaves an update to the files that import it, which hold its other values. */
function hotReload({ analysis: { structs, exports, dependencies } }: Printer): Part {
  const names = [...structs.keys()].map((struct) => nameOf(struct) ?? DEFAULT);
  const accepts =
    !dependencies.some(({ passedOn }) => passedOn) &&
    [...exports.values()].every((value) => value === undefined || names.includes(value as string));
  return (
    names.length > 0 &&
    js`if (import.meta.hot) { ets$.replaceStructs([${names.join(', ')}]);${accepts && ' import.meta.hot.accept();'} }\n`
  );
}

function esModule(body: Part, printer: Printer): Part {
  const { dependencies, exports } = printer.analysis;
  const load = ({ specifier, variable, statement, passedOn }: Dependency): Part =>
    printer.from(
      statement,
      `${passedOn ? 'export *' : `import * as ${variable}`} from ${quoted(specifier)};\n`,
    );
  return [
    `import * as ets$ from ${RUNTIME};\n`,
    dependencies.map(load),
    body,
    [...exports].map(([name, value]) => esExport(name, value, printer)),
    printer.options.hot && hotReload(printer),
  ];
}

export function sourceFile({ statements }: TS.SourceFile, printer: Printer): Part {
  const body = [
    `const file$ = ${quoted(`${printer.source.file}:`)};\n`,
    statements.map((each) => [each, '\n']),
  ];
  return printer.options.format === 'esm' ? esModule(body, printer) : commonJS(body, printer);
}

export function exportAssignment(node: TS.ExportAssignment, printer: Printer): Part {
  if (node.isExportEquals) printer.unsupported(node, 'ArkTS has no `export =`. Write `export default`.');
  const name = freeName(node.expression, printer);
  const isType = name !== undefined && printer.file.statements.some((other) => nameOf(other) === name);
  return js`const ${DEFAULT} = ${isType ? 'undefined' : node.expression};`;
}

/** `import Name = some.Name`, which may well be a type of a namespace that has no value. */
export function importAlias(node: TS.ImportEqualsDeclaration, printer: Printer): Part {
  const path = (name: TS.EntityName): Part =>
    ts.isIdentifier(name) ? name : js`${path(name.left)}?.${name.right.text}`;
  if (ts.isExternalModuleReference(node.moduleReference))
    printer.unsupported(node, 'ArkTS has no `require`. Write `import … from`.');
  return js`const ${node.name.text} = ${path(node.moduleReference)};`;
}
