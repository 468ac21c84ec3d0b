import type { ReactElement, ReactNode } from 'react';
import { Column, Span, Text } from '../../../index';
import { GESTURE_PROPS } from '../../../src/tree/bound-gesture';
import { HANDLERS } from '../../../src/tree/handlers';
import { STYLE } from '../../../src/tree/style';
import type { Props } from './props';

interface PlaceholderProps {
  readonly name: string;
  readonly props: Props;
  /** It stands in a Text. */
  readonly inline: boolean;
}

const INK = '#5B6573';
const CORNER = { x: 0, y: 0 };

const UNPARSED = new Set(['id', 'sourceLocation', 'stateStyles', ...GESTURE_PROPS]);

function isCommon(name: string): boolean {
  return name in STYLE || HANDLERS.has(name) || UNPARSED.has(name);
}

/** Stands for a component that we lack: its name, in a box with the attributes that every component has. */
export function Placeholder({ name, props, inline }: PlaceholderProps): ReactElement {
  if (inline) return <Span fontColor={INK}>[{name}]</Span>;
  const common = Object.fromEntries(Object.entries(props).filter(([prop]) => isCommon(prop)));
  const children = props.children as ReactNode;
  const isLeaf = children === undefined;
  return (
    <Column
      backgroundColor={isLeaf ? '#1A5B6573' : undefined}
      justifyContent={isLeaf ? 'Center' : 'Start'}
      clip={isLeaf}
      {...common}
    >
      {children}
      {/* Over children, the label takes no room and no input from them. */}
      <Text
        fontSize={10}
        fontColor={INK}
        maxLines={1}
        hitTestBehavior="None"
        position={isLeaf ? undefined : CORNER}
      >
        [{name}]
      </Text>
    </Column>
  );
}
