import fc from 'fast-check';
import type { RenderOptions } from 'react-arkui/testing';
import {
  anyNumber,
  anyPicks,
  anyTree,
  choose,
  copy,
  flatten,
  isContainer,
  numbered,
  print,
  type Dressing,
  type Spec,
} from './trees';

/** A tree in a window. */
export interface Scene {
  readonly tree: Spec;
  readonly window: RenderOptions;
}

const WINDOWS: RenderOptions[] = [
  { width: 360, height: 780 },
  { width: 700, height: 200 },
  { width: 101.5, height: 90 },
  { density: 1 },
  { density: 2.625 },
  { fontScale: 1.5 },
  { dir: 'Rtl' },
];

const anyEdit = fc.record({
  action: fc.noBias(
    fc.constantFrom(
      'words',
      'add',
      'drop',
      'props',
      'item',
      'hide',
      'insert',
      'remove',
      'move',
      'reverse',
      'resize',
    ),
  ),
  at: anyNumber,
  seed: anyNumber,
  picks: anyPicks,
  subtree: fc.oneof(anyTree(0), anyTree(1)),
  /** The next edit comes in the same commit. */
  batched: fc.constantFrom(false, false, true),
});

type Edit = typeof anyEdit extends fc.Arbitrary<infer Value> ? Value : never;

function edited(scene: Scene, { action, at, seed, picks, subtree }: Edit, step: number): Scene {
  if (action === 'resize') return { ...scene, window: { ...scene.window, ...choose(WINDOWS, seed) } };
  const tree = copy(scene.tree);
  const node = choose(flatten(tree), at);
  const { children } = choose(flatten(tree).filter(isContainer), at);
  const take = (): Spec[] => children.splice(seed % Math.max(1, children.length), 1);
  const put = (specs: Spec[]): unknown => children.splice((seed >> 4) % (children.length + 1), 0, ...specs);
  const actions = {
    words: () => (node.words = seed % 13),
    add: () => (node.picks = [...node.picks, ...picks.slice(0, 1)]),
    drop: () => (node.picks = node.picks.slice(1)),
    props: () => (node.picks = picks),
    item: () => (node.itemPicks = picks),
    hide() {
      const veiled = flatten(tree).filter(({ veil }) => veil);
      const target = choose([node, ...veiled, ...veiled.filter(({ hidden }) => hidden)], seed);
      const hides = !target.hidden;
      // React retries two boundaries in turn for ever, if their promises were thrown in separate commits.
      for (const each of veiled) if (each.veil === 'Suspense') each.hidden &&= target.veil !== 'Suspense';
      target.hidden = hides;
    },
    insert: () => put([numbered(subtree, 100 * (step + 1))]),
    remove: take,
    move: () => put(take()),
    reverse: () => children.reverse(),
  };
  actions[action]();
  return { ...scene, tree };
}

/** A scene, and what it becomes commit by commit. */
export const anyHistory: fc.Arbitrary<Scene[]> = fc
  .tuple(anyTree(3), fc.noBias(fc.array(anyEdit, { maxLength: 14, size: 'max' })))
  .map(([tree, edits]) => {
    let scene: Scene = { tree: numbered(tree), window: { width: 360, height: 780, density: 1 } };
    const history = [scene];
    edits.forEach((edit, step) => {
      scene = edited(scene, edit, step);
      if (!edit.batched) history.push(scene);
    });
    return history;
  });

export function printHistory(history: readonly Scene[], dressing?: Dressing): string {
  return history.map(({ tree, window }) => `${fc.stringify(window)}\n${print(tree, dressing)}`).join('\n\n');
}
