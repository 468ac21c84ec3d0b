// ArkUI's enums with the values that they have on a device, which code compares, logs and stores.
import { inert, withGaps } from '../missing';

export type Enum = Readonly<Record<string, string | number>>;

/** Names in order, from 0. `Name=5` sets a number, from which the rest count on, and `Name:text` a string. */
function members(list: string): Enum {
  const result: Record<string, string | number> = {};
  let next = 0;
  for (const member of list.split(' ')) {
    const [, name = '', sign, given = ''] = /^(\w+)([=:]?)(.*)$/.exec(member) ?? [];
    if (sign === '=') next = Number(given);
    result[name] = sign === ':' ? given || name : next;
    if (sign !== ':') result[next++] ??= name;
  }
  return result;
}

const LISTS = {
  Alignment: 'TopStart Top TopEnd Start Center End BottomStart Bottom BottomEnd',
  AnimationStatus: 'Initial Running Paused Stopped',
  ArrowPointPosition: 'START:Start CENTER:Center END:End',
  ArrowPosition: 'END START',
  AutoCapitalizationMode: 'NONE WORDS SENTENCES ALL_CHARACTERS',
  Axis: 'Vertical Horizontal',
  BadgePosition: 'RightTop Right Left',
  BarMode: 'Fixed: Scrollable:',
  BarPosition: 'Start End',
  BarState: 'Off Auto On',
  BarStyle: 'STANDARD STACK',
  BarrierDirection: 'LEFT RIGHT TOP BOTTOM',
  BorderStyle: 'Solid Dashed Dotted',
  BreakpointsReference: 'WindowSize ComponentSize',
  ButtonRole: 'NORMAL ERROR',
  ButtonStyleMode: 'NORMAL EMPHASIZED TEXTUAL',
  ButtonType: 'Normal Capsule Circle ROUNDED_RECTANGLE',
  ChainStyle: 'SPREAD SPREAD_INSIDE PACKED',
  CheckBoxShape: 'CIRCLE ROUNDED_SQUARE',
  Color:
    'White:#ffffffff Black:#ff000000 Blue:#ff0000ff Brown:#ffa52a2a Gray:#ff808080 Grey:#ff808080 Green:#ff008000 ' +
    'Orange:#ffffa500 Pink:#ffffc0cb Red:#ffff0000 Yellow:#ffffff00 Transparent:#00000000',
  ColorMode: 'LIGHT DARK',
  ContentType:
    'USER_NAME PASSWORD NEW_PASSWORD FULL_STREET_ADDRESS HOUSE_NUMBER DISTRICT_ADDRESS CITY_ADDRESS PROVINCE_ADDRESS ' +
    'COUNTRY_ADDRESS PERSON_FULL_NAME PERSON_LAST_NAME PERSON_FIRST_NAME PHONE_NUMBER PHONE_COUNTRY_CODE ' +
    'FULL_PHONE_NUMBER EMAIL_ADDRESS BANK_CARD_NUMBER ID_CARD_NUMBER NICKNAME=23 DETAIL_INFO_WITHOUT_STREET ' +
    'FORMAT_ADDRESS PASSPORT_NUMBER VALIDITY ISSUE_AT ORGANIZATION',
  ControlSize: 'SMALL NORMAL',
  CopyOptions: 'None InApp LocalDevice CROSS_DEVICE',
  Curve:
    'Linear:linear Ease:ease EaseIn:ease-in EaseOut:ease-out EaseInOut:ease-in-out FastOutSlowIn:fast-out-slow-in ' +
    'LinearOutSlowIn:linear-out-slow-in FastOutLinearIn:fast-out-linear-in ' +
    'ExtremeDeceleration:extreme-deceleration Sharp:sharp Rhythm:rhythm Smooth:smooth Friction:friction',
  DatePickerMode: 'DATE YEAR_AND_MONTH MONTH_AND_DAY',
  DialogAlignment: 'Top Center Bottom Default TopStart TopEnd CenterStart CenterEnd BottomStart BottomEnd',
  DialogButtonDirection: 'AUTO HORIZONTAL VERTICAL',
  DialogButtonStyle: 'DEFAULT HIGHLIGHT',
  Direction: 'Ltr: Rtl: Auto:',
  DismissReason: 'PRESS_BACK TOUCH_OUTSIDE CLOSE_BUTTON SLIDE_DOWN',
  Edge: 'Top Center Bottom Baseline Start Middle End',
  EdgeEffect: 'Spring Fade None',
  EditMode: 'None Deletable Movable',
  EnterKeyType: 'Go=2 Search Send Next Done PREVIOUS NEW_LINE',
  FinishCallbackType: 'REMOVED LOGICALLY',
  FlexAlign: 'Start=1 Center End SpaceBetween=6 SpaceAround SpaceEvenly',
  FlexDirection: 'Row Column RowReverse ColumnReverse',
  FlexWrap: 'NoWrap Wrap WrapReverse',
  FontStyle: 'Normal Italic',
  FontWeight: 'Lighter:lighter Normal:normal Regular:regular Medium:medium Bold:bold Bolder:bolder',
  GestureJudgeResult: 'CONTINUE REJECT',
  GestureMask: 'Normal IgnoreInternal',
  GestureMode: 'Sequence Parallel Exclusive',
  GestureType:
    'TAP_GESTURE LONG_PRESS_GESTURE PAN_GESTURE PINCH_GESTURE SWIPE_GESTURE ROTATION_GESTURE DRAG CLICK',
  GradientDirection: 'Left Top Right Bottom LeftTop LeftBottom RightTop RightBottom None',
  GridDirection: 'Row Column RowReverse ColumnReverse',
  GridItemAlignment: 'DEFAULT STRETCH',
  GridRowDirection: 'Row RowReverse',
  HitTestMode: 'Default Block Transparent None',
  HorizontalAlign: 'Start=1 Center End',
  HoverEffect: 'None Scale=2 Highlight Auto',
  ImageFit: 'Fill Contain Cover Auto None=5 ScaleDown',
  ImageRepeat: 'NoRepeat X Y XY',
  ImageSize: 'Contain Cover Auto',
  IndexerAlign: 'Left Right START END',
  InputType:
    'Normal Number=2 PhoneNumber Email=5 Password=7 NUMBER_PASSWORD SCREEN_LOCK_PASSWORD USER_NAME NEW_PASSWORD NUMBER_DECIMAL URL ONE_TIME_CODE',
  ItemAlign: 'Auto Start Center End Stretch Baseline',
  KeySource: 'Unknown Keyboard=4',
  KeyType: 'Down Up',
  LaunchMode: 'STANDARD MOVE_TO_TOP_SINGLETON POP_TO_SINGLETON NEW_INSTANCE',
  LayoutMode: 'AUTO VERTICAL HORIZONTAL',
  LineCapStyle: 'Butt Round Square',
  LineJoinStyle: 'Miter Round Bevel',
  ListItemAlign: 'Start Center End',
  LocalizedBarrierDirection: 'START END TOP BOTTOM',
  MenuAlignType: 'START CENTER END',
  ModalTransition: 'DEFAULT NONE ALPHA',
  MouseAction: 'None Press Release Move Hover',
  MouseButton: 'None Left Right Middle=4 Back=8 Forward=16',
  NavBarPosition: 'Start End',
  NavDestinationMode: 'STANDARD DIALOG',
  NavigationMode: 'Stack Split Auto',
  NavigationOperation: 'PUSH=1 POP REPLACE',
  NavigationSystemTransitionType: 'DEFAULT NONE FADE=4 SLIDE_RIGHT=6 SLIDE_BOTTOM',
  NavigationTitleMode: 'Free Full Mini',
  NestedScrollMode: 'SELF_ONLY SELF_FIRST PARENT_FIRST PARALLEL',
  PanDirection: 'None Left Right Horizontal Up Down=8 Vertical=12 All=15',
  PixelRoundCalcPolicy: 'NO_FORCE_ROUND FORCE_CEIL FORCE_FLOOR',
  Placement:
    'Left Right Top Bottom TopLeft TopRight BottomLeft BottomRight LeftTop LeftBottom RightTop RightBottom',
  PlayMode: 'Normal Reverse Alternate AlternateReverse',
  ProgressStatus: 'LOADING PROGRESSING',
  ProgressStyle: 'Linear Ring Eclipse ScaleRing Capsule',
  ProgressType: 'Linear Ring Eclipse ScaleRing Capsule',
  RadioIndicatorType: 'TICK DOT CUSTOM',
  RefreshStatus: 'Inactive Drag OverDrag Refresh Done',
  ResponseType: 'RightClick LongPress',
  ScrollAlign: 'START CENTER END AUTO',
  ScrollBarDirection: 'Vertical Horizontal None',
  ScrollDirection: 'Vertical Horizontal Free None',
  ScrollSnapAlign: 'NONE START CENTER END',
  ScrollSource:
    'DRAG FLING EDGE_EFFECT OTHER_USER_INPUT SCROLL_BAR SCROLL_BAR_FLING SCROLLER SCROLLER_ANIMATION',
  ScrollState: 'Idle Scroll Fling',
  SearchType: 'NORMAL NUMBER=2 PHONE_NUMBER EMAIL=5 NUMBER_DECIMAL=12 URL ONE_TIME_CODE',
  SelectStatus: 'All Part None',
  SelectedMode: 'INDICATOR BOARD',
  SheetSize: 'MEDIUM LARGE FIT_CONTENT',
  SheetType: 'BOTTOM CENTER POPUP',
  SideBarContainerType: 'Embed Overlay AUTO',
  SideBarPosition: 'Start End',
  SliderBlockType: 'DEFAULT IMAGE SHAPE',
  SliderChangeMode: 'Begin Moving End Click',
  SliderInteraction: 'SLIDE_AND_CLICK SLIDE_ONLY SLIDE_AND_CLICK_UP',
  SliderStyle: 'OutSet InSet NONE',
  SourceTool: 'Unknown Finger Pen MOUSE=7 TOUCHPAD=9 JOYSTICK',
  SourceType: 'Unknown Mouse TouchScreen Keyboard=4',
  StickyStyle: 'None Header Footer BOTH',
  SwipeActionState: 'COLLAPSED EXPANDED ACTIONING',
  SwipeDirection: 'None Horizontal Vertical All',
  SwipeEdgeEffect: 'Spring None',
  SwiperDisplayMode: 'STRETCH AUTO_LINEAR Stretch=0 AutoLinear',
  SwiperNestedScrollMode: 'SELF_ONLY SELF_FIRST',
  TextAlign: 'Start Center End JUSTIFY Justify=3',
  TextAreaType: 'NORMAL NUMBER=2 PHONE_NUMBER EMAIL=5 NUMBER_DECIMAL=12 URL ONE_TIME_CODE',
  TextCase: 'Normal LowerCase UpperCase',
  TextContentStyle: 'DEFAULT INLINE',
  TextDecorationType: 'None Underline Overline LineThrough',
  TextDeleteDirection: 'BACKWARD FORWARD',
  TextOverflow: 'None Clip Ellipsis MARQUEE Marquee=3',
  TimePickerFormat: 'HOUR_MINUTE HOUR_MINUTE_SECOND',
  TitleHeight: 'MainOnly MainWithSub',
  ToggleType: 'Checkbox Switch Button',
  ToolbarItemStatus: 'NORMAL DISABLED ACTIVE',
  TouchType: 'Down Up Move Cancel',
  TransitionEdge: 'TOP BOTTOM START END',
  TransitionType: 'All Insert Delete',
  VerticalAlign: 'Top=1 Center Bottom',
  Visibility: 'Visible Hidden None',
  WordBreak: 'NORMAL BREAK_ALL BREAK_WORD',
};

export type EnumName = keyof typeof LISTS;

const built = new Map<string, Enum>();

/** A member from a later release than these lists is a stand-in, of which the attribute that gets it warns. */
export function enumNamed(name: EnumName): Enum;
export function enumNamed(name: string): Enum | undefined;
export function enumNamed(name: string): Enum | undefined {
  if (!built.has(name) && Object.hasOwn(LISTS, name)) {
    const known = members(LISTS[name as EnumName]);
    built.set(
      name,
      withGaps(known, (key) => (/^[A-Z]/.test(key) ? inert(`${name}.${key}`) : undefined)),
    );
  }
  return built.get(name);
}

const names = new Map<EnumName, ReadonlyMap<unknown, string>>();

/** Of the members that share a value, the first stands for all. */
function namesOf(name: EnumName): ReadonlyMap<unknown, string> {
  let byValue = names.get(name);
  if (!byValue) {
    const named = Object.entries(members(LISTS[name])).filter(([key]) => !/^\d/.test(key));
    names.set(name, (byValue = new Map(named.reverse().map(([key, value]) => [value, key]))));
  }
  return byValue;
}

/** The name of a member, which is its value in JSX. Anything else is left for the component to judge. */
export function nameIn(name: EnumName, value: unknown): unknown {
  return namesOf(name).get(value) ?? value;
}
