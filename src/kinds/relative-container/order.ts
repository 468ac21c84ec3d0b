/**
 * Sorts vertices so that each comes after those that it needs, or finds a cycle among them.
 * It does not recurse, so a line of any length resolves.
 */
export function dependencyOrder<Vertex>(
  needs: ReadonlyMap<Vertex, readonly Vertex[]>,
): { readonly order: Vertex[] } | { readonly cycle: Vertex[] } {
  const done = new Set<Vertex>();
  const open = new Set<Vertex>();
  for (const first of needs.keys()) {
    const path = done.has(first) ? [] : [{ vertex: first, next: 0 }];
    for (let step = path.at(-1); step; step = path.at(-1)) {
      open.add(step.vertex);
      const needed = needs.get(step.vertex)?.[step.next++];
      if (needed === undefined) {
        done.add(step.vertex);
        path.pop();
      } else if (!open.has(needed)) {
        path.push({ vertex: needed, next: 0 });
      } else if (!done.has(needed)) {
        const vertices = path.map(({ vertex }) => vertex);
        return { cycle: vertices.slice(vertices.indexOf(needed)) };
      }
    }
  }
  return { order: [...done] };
}
