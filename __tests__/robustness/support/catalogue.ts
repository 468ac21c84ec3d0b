import { createElement } from 'react';
import * as Ark from 'react-arkui';

/** Valid values for each prop. */
export type Choices = Readonly<Record<string, readonly unknown[]>>;

const all = Object.values;
const FLAG = [true, false];
const SIZE = [
  0,
  10,
  33.3,
  120,
  500,
  '50%',
  '100%',
  '70px',
  '200lpx',
  'calc(100% - 20vp)',
  'auto',
  'matchParent',
];
const GAP = [0, 4, 7.5];
const COLOR = ['#80ff0000', 0x00ff00];
const BOUNDS = [{ minWidth: 40 }, { maxHeight: 30 }, { minHeight: '20%', maxWidth: 90 }];
const TEMPLATE = ['1fr', '1fr 2fr', '40px 1fr 20%', 'repeat(auto-fill, 60)', 'repeat(auto-stretch, 50)'];
const DIVIDER = [{ strokeWidth: 2, startMargin: 5, endMargin: 9 }];
const ACTIONS = createElement(Ark.Stack, { width: 30, height: '100%' });
const NESTED = [{ scrollForward: 'PARENT_FIRST', scrollBackward: 'SELF_FIRST' }];

export const SIZES: Choices = { width: SIZE, height: SIZE };

/** How a component is reached from a keyboard and a screen reader. */
export const ACCESS: Choices = {
  focusable: FLAG,
  tabIndex: [-1, 0, 1, 2],
  focusOnTouch: FLAG,
  onClick: [() => undefined],
  accessibilityText: ['Fern', ' wet  moss ', ''],
  accessibilityDescription: ['A plant'],
  accessibilityRole: ['BUTTON', 'IMAGE', 'ROW', 'heading', 'link', 'tab', 'radio', 'status', 'none'],
  accessibilityLevel: ['auto', 'yes', 'no', 'no-hide-descendants'],
  accessibilityGroup: FLAG,
  accessibilityChecked: FLAG,
  accessibilitySelected: FLAG,
  'data-testid': ['fern', 7],
};

const HOLD_AND_DRAG = Ark.GestureGroup('Sequence', Ark.LongPressGesture({ duration: 40 }), Ark.PanGesture());

/** How a component takes gestures, and answers to a press and to the mouse. */
const GESTURES: Choices = {
  gesture: [Ark.PanGesture({ direction: 'Horizontal' }), Ark.TapGesture({ count: 2 }), HOLD_AND_DRAG],
  priorityGesture: [Ark.GestureGroup('Exclusive', Ark.TapGesture({ count: 2 }), Ark.SwipeGesture())],
  parallelGesture: [
    Ark.GestureGroup('Parallel', Ark.PinchGesture(), Ark.RotationGesture(), Ark.PanGesture()),
  ],
  gestureMask: all(Ark.GestureMask),
  responseRegion: [{ x: -10, width: '150%' }],
  stateStyles: [{ normal: { padding: 2 }, disabled: { height: 15 } }],
};

export const COMMON: Choices = {
  ...ACCESS,
  ...GESTURES,
  size: [{ width: 80, height: 60 }],
  constraintSize: BOUNDS,
  aspectRatio: [0.5, 2],
  margin: [3, -2, '5%', { start: 6, top: 1.5 }],
  padding: [4, '3%', { left: 9, bottom: 2 }],
  border: [{ width: 2, radius: 4 }],
  borderWidth: [1, { top: 3 }],
  position: [
    { right: 1, top: 2 },
    { x: '10%', y: 20 },
  ],
  align: all(Ark.Alignment),
  dir: all(Ark.Direction),
  visibility: all(Ark.Visibility),
  layoutWeight: [1, 2],
  flexGrow: [1, 3],
  flexShrink: [0, 2],
  flexBasis: [50, 'auto'],
  alignSelf: all(Ark.ItemAlign),
  displayPriority: [2, 3],
  layoutGravity: all(Ark.Alignment),
  alignRules: [
    { right: { anchor: '__container__', align: 'End' }, bottom: { anchor: 'guide', align: 'Top' } },
    { left: { anchor: 'n2', align: 'End' }, right: { anchor: '__container__', align: 'End' } },
    { top: { anchor: 'n1', align: 'Bottom' }, left: { anchor: 'fence', align: 'Start' } },
    {
      left: { anchor: '__container__', align: 'Start' },
      right: { anchor: 'n1', align: 'Start' },
      bias: { horizontal: 0.2 },
    },
  ],
  chainMode: [{ direction: 'Horizontal', style: 'PACKED' }],
  chainWeight: [{ horizontal: 1 }],
  offset: [{ x: 3, y: '10%' }],
  markAnchor: [{ x: '50%', y: 2 }],
  translate: [{ x: -4, y: '25%' }],
  pixelRound: [{ start: 'FORCE_CEIL', bottom: 'NO_FORCE_ROUND' }],
  zIndex: [-1, 2],
  clip: [...FLAG, { shape: 'Rect', width: 30, radius: 4 }],
  enabled: FLAG,
  opacity: [0.5],
  backgroundColor: COLOR,
  borderRadius: [6, { topLeft: '50%' }],
  shadow: [{ radius: 4, offsetX: 2 }],
  linearGradient: [{ angle: 30, colors: [['#f00', 0.5]] }],
};

export const FONT: Choices = {
  fontSize: [9, 24],
  fontWeight: ['Bold', 300],
  fontFamily: ['serif'],
  fontColor: COLOR,
};
export const TEXT_STYLE: Choices = { ...FONT, letterSpacing: [-1, 2], lineHeight: [30] };

const LINEAR: Choices = { space: GAP, justifyContent: all(Ark.FlexAlign), reverse: FLAG };
const SCROLLING: Choices = {
  scrollBar: all(Ark.BarState),
  scrollBarWidth: [10],
  edgeEffect: all(Ark.EdgeEffect),
  edgeEffectOptions: [{ alwaysEnabled: true }],
  nestedScroll: NESTED,
  friction: [2],
  flingSpeedLimit: [900],
};
const ITEMS: Choices = { ...SCROLLING, cachedCount: [0, 3] };
const TRACKS: Choices = { columnsTemplate: TEMPLATE, rowsTemplate: TEMPLATE, columnsGap: GAP, rowsGap: GAP };

/** The props of each component that do not choose where it is scrolled to. */
export const OWN = {
  Blank: { min: [20], color: COLOR },
  Button: { ...FONT, type: all(Ark.ButtonType), controlSize: all(Ark.ControlSize) },
  Column: { ...LINEAR, alignItems: all(Ark.HorizontalAlign) },
  CustomLayout: {},
  Divider: { vertical: FLAG, strokeWidth: [3] },
  Flex: {
    direction: all(Ark.FlexDirection),
    wrap: all(Ark.FlexWrap),
    justifyContent: all(Ark.FlexAlign),
    alignItems: all(Ark.ItemAlign),
    alignContent: all(Ark.FlexAlign),
    space: [{ main: 5, cross: 3 }],
  },
  FlowItem: {},
  Grid: {
    ...ITEMS,
    ...TRACKS,
    layoutDirection: all(Ark.GridDirection),
    minCount: [2],
    maxCount: [2],
    cellLength: [40],
    alignItems: all(Ark.GridItemAlignment),
    layoutOptions: [{ regularSize: [1, 1], irregularIndexes: [1] }],
  },
  GridCol: { span: [0, 5, { xs: 12, md: 4 }], gridColOffset: [2], order: [1, 2] },
  GridItem: { rowStart: [0, 1], rowEnd: [1, 2], columnStart: [0, 1], columnEnd: [1] },
  GridRow: {
    columns: [4, { sm: 6, md: 8 }],
    gutter: [6, { x: 4, y: { sm: 8 } }],
    breakpoints: [{ value: [100, 300], reference: 'ComponentSize' }],
    direction: all(Ark.GridRowDirection),
    alignItems: all(Ark.ItemAlign),
  },
  Image: { objectFit: all(Ark.ImageFit), fitOriginalSize: FLAG },
  List: {
    ...ITEMS,
    space: GAP,
    listDirection: all(Ark.Axis),
    divider: DIVIDER,
    lanes: [2, { minLength: 50, maxLength: 90 }],
    laneGutter: GAP,
    alignListItem: all(Ark.ListItemAlign),
    sticky: all(Ark.StickyStyle),
    editMode: FLAG,
    chainAnimation: FLAG,
  },
  ListItem: {
    editable: FLAG,
    swipeAction: [
      { start: ACTIONS },
      { end: { builder: ACTIONS, onAction: () => undefined }, edgeEffect: 'None' },
    ],
  },
  ListItemGroup: { space: GAP, divider: DIVIDER },
  Refresh: {
    promptText: ['moss'],
    refreshOffset: [30],
    pullToRefresh: FLAG,
    pullDownRatio: [0, 0.5],
    maxPullDownDistance: [40],
  },
  RelativeContainer: {
    guideLine: [[{ id: 'guide', direction: 'Horizontal', position: { start: '40%' } }]],
    barrier: [[{ id: 'fence', direction: 'RIGHT', referencedId: ['n1', 'n2'] }]],
  },
  Row: { ...LINEAR, alignItems: all(Ark.VerticalAlign) },
  Scroll: { ...SCROLLING, scrollable: all(Ark.ScrollDirection) },
  ScrollBar: { direction: all(Ark.ScrollBarDirection), state: all(Ark.BarState) },
  Stack: { alignContent: all(Ark.Alignment) },
  Swiper: {
    loop: FLAG,
    vertical: FLAG,
    indicator: [...FLAG, Ark.Indicator.dot().left('10%').maxDisplayCount(6), Ark.Indicator.digit()],
    displayArrow: [true, { isSidebarMiddle: true }],
    swipeByGroup: FLAG,
    cachedCount: [0, 2],
    displayCount: [2, 'auto', { minSize: 90 }],
    displayMode: all(Ark.SwiperDisplayMode),
    itemSpace: GAP,
    prevMargin: [12],
    nextMargin: [20],
    duration: [100],
    effectMode: all(Ark.EdgeEffect),
  },
  TabContent: {},
  Tabs: {
    barPosition: all(Ark.BarPosition),
    vertical: FLAG,
    barMode: all(Ark.BarMode),
    barWidth: [100, '50%'],
    barHeight: [30],
    barOverlap: FLAG,
    divider: DIVIDER,
    animationDuration: [100],
  },
  Text: {
    ...TEXT_STYLE,
    textAlign: all(Ark.TextAlign),
    maxLines: [1, 2],
    textOverflow: [{ overflow: 'Ellipsis' }],
    wordBreak: all(Ark.WordBreak),
  },
  TextInput: { ...FONT, text: ['fern'], maxLength: [3], controlled: FLAG },
  Toggle: { type: all(Ark.ToggleType), isOn: FLAG, controlled: FLAG },
  WaterFlow: { ...ITEMS, ...TRACKS, layoutDirection: all(Ark.FlexDirection), itemConstraintSize: BOUNDS },
} satisfies Record<string, Choices>;

export type Name = keyof typeof OWN;

/** Props that choose a position, which then is state: a tree that had other values need not equal a fresh one. */
export const POSITIONING: Partial<Record<Name, Choices>> = {
  List: {
    initialIndex: [2],
    contentStartOffset: [15],
    contentEndOffset: [25],
    scrollSnapAlign: all(Ark.ScrollSnapAlign),
    maintainVisibleContentPosition: FLAG,
    stackFromEnd: FLAG,
  },
  Scroll: {
    initialOffset: [{ xOffset: 10, yOffset: '20%' }],
    enablePaging: FLAG,
    scrollSnap: [
      { snapAlign: 'START', snapPagination: 50 },
      { snapAlign: 'CENTER', snapPagination: [30, 90] },
    ],
  },
  Swiper: { index: [1, 2], autoPlay: FLAG, interval: [200] },
  Tabs: { index: [1, 2] },
};
