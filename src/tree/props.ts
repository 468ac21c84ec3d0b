import { describe, describeDefault, describeOutcome } from '../values/describe';
import { sameValue } from '../values/equal';
import { isAbsent, plainText, string } from '../values/parser';
import { isGesture, isGestureProp } from './bound-gesture';
import type { Binding } from './binding';
import { boxChanged, contentChanged, placesChanged } from './dirty';
import { asksForMotion } from './flight';
import { HANDLERS } from './handlers';
import { NO_PROPS, type Node, type Props } from './node';
import { restructure } from './operations';
import { layoutProp, type Effect, type Prop } from './schema';

const repairs: string[] = [];

/** Parses a value for a prop, and warns if all or part of it had to be replaced. */
export function readProp<Value>(
  node: Node,
  name: string,
  input: unknown,
  { parse, fallback }: Omit<Prop<Value>, 'effect'>,
): Value {
  if (isAbsent(input)) return fallback;
  const value = parse(input, repairs);
  if (value !== undefined && repairs.length === 0) return value;

  const outcome = describeOutcome(repairs.splice(0), value === undefined && describeDefault(fallback));
  node.root.warn(`${node.label} got an invalid ${name}: ${describe(input)}. ${outcome}`);
  return value === undefined ? fallback : value;
}

/** Props of every component that are read as they were given, when they are needed. */
// prettier-ignore
const UNPARSED = new Set([
  'children', 'ref', 'sourceLocation',
  'background', 'bindContentCover', 'bindContextMenu', 'bindMenu', 'bindPopup', 'bindSheet', 'overlay',
]);

/** The options by which ArkUI binds a controller. */
const CONTROLLERS = new Set(['scroller', 'controller']);

/** The props that are passed on to the element. No other name is valid for an attribute in every browser. */
export const DATA_ATTRIBUTE = /^data-[\w.-]+$/;

/** An id can move things, as anchors name it. */
const ID = layoutProp(string);

/** Takes a prop that has no place in the shared records, and warns if nothing will read it. */
function setOwnProp(node: Node, name: string, input: unknown): Effect | undefined {
  if (name === 'id') {
    node.id = readProp(node, name, input, ID);
    return ID.effect;
  }
  if (name === 'binding' && input) {
    (input as Binding).node = node;
    node.listens = true;
    return undefined;
  }
  if (UNPARSED.has(name) || node.kind.unparsed?.includes(name) || isAbsent(input)) return undefined;
  if (HANDLERS.has(name) || node.kind.handlers?.includes(name)) {
    node.listens = true;
    if (typeof input !== 'function')
      node.root.warn(`${node.label} got an invalid ${name}: ${describe(input)}. It uses no handler.`);
  } else if (isGestureProp(name)) {
    node.listens = true;
    if (isGesture(input)) input.check(node);
    else node.root.warn(`${node.label} got an invalid ${name}: ${describe(input)}. It uses no gesture.`);
  } else if (name === 'stateStyles' || DATA_ATTRIBUTE.test(name)) {
    node.listens = true;
  } else {
    const advice = CONTROLLERS.has(name) ? ' Pass a ref as `ref` to control it.' : '';
    node.root.warn(`${node.label} has no prop named ${name}, and ignores it.${advice}`);
  }
  return undefined;
}

type Records = Pick<Node, 'style' | 'attrs'>;

/** `shared` are the records that the node had before, which others may have too, so they are copied and not changed. */
function setProp(
  node: Node,
  name: string,
  input: unknown,
  previous: unknown,
  shared: Records,
): Effect | undefined {
  const reader = node.kind.readers.get(name);
  if (!reader) return setOwnProp(node, name, input);
  if (sameValue(input, previous)) return undefined;
  const values = node[reader.record] as Props;
  const value = readProp(node, name, input, reader);
  if (value === values[name]) return undefined;
  if (values === shared[reader.record]) {
    if (reader.record === 'style') node.style = { ...node.style };
    else node.attrs = { ...values };
  }
  (node[reader.record] as Record<string, unknown>)[name] = value;
  return reader.effect;
}

function dressed(node: Node, given: Props): Props {
  const plain = given.stateStyles === undefined && node.style.hoverEffect !== 'Scale';
  return plain ? given : node.root.states.dress(node, given);
}

/** Gives a new node its props. */
export function initProps(node: Node, given: Props): void {
  const props = (node.props = dressed(node, given));
  const twin = node.root.twins.find(node);
  if (twin) {
    node.style = twin.style;
    node.attrs = twin.attrs;
    for (const name of twin.unparsed) setOwnProp(node, name, props[name]);
    return;
  }
  const shared = { style: node.style, attrs: node.attrs };
  for (const name in props) setProp(node, name, props[name], undefined, shared);
  node.root.twins.remember(node);
}

/** Parses the props that changed, and marks as much of the frame as they affect. */
export function updateProps(node: Node, given: Props = NO_PROPS): void {
  const previous = node.props;
  const props = (node.props = dressed(node, given));
  const shared = { style: node.style, attrs: node.attrs };
  const effects = new Set<Effect | undefined>();
  for (const name in props) {
    if (props[name] !== previous[name]) effects.add(setProp(node, name, props[name], previous[name], shared));
  }
  for (const name in previous) {
    if (!(name in props)) effects.add(setProp(node, name, undefined, previous[name], shared));
  }

  const { container } = node;
  if (effects.has('layout') && node.kind.transparent) restructure(node);
  else if (effects.has('layout')) boxChanged(node);
  else if (plainText(props.children) !== plainText(previous.children)) contentChanged(node);
  if (effects.has('place') && container) placesChanged(container);
  if (!node.connected) return;
  // A handler alone can change what is painted, since it makes a node focusable.
  node.root.repaint(node);
  if (node.listens) node.root.track(node);
  if (node.flight ?? (asksForMotion(node.style) || asksForMotion(shared.style))) node.root.motion.track(node);
  if (node.style.animation && (effects.has('layout') || effects.has('place'))) node.root.motion.lead(node);
  node.kind.update?.(node, previous);
}
