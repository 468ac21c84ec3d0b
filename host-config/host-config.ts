import type { HostConfig } from 'react-reconciler';
import { textLeaf } from '../src/kinds/text/span';
import { handleOf } from '../src/tree/handle';
import { Node, type Props } from '../src/tree/node';
import { insert, remove, setHidden } from '../src/tree/operations';
import { initProps, updateProps } from '../src/tree/props';
import { checkOnlyChild, Scope } from '../src/tree/structure';
import { plainText } from '../src/values/parser';
import { kindOf } from './kinds';
import { SCHEDULING } from './scheduling';
import { UNUSED_FEATURES } from './unused-features';

type Timeout = ReturnType<typeof setTimeout>;

// prettier-ignore
export type Config = HostConfig<
  string, Props, Node, Node, Node, never, never, never, never, object, Scope, never, Timeout, -1, object, null, null,
  never, never, never
>;

const ROOT_SCOPE = new Scope();

/** Maps React's operations to those of the tree. Nothing here lays out or paints: the pipeline does, once. */
export const hostConfig: Config = {
  ...SCHEDULING,
  ...UNUSED_FEATURES,
  rendererPackageName: 'react-arkui',
  supportsMutation: true,
  // It shares the page, and the context objects, with react-dom.
  isPrimaryRenderer: false,

  getRootHostContext: () => ROOT_SCOPE,
  getChildHostContext: (scope, type) => scope.enter(kindOf(type)),
  shouldSetTextContent: (type, props) =>
    kindOf(type).holdsText === true && plainText(props.children) !== null,

  createInstance(type, props, { root }, scope) {
    const kind = kindOf(type);
    scope.check(kind);
    const node = new Node(kind, root);
    initProps(node, props);
    return node;
  },
  createTextInstance(text, { root }, scope) {
    scope.checkText(text);
    const node: Node = new Node(textLeaf, root);
    initProps(node, { children: text });
    return node;
  },
  appendInitialChild: insert,
  finalizeInitialChildren: (node, _type, _props, scope) =>
    scope.parent?.single === true && !node.kind.transparent,
  commitMount: checkOnlyChild,
  getPublicInstance: handleOf,

  appendChild: insert,
  insertBefore: insert,
  removeChild: remove,
  appendChildToContainer: insert,
  insertInContainerBefore: insert,
  removeChildFromContainer: remove,
  commitUpdate: (node, _type, _previous, props) => updateProps(node, props),
  commitTextUpdate: (node, _previous, text) => updateProps(node, { children: text }),

  hideInstance: (node) => setHidden(node, true),
  hideTextInstance: (node) => setHidden(node, true),
  unhideInstance: (node) => setHidden(node, false),
  unhideTextInstance: (node) => setHidden(node, false),
};
