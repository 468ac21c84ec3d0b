import { mainAxisOf } from '../../src/inspect/imposed';
import { SIZE_NAMES } from '../../src/inspect/wording';
import type { flex } from '../../src/kinds/flex/flex';
import { column, row } from '../../src/kinds/flex/linear';
import { declaredSize } from '../../src/layout/box-model';
import type { Node, Props } from '../../src/tree/node';
import type { Finding } from './finding';
import type { Proofs } from './proofs';
import type { Edit } from './rehearsal';

type FlexNode = Node<typeof flex.fallbacks>;

const ROW_ALIGN: Readonly<Record<string, string>> = { Start: 'Top', End: 'Bottom' };

/** Whether it uses nothing that only a Flex is for. */
function isPlainFlex(node: Node): node is FlexNode {
  if (node.kind.name !== 'Flex' || node.shown.length === 0) return false;
  const { wrap, alignItems } = (node as FlexNode).attrs;
  return (
    wrap === 'NoWrap' &&
    alignItems !== 'Stretch' &&
    alignItems !== 'Baseline' &&
    node.children.every(({ style }) => !style.flexGrow && !style.flexShrink && style.flexBasis === undefined)
  );
}

/** The props that make a Row or Column line its children up as the Flex does. */
function lineProps(node: FlexNode, filling: boolean): Props {
  const { direction, justifyContent, alignItems } = node.attrs;
  const axis = mainAxisOf(node) ?? 'x';
  const align = alignItems === 'Auto' ? 'Start' : alignItems;
  const props = {
    [SIZE_NAMES[axis]]: filling ? '100%' : undefined,
    space: (node.props.space as Props | undefined)?.main,
    justifyContent: justifyContent === 'Start' ? undefined : justifyContent,
    alignItems: align === 'Center' ? undefined : axis === 'x' ? ROW_ALIGN[align] : align,
    reverse: direction.endsWith('Reverse') || undefined,
  };
  return Object.fromEntries(Object.entries(props).filter(([, value]) => value !== undefined));
}

function asLine(node: FlexNode, added: Props): Exclude<Edit, 'unwrap'> {
  const { direction, wrap, justifyContent, alignItems, alignContent, space, ...common } = node.props;
  return { kind: mainAxisOf(node) === 'x' ? row : column, props: { ...common, ...added } };
}

function printProp([name, value]: [string, unknown]): string {
  if (value === true) return ` ${name}`;
  return typeof value === 'string' ? ` ${name}="${value}"` : ` ${name}={${JSON.stringify(value)}}`;
}

/** Flexes that a Row or Column can stand in for, with the same rectangles. */
export function replaceableFlexes(nodes: readonly Node[], proofs: Proofs): Finding[] {
  const flexes = nodes.filter(isPlainFlex).filter((node) => !proofs.editOf(node));
  const added = new Map<Node, Props>();
  // A Flex fills its main axis unasked. Its replacement is given a size only if it needs one.
  for (const filling of [false, true]) {
    proofs.attempt(flexes, (node) => {
      const sized = declaredSize(node, mainAxisOf(node) ?? 'x') !== undefined;
      if (!isPlainFlex(node) || proofs.editOf(node) || (filling && sized)) return undefined;
      const props = lineProps(node, filling);
      added.set(node, props);
      return asLine(node, props);
    });
  }

  return flexes
    .filter((node) => proofs.editOf(node))
    .map((node) => {
      const name = mainAxisOf(node) === 'x' ? 'Row' : 'Column';
      const props = Object.entries(added.get(node) ?? {}).map(printProp);
      return {
        rule: 'replaceable-flex',
        node,
        message: `This Flex neither wraps, grows nor shrinks its children: a ${name} gives the same rectangles.`,
        mend: `Replace it with <${name}${props.join('')}> and keep its other props. A device lays that out faster.`,
      };
    });
}
