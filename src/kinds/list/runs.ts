import { itemsOf, type Items } from '../../items/items';
import type { LineKey } from '../../items/lines';
import { isKind } from '../../tree/kind';
import type { Node } from '../../tree/node';
import { firstIndex } from '../../values/numbers';
import { listItemGroup, type GroupNode } from './list-item-group';

/**
 * Consecutive children of a List that turn into lines in one way. Plain items share lines by lanes. A group has
 * a line for its header, its items' lines, and a line for its footer.
 */
export interface Run {
  readonly index: number;
  readonly count: number;
  readonly line: number;
  readonly lines: number;
  readonly lanes: number;
  readonly group?: GroupNode;
  /** The run stands for groups that are not built, each taken to have this many lines. */
  readonly linesEach?: number;
}

const groupsCache = new WeakMap<Items, readonly (readonly [GroupNode, number])[]>();

/** The built groups with their indexes. */
export function groupsOf(items: Items): readonly (readonly [GroupNode, number])[] {
  let groups = groupsCache.get(items);
  if (!groups) {
    const found = items.container.children.some((child) => child.kind === listItemGroup)
      ? [...items.built]
      : [];
    groups = found.filter((entry): entry is [GroupNode, number] => isKind(entry[0], listItemGroup));
    groupsCache.set(items, groups);
  }
  return groups;
}

/** The role of a list allows nothing but list items inside, so a List with groups leaves it to them. */
export function holdsOnlyItems(container: Node): boolean {
  return groupsOf(itemsOf(container)).length === 0;
}

/** Numbers a List's lines. Its size follows the groups that are built, and not the number of items. */
export class Runs {
  readonly count: number = 0;
  private readonly runs: Run[] = [];

  /** `linesPerGroup` is given once a LazyForEach has been seen to make groups. */
  constructor(
    private readonly items: Items,
    lanes: number,
    linesPerGroup: number | undefined,
    lanesIn: (group: GroupNode) => number,
  ) {
    let index = 0;
    let line = 0;
    const add = (count: number, lines: number, more?: Partial<Run>): void => {
      if (count > 0) this.runs.push({ index, count, line, lines, lanes, ...more });
      index += count;
      line += lines;
    };
    const addUpTo = (end: number): void => {
      while (index < end) {
        const segment = items.segmentAt(index);
        const length = segment?.lazy ? segment.count : (segment?.nodes.length ?? 0);
        const count = linesPerGroup ? Math.min(end, (segment?.start ?? 0) + length) - index : end - index;
        const allGroups =
          segment?.lazy && [...segment.built.values()].every((item) => item?.kind === listItemGroup);
        if (linesPerGroup && allGroups) add(count, count * linesPerGroup, { linesEach: linesPerGroup });
        else add(count, Math.ceil(count / lanes));
      }
    };
    for (const [group, at] of groupsOf(items)) {
      addUpTo(at);
      const own = lanesIn(group);
      add(1, 2 + Math.ceil(itemsOf(group).count / own), { group, lanes: own });
    }
    addUpTo(items.count);
    this.count = line;
  }

  at(line: number): Run {
    return this.runs.length === 1 ? (this.runs[0] as Run) : this.find((run) => run.line > line);
  }

  keyOf(line: number): LineKey {
    const run = this.at(line);
    const offset = line - run.line;
    if (run.linesEach) return { index: run.index + Math.floor(offset / run.linesEach) };
    if (!run.group) return { index: run.index + offset * run.lanes };
    return {
      index: run.index,
      inner: offset === 0 ? -1 : offset === run.lines - 1 ? Infinity : (offset - 1) * run.lanes,
    };
  }

  rangeOf({ index, inner }: LineKey): readonly [number, number] | undefined {
    if (index >= this.items.count) return undefined;
    const run = this.find((each) => each.index > index);
    const single = (offset: number): readonly [number, number] => [run.line + offset, run.line + offset];
    if (run.linesEach) return single((index - run.index) * run.linesEach);
    if (!run.group) {
      const wantsGroup = inner !== undefined && inner < Infinity && this.items.at(index) !== undefined;
      return wantsGroup ? undefined : single(Math.floor((index - run.index) / run.lanes));
    }
    if (inner === undefined) return [run.line, run.line + run.lines - 1];
    if (inner < 0 || inner === Infinity) return single(inner < 0 ? 0 : run.lines - 1);
    return inner < itemsOf(run.group).count ? single(1 + Math.floor(inner / run.lanes)) : undefined;
  }

  private find(isAfter: (run: Run) => boolean): Run {
    const { runs } = this;
    return runs[Math.max(0, firstIndex(runs.length, (at) => isAfter(runs[at] as Run)) - 1)] as Run;
  }
}
