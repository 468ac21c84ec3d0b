import type { Node } from '../tree/node';
import { sameValue } from '../values/equal';
import { CHANNELS, colorValues, type Channel } from './channels';
import type { Pose } from './pose';
import type { Values } from './track';
import { FRAME, type TrackName } from './tracks';

/** A value that can be animated, and differs between two poses. */
export interface Change {
  readonly name: TrackName;
  /** The props that set it. None for a part of the frame, which layout sets. */
  readonly props: readonly string[] | undefined;
  readonly from: Values;
  readonly to: Values;
}

/** `scrolled` says that the node's container has, so that a difference in its shift is no change of layout. */
export function changesOf(node: Node, before: Pose, after: Pose, scrolled: boolean): Change[] {
  const changes: Change[] = [];
  const { units, palette } = node.root.window;
  for (const name of FRAME) {
    // A list that loses items may keep the rest in their places and change its offset, or the other way round.
    const slip =
      (name === 'x' || name === 'y') && !scrolled
        ? (before.shift?.[name] ?? 0) - (after.shift?.[name] ?? 0)
        : 0;
    if (before[name] + slip !== after[name])
      changes.push({ name, props: undefined, from: [before[name] + slip], to: [after[name]] });
  }
  if (before.fontColor !== after.fontColor) {
    const [from, to] = [
      colorValues(palette, before.fontColor, after.fontColor),
      colorValues(palette, after.fontColor, before.fontColor),
    ];
    changes.push({ name: 'fontColor', props: ['fontColor'], from, to });
  }
  if (before.style === after.style && before.look?.backgroundColor === after.look?.backgroundColor)
    return changes;

  const setting = { units, palette, rtl: node.rtl };
  for (const [name, { props, read }] of Object.entries<Channel>(CHANNELS)) {
    if (name !== 'background' && props.every((prop) => before.props[prop] === after.props[prop])) continue;
    const [from, to] = [read(before, after, setting), read(after, before, setting)];
    if (!sameValue(from, to)) changes.push({ name: name as TrackName, props, from, to });
  }
  return changes;
}
