import type { Dimension } from './constraint';
import type { Node } from './node';

/** Columns or rows, in pixels from a container's inner corner. */
export interface TrackList {
  readonly sizes: readonly number[];
  startOf(track: number): number;
}

/** What a kind tells the inspector about its own rules. A phrase follows the size that it explains. */
export interface Account<Self = Node> {
  /** What it calls the room that it sets aside for one child, where that is not all of its inside. */
  readonly share?: string;
  /** It takes all the room along its main axis, whatever it holds. */
  readonly fillsMain?: boolean;
  /** The axis along which it lines its children up by the rules of a Row. */
  mainAxis?(node: Self): Dimension;
  tracks?(node: Self, axis: Dimension): TrackList | undefined;
  /** What it fits itself to, where that is not its children. */
  content?(node: Self, axis: Dimension): string | undefined;
  /** Why it made a child take a size. */
  imposes?(node: Self, child: Node, axis: Dimension): string;
  /** Why a line made it take a size, along that line or across it. */
  imposed?(line: Node, along: boolean): string;
}
