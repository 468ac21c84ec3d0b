import { useLayoutEffect } from 'react';
import { HistoryLink, type Trail } from '../../src/dom/history';
import type { FrameRoot } from '../../src/frame/root';
import { goBack } from '../../src/input/back';
import { sameValue } from '../../src/values/equal';
import { PATHS, type NavPathInfo, type NavPathStack } from './nav-path-stack';

/** A parameter with more JSON than this stays out of the address. */
const LONGEST = 200;

/** `name`, or `name=json`, or `name=` for a parameter that an address cannot hold. */
function segmentOf({ name, param }: NavPathInfo): string {
  if (param === undefined) return encodeURIComponent(name);
  let json = '';
  try {
    const text = JSON.stringify(param);
    if (text.length <= LONGEST && sameValue(JSON.parse(text), param)) json = text;
  } catch {
    // It is a function, or refers to itself.
  }
  return `${encodeURIComponent(name)}=${encodeURIComponent(json)}`;
}

function pageOf(segment: string): NavPathInfo | undefined {
  try {
    const [name = '', json] = segment.split('=').map(decodeURIComponent);
    return { name, param: json === undefined ? undefined : (JSON.parse(json) as unknown) };
  } catch {
    return undefined;
  }
}

function trailOf(root: FrameRoot, stack: NavPathStack): Trail {
  /** The last page at each depth, so that Forward brings back parameters that are not in the address. */
  const seen: NavPathInfo[] = [];
  return {
    read() {
      const pages = stack.getPathStack();
      seen.splice(0, pages.length, ...pages);
      return pages.map(segmentOf);
    },
    write(segments) {
      const pages: NavPathInfo[] = [];
      for (const [index, segment] of segments.entries()) {
        const known = seen[index];
        const page = known && segmentOf(known) === segment ? known : pageOf(segment);
        if (!page) break;
        pages.push(page);
      }
      root.pipeline.run(() => stack.setPathStack(pages));
    },
    back: () => root.pipeline.run(() => goBack(root.page, 'Back')),
  };
}

export function useHistory(enabled: boolean, root: FrameRoot, stack: NavPathStack): void {
  useLayoutEffect(() => {
    if (!enabled) return;
    const { listeners } = stack[PATHS];
    let link: HistoryLink | undefined;
    const sync = (): void => {
      if (listeners.has(book)) (link ??= HistoryLink.open(root, trailOf(root, stack)))?.sync();
    };
    // By then the page has an element, and an interception has had its say.
    const book = (): void => root.pipeline.afterPaint(sync);
    listeners.add(book);
    book();
    return () => {
      listeners.delete(book);
      link?.close();
    };
  }, [enabled, root, stack]);
}
