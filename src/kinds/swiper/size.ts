import { Demand } from '../../items/demand';
import { itemsOf } from '../../items/items';
import { measure } from '../../layout/measure';
import type { Box } from '../../tree/box';
import { across } from '../../tree/constraint';
import type { Node } from '../../tree/node';
import { EPSILON, largest } from '../../values/numbers';
import type { SwiperNode } from './pager';
import { Pages } from './pages';
import { axisOfSwiper } from './props';

/** Only a Swiper that shows one page and no more can take its length from that page. */
export function adjustSwiper(node: SwiperNode, box: Box): void {
  const { displayCount, prevMargin, nextMargin } = node.attrs;
  if (displayCount !== 1 || prevMargin !== 0 || nextMargin !== 0) box[axisOfSwiper(node)].match();
}

/** The pages that are built and in view when it rests on one. */
function pagesAtRest(pages: Pages, index: number, viewport: number): Node[] {
  const current = pages.lineOf(index);
  const [before] = pages.insetsFor();
  const seen = before > 0 ? [pages.take(current - 1)] : [];
  const end = Math.min(pages.count, current + pages.items.count);
  for (
    let line = current, start = before;
    line < end && (line === current || start < viewport - EPSILON);
    line++
  ) {
    seen.push(pages.take(line));
    start += (pages.lengthOf(line) ?? viewport) + pages.gapAfter();
  }
  return seen.flatMap((page) => page ?? []);
}

/** Without a size, its length is the current page's, and its thickness that of the thickest page in view. */
export function solveSwiper(node: SwiperNode, box: Box): void {
  const axis = axisOfSwiper(node);
  const [main, cross] = [box[axis], box[across(axis)]];
  const items = itemsOf(node);
  const index = node.state.indexAmong(items.count);
  if (main.ideal === undefined) {
    const page = items.at(index);
    main.fit(page ? measure(page, box.forChildren())[axis].outer : page === null ? 0 : main.ref);
  }
  if (cross.ideal !== undefined) return;

  const pages = new Pages(node, box, new Demand());
  const seen = [
    ...pagesAtRest(pages, index, main.inner),
    ...node.state.passing.filter((page) => page.connected),
  ];
  cross.fit(largest(seen, (page) => measure(page, pages.constraint)[across(axis)].outer));
}
