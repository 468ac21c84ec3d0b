import type { ArgTypes, Preview } from '@storybook/react-vite';
import * as library from 'react-arkui';
import docs from 'virtual:component-docs';
import type { ComponentDoc, PropDoc } from './read-components';

/** The sections of a table that follow the component's own props, by the interface that declares them. */
const SECTIONS: Readonly<Record<string, string>> = {
  FontProps: 'Font',
  TextStyleProps: 'Font',
  ScrollableProps: 'Scrolling',
  ItemScrollableProps: 'Scrolling',
  ItemDragProps: 'Dragging and selection',
  ContainerProps: 'Common',
  CommonProps: 'Common',
};

/** By identity, since a build may rename functions. */
function docOf(component: unknown): ComponentDoc | undefined {
  const name = Object.entries(library).find(([, value]) => value === component)?.[0];
  return name === undefined ? undefined : docs[name];
}

function argTypeOf(prop: PropDoc): ArgTypes[string] {
  const { name, description, control, options, required, defaultValue } = prop;
  return {
    name,
    description,
    options,
    type: { name: 'other', value: prop.type, required },
    control: control ? { type: control } : false,
    table: {
      category: SECTIONS[prop.owner],
      type: { summary: prop.type, detail: options?.join(' | ') },
      defaultValue: defaultValue === undefined ? undefined : { summary: defaultValue },
    },
  };
}

export function extractArgTypes(component: unknown): ArgTypes | null {
  const doc = docOf(component);
  return doc ? Object.fromEntries(doc.props.map((prop) => [prop.name, argTypeOf(prop)])) : null;
}

export function extractComponentDescription(component: unknown): string | undefined {
  return docOf(component)?.description;
}

/** A Length gets a text control, which cannot show a number. One that a story starts as a number is edited as one. */
export const editNumbersAsNumbers: NonNullable<Preview['argTypesEnhancers']>[number] = ({
  argTypes,
  initialArgs,
}) =>
  Object.fromEntries(
    Object.entries(argTypes).map(([name, argType]) => {
      const isText = typeof argType.control === 'object' && argType.control.type === 'text';
      return [
        name,
        isText && typeof initialArgs[name] === 'number'
          ? { ...argType, control: { type: 'number' } }
          : argType,
      ];
    }),
  );
