import { declaredSize } from '../../layout/box-model';
import { measure, placeAlong } from '../../layout/measure';
import type { Box } from '../../tree/box';
import { across, AXES, constraintAlong, Limits, type Dimension } from '../../tree/constraint';
import type { NodeHandle } from '../../tree/handle';
import { defineKind, isKind } from '../../tree/kind';
import { toSize } from '../../values/length';
import { isAbsent, wholeNumber } from '../../values/parser';
import { changeIndex } from '../swiper/controller';
import { PAGING_HANDLERS } from '../swiper/props';
import { dividerMarks, dividerOf } from './divider';
import { isBarFirst, stackingAxis, TABS_PROPS, type TabsNode } from './props';
import { tabPages } from './tab-pages';

/** The ref of a Tabs. */
export interface TabsController extends NodeHandle {
  /** Turns to a tab, as a click on it does. An index that is out of range does nothing. */
  changeIndex(index: number): void;
}

/** The thickness of the bar, in vp. */
const BAR = 56;
const BOTTOM_BAR = { x: 96, y: 48 };

function solve(node: TabsNode, box: Box): void {
  const {
    attrs,
    root: { units },
  } = node;
  const [bar, pages] = node.children;
  const axis = stackingAxis(node);
  const [main, cross] = [box[axis], box[across(axis)]];
  const barSize = (dimension: Dimension, stock: number): number => {
    const { room, ref } = box[dimension];
    const given = toSize(
      dimension === 'x' ? attrs.barWidth : attrs.barHeight,
      units,
      room < Infinity ? room : ref,
    );
    return given !== undefined && given <= room ? given : Math.min(stock, room);
  };
  const [thickness, length] = [
    barSize(axis, (attrs.bottomStyle ? BOTTOM_BAR[axis] : BAR) * units.vp),
    barSize(across(axis), Infinity),
  ];
  const taken = attrs.barOverlap ? 0 : Math.min(thickness + dividerOf(node), main.room);
  if (!bar || !pages) return main.fit(0);

  const inner = main.forChildren();
  const pagesMain =
    main.ideal === undefined ? inner.bound(0, inner.max - taken) : Limits.exactly(main.room - taken);
  const content = measure(pages, constraintAlong(axis, pagesMain, Limits.exactly(cross.room)))[axis].outer;
  measure(bar, constraintAlong(axis, Limits.exactly(thickness), Limits.exactly(length)));
  main.fit(content + taken);

  const barFirst = isBarFirst(node);
  placeAlong(bar, axis, barFirst ? 0 : main.inner - thickness, (cross.room - length) / 2);
  placeAlong(pages, axis, barFirst ? taken : 0, 0);
  bar.raised = attrs.barOverlap;
}

/** Holds a bar and the pages, in that order. */
export const tabs = defineKind({
  name: 'Tabs',
  handlers: [...PAGING_HANDLERS, 'onContentWillChange', 'onTabBarClick'],
  props: TABS_PROPS,
  adjust(node, box) {
    for (const axis of AXES) {
      if (axis !== stackingAxis(node) || declaredSize(node, axis) !== 'auto') box[axis].fillOrMatch();
    }
  },
  solve,
  marks: dividerMarks,
  createHandle: (node): Omit<TabsController, keyof NodeHandle> => ({
    changeIndex(given) {
      const pages = node.children[1];
      const index = wholeNumber(given, []);
      const jumps = node.attrs.bottomStyle && isAbsent(node.props.animationDuration);
      if (isKind(pages, tabPages) && index !== undefined) changeIndex(pages, index, !jumps);
    },
  }),
});
