import type { Node } from '../../tree/node';
import { EPSILON } from '../../values/numbers';

/** Whether displayPriority is in force among the children. */
export function hasPriorities(children: readonly Node[], weighted: boolean): boolean {
  const first = children[0]?.style.displayPriority;
  return children.some(({ style }) =>
    weighted ? style.displayPriority !== first : style.displayPriority > 1,
  );
}

/** Admits groups of equal priority from the highest down, until one does not fit. */
export function admit(
  children: readonly Node[],
  room: number,
  gap: number,
  outerOf: (child: Node) => number,
): readonly Node[] {
  const lengths = new Map<number, number>();
  for (const child of children) {
    const priority = child.style.displayPriority;
    lengths.set(priority, (lengths.get(priority) ?? 0) + outerOf(child) + gap);
  }
  let used = -gap;
  for (const [priority, length] of [...lengths].sort(([a], [b]) => b - a)) {
    used += length;
    if (used > room + EPSILON) return children.filter((child) => child.style.displayPriority > priority);
  }
  return children;
}
