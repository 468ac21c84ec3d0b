// How ArkTS calls become props. An option or an attribute that is not here is passed on under its own name, and
// a component that is not here takes one object of options. A controller among the arguments becomes the `ref`.
import { isRecord } from '../../../src/values/parser';
import { swipeAction, tabBar } from './containers';
import {
  builder,
  device,
  each,
  fields,
  handler,
  label,
  type Convert,
  type Rule,
  type Rules,
} from './converters';
import { DISPLAY } from './display';
import { enumNamed } from './enums';
import { event } from './events';
import { gesture, onGestureJudgeBegin } from './gestures';
import { FIELD_CONTROLLER, INPUTS } from './inputs';
import { transition } from './motion';
import { NAVIGATION } from './navigation';
import { BINDING_ATTRIBUTES, BINDING_VALUES, MENUS } from './overlays';
import type { Props } from './props';

/** The props that the arguments go to, in order, where `...` spreads an object. Or else a function that makes them. */
export type Signature = readonly string[] | ((...args: unknown[]) => Props);

export interface Entry {
  /** The constructor. Default: `['...']`. */
  readonly args?: Signature;
  /** The attributes that are not one prop of their own name. */
  readonly attributes?: Readonly<Partial<Record<string, Signature>>>;
  /** By prop: enums, builders, and handlers whose arguments have enums. */
  readonly values?: Rules;
  /** By prop: the event that writes to a `$$` or `!!` binding. */
  readonly bindings?: Readonly<Partial<Record<string, string>>>;
  /** Where a device's default is not that of JSX. */
  readonly defaults?: Props;
  /** The children that it takes. A device also takes others, so those are put inside the first of these. */
  readonly items?: readonly [string, ...string[]];
  /** Corrects the props that depend on others, once all are known. */
  readonly finish?: (props: Props) => void;
}

/** The box that holds the attributes of a struct. */
export const COMMON = '__Common__';

/** One attribute that sets several props, so that the last call wins whichever of them it is. */
function parts(names: Readonly<Record<string, string>>): Signature {
  return (value) =>
    Object.fromEntries(
      Object.entries(isRecord(value) ? value : {}).map(([field, part]) => [names[field] ?? field, part]),
    );
}

const horizontal = fields({ align: 'HorizontalAlign' });
const vertical = fields({ align: 'VerticalAlign' });
const nestedScroll = fields(
  { scrollForward: 'NestedScrollMode', scrollBackward: 'NestedScrollMode' },
  'NestedScrollMode',
);
const [state, source] = [device('ScrollState'), device('ScrollSource')];
const _ = undefined;

/** What every component has. */
export const UNIVERSAL: Entry = {
  attributes: {
    ...BINDING_ATTRIBUTES,
    key: ['id'],
    direction: ['dir'],
    clipShape: ['clip'],
    reuseId: [],
    reuse: [],
    size: parts({}),
    border: parts({
      width: 'borderWidth',
      color: 'borderColor',
      style: 'borderStyle',
      radius: 'borderRadius',
    }),
    font: parts({ size: 'fontSize', weight: 'fontWeight', family: 'fontFamily', style: 'fontStyle' }),
    chainMode: (direction, style) => ({ chainMode: { direction, style } }),
    gesture: ['gesture', 'gestureMask'],
    priorityGesture: ['priorityGesture', 'priorityGestureMask'],
    parallelGesture: ['parallelGesture', 'parallelGestureMask'],
    onVisibleAreaChange: ['visibleAreaRatios', 'onVisibleAreaChange'],
  },
  values: {
    ...BINDING_VALUES,
    align: 'Alignment',
    alignRules: fields({
      ...{ left: horizontal, start: horizontal, middle: horizontal, right: horizontal, end: horizontal },
      ...{ top: vertical, center: vertical, bottom: vertical },
    }),
    alignSelf: 'ItemAlign',
    borderStyle: each('BorderStyle'),
    chainMode: fields({ direction: 'Axis', style: 'ChainStyle' }),
    copyOption: 'CopyOptions',
    decoration: fields({ type: 'TextDecorationType' }),
    fontStyle: 'FontStyle',
    ...{ gesture, priorityGesture: gesture, parallelGesture: gesture, onGestureJudgeBegin },
    ...{ gestureMask: 'GestureMask', priorityGestureMask: 'GestureMask', parallelGestureMask: 'GestureMask' },
    hitTestBehavior: 'HitTestMode',
    hoverEffect: 'HoverEffect',
    layoutGravity: 'Alignment',
    linearGradient: fields({ direction: 'GradientDirection' }),
    pixelRound: each('PixelRoundCalcPolicy'),
    textAlign: 'TextAlign',
    textOverflow: fields({ overflow: 'TextOverflow' }),
    transition,
    visibility: 'Visibility',
    wordBreak: 'WordBreak',
    onClick: handler([event()]),
    onDragStart: handler([event()], builder),
    onKeyEvent: handler([event({ type: device('KeyType') })]),
    onMouse: handler([event({ button: device('MouseButton'), action: device('MouseAction') })]),
    onTouch: handler([event({ type: device('TouchType') })]),
  },
};

function scrollable({ attributes, values, defaults, ...rest }: Entry): Entry {
  return {
    ...rest,
    attributes: { edgeEffect: ['edgeEffect', 'edgeEffectOptions'], ...attributes },
    defaults: { friction: 0.75, ...defaults },
    values: {
      edgeEffect: 'EdgeEffect',
      nestedScroll,
      scrollBar: 'BarState',
      onDidScroll: handler([_, state]),
      onItemDragStart: handler([], builder),
      onScroll: handler([_, state]),
      onScrollFrameBegin: handler([_, state]),
      onWillScroll: handler([_, state, source]),
      ...values,
    },
  };
}

/** A device tells the ends of a horizontal Scroll as 1 and 3, whatever those mean in `Edge`. */
const edge: Convert = (name) => ({ Top: 0, Start: 1, Bottom: 2, End: 3 })[name as string];

const selectable: Entry = { bindings: { selected: 'onSelect' } };

export const TABLE: Readonly<Partial<Record<string, Entry>>> = {
  ...DISPLAY,
  ...INPUTS,
  ...MENUS,
  ...NAVIGATION,
  [COMMON]: { defaults: { alignContent: 'TopStart' } },
  Blank: { args: ['min'] },
  Button: {
    args: (first, second) => (isRecord(first) ? first : { children: first, ...(second as Props) }),
    values: {
      children: label,
      type: 'ButtonType',
      buttonStyle: 'ButtonStyleMode',
      controlSize: 'ControlSize',
      role: 'ButtonRole',
    },
  },
  Column: { values: { alignItems: 'HorizontalAlign', justifyContent: 'FlexAlign' } },
  Flex: {
    values: {
      direction: 'FlexDirection',
      wrap: 'FlexWrap',
      justifyContent: 'FlexAlign',
      alignItems: 'ItemAlign',
      alignContent: 'FlexAlign',
    },
  },
  Grid: scrollable({
    args: ['scroller', 'layoutOptions'],
    values: { layoutDirection: 'GridDirection', alignItems: 'GridItemAlignment' },
    items: ['GridItem'],
  }),
  GridCol: { args: parts({ offset: 'gridColOffset' }) },
  GridItem: selectable,
  GridRow: {
    values: {
      direction: 'GridRowDirection',
      alignItems: 'ItemAlign',
      breakpoints: fields({ reference: 'BreakpointsReference' }),
    },
    items: ['GridCol'],
  },
  Image: { args: ['src'], values: { objectFit: 'ImageFit' } },
  List: scrollable({
    attributes: { lanes: ['lanes', 'laneGutter'] },
    values: { listDirection: 'Axis', alignListItem: 'ListItemAlign', scrollSnapAlign: 'ScrollSnapAlign' },
    defaults: { scrollBar: 'Auto' },
    items: ['ListItem', 'ListItemGroup'],
  }),
  ListItem: {
    ...selectable,
    args: (options) => (isRecord(options) ? options : {}),
    values: { editable: (mode) => mode === true || mode === enumNamed('EditMode').Deletable, swipeAction },
  },
  ListItemGroup: { values: { header: builder, footer: builder }, items: ['ListItem'] },
  Refresh: {
    bindings: { refreshing: 'onChange' },
    values: { builder, onStateChange: handler([device('RefreshStatus')]) },
  },
  RelativeContainer: {
    values: {
      guideLine: each(fields({ direction: 'Axis' })),
      barrier: each(
        fields({ direction: 'BarrierDirection', localizedDirection: 'LocalizedBarrierDirection' }),
      ),
    },
  },
  Row: { values: { alignItems: 'VerticalAlign', justifyContent: 'FlexAlign' } },
  Scroll: scrollable({
    args: ['scroller'],
    values: {
      scrollable: 'ScrollDirection',
      scrollSnap: fields({ snapAlign: 'ScrollSnapAlign' }),
      onDidScroll: handler([_, _, state]),
      onScroll: _,
      onScrollEdge: handler([edge]),
      onWillScroll: handler([_, _, state, source]),
    },
  }),
  ScrollBar: { values: { direction: 'ScrollBarDirection', state: 'BarState' } },
  Span: { args: ['children'], values: { children: label } },
  Stack: { attributes: { alignContent: ['align'] }, values: { alignContent: 'Alignment' } },
  Swiper: {
    args: ['controller'],
    attributes: {
      displayArrow: ['displayArrow', 'isHoverShow'],
      displayCount: ['displayCount', 'swipeByGroup'],
    },
    bindings: { index: 'onChange' },
    values: { curve: 'Curve', displayMode: 'SwiperDisplayMode', effectMode: 'EdgeEffect', nestedScroll },
  },
  TabContent: { values: { tabBar } },
  Tabs: {
    values: { barPosition: 'BarPosition', edgeEffect: 'EdgeEffect', nestedScroll },
    bindings: { index: 'onChange' },
    items: ['TabContent'],
  },
  Text: { args: ['children', '...'], values: { children: label }, defaults: { copyOption: 'None' } },
  WaterFlow: scrollable({
    values: { footer: builder, layoutDirection: 'FlexDirection' },
    items: ['FlowItem'],
  }),
};

export type Methods = Readonly<Record<string, readonly (Rule | undefined)[]>>;

const SCROLLER: Methods = {
  scrollTo: [fields({ animation: fields({ curve: 'Curve' }) })],
  scrollBy: [],
  scrollEdge: ['Edge'],
  scrollPage: [fields({ direction: 'Axis' })],
  scrollToIndex: [_, _, 'ScrollAlign'],
  fling: [],
  currentOffset: [],
  isAtEnd: [],
  getItemRect: [],
  getItemIndex: [],
};

/** The methods of each controller, with rules for their arguments. One that the component's ref lacks throws. */
export const CONTROLLERS: Readonly<Partial<Record<string, Methods>>> = {
  Scroller: SCROLLER,
  ListScroller: {
    ...SCROLLER,
    scrollToItemInGroup: [_, _, _, 'ScrollAlign'],
    getItemRectInGroup: [],
    closeAllSwipeActions: [],
  },
  SwiperController: {
    showNext: [],
    showPrevious: [],
    changeIndex: [],
    finishAnimation: [],
    preloadItems: [],
  },
  TabsController: { changeIndex: [], preloadItems: [], setTabBarOpacity: [], setTabBarTranslate: [] },
  TextController: { closeSelectionMenu: [], setStyledString: [], getLayoutManager: [] },
  SearchController: FIELD_CONTROLLER,
  TextAreaController: FIELD_CONTROLLER,
  TextInputController: FIELD_CONTROLLER,
};
