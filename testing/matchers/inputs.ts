import { semanticsOf } from '../../src/input/semantics';
import { describe } from '../../src/values/describe';
import { printName } from '../print-tree';
import { subjectOf } from './subject';
import { verdict, type Verdict } from './verdict';

function isAsymmetric(value: unknown): value is { asymmetricMatch(other: unknown): boolean } {
  return typeof (value as { asymmetricMatch?: unknown } | null | undefined)?.asymmetricMatch === 'function';
}

export function toHaveValue(received: unknown, wanted?: unknown): Verdict {
  const matcher = 'toHaveValue';
  const node = subjectOf(matcher, received);
  const value = node.kind.value?.(node);
  if (value === undefined)
    throw new TypeError(`${matcher} needs an input, such as a <TextInput>, but got ${node.label}.`);
  const fits = isAsymmetric(wanted) ? wanted.asymmetricMatch(value) : value === wanted;
  return verdict(matcher, {
    pass: wanted === undefined ? Boolean(value) : fits,
    nodes: [node],
    expected: wanted === undefined ? 'have a value' : `have the value ${describe(wanted)}`,
    found: describe(value),
  });
}

export function toBeChecked(received: unknown): Verdict {
  const matcher = 'toBeChecked';
  const node = subjectOf(matcher, received);
  const checked = semanticsOf(node)['aria-checked'] ?? node.kind.value?.(node);
  if (typeof checked !== 'boolean')
    throw new TypeError(
      `${matcher} needs a <Toggle> or a component with accessibilityChecked, but got ${node.label}.`,
    );
  const found = checked ? 'it is checked' : 'it is not checked';
  return verdict(matcher, { pass: checked, nodes: [node], expected: 'be checked', found });
}

export function toHaveFocus(received: unknown): Verdict {
  const matcher = 'toHaveFocus';
  const node = subjectOf(matcher, received);
  const focused = node.root.focus.node;
  return verdict(matcher, {
    pass: focused === node,
    nodes: focused ? [node, focused] : [node],
    expected: 'have the focus',
    found: `${focused ? printName(focused) : 'nothing'} has it`,
  });
}
