import type { Paint } from '../values/color';
import type { Node, Props } from './node';

/** What the user is doing to the nodes of a window, and how that shows. */
export interface StateOwner {
  /** The props that a node has now: those that it was given, under the styles of the states that hold. */
  dress(node: Node, given: Props): Props;
  /** The colour that lies over a node's background while it is pressed, or the mouse is over it. */
  washOf(node: Node): Paint | undefined;
}
