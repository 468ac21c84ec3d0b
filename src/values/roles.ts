import { members } from './members';
import { either, mapped, oneOf } from './parser';

/** What a screen reader announces a component as. */
// prettier-ignore
export const AccessibilityRoleType = /* @__PURE__ */ members(
  'ACTION_SHEET', 'ALERT_DIALOG', 'BACK_BUTTON', 'BADGE_COMPONENT', 'BLANK', 'BUTTON', 'CALENDAR',
  'CALENDAR_PICKER', 'CANVAS', 'CANVAS_GRADIENT', 'CANVAS_PATTERN', 'CANVAS_RENDERING_CONTEXT_2D', 'CHART',
  'CHECKBOX', 'CHECKBOX_GROUP', 'CIRCLE', 'COLUMN', 'COLUMN_SPLIT', 'CONTAINER_MODAL', 'COUNTER',
  'DATA_PANEL', 'DATE_PICKER', 'DIALOG', 'DIVIDER', 'DRAG_BAR', 'EFFECT_COMPONENT', 'ELLIPSE', 'FLEX',
  'FLOW_ITEM', 'FORM_COMPONENT', 'FORM_LINK', 'GAUGE', 'GRID', 'GRID_COL', 'GRID_CONTAINER', 'GRID_ITEM',
  'GRID_ROW', 'HYPERLINK', 'IMAGE', 'IMAGE_ANIMATOR', 'IMAGE_BITMAP', 'IMAGE_DATA', 'IMAGE_SPAN',
  'INDEXER_COMPONENT', 'LABEL', 'LINE', 'LIST', 'LIST_ITEM', 'LIST_ITEM_GROUP', 'LOADING_PROGRESS',
  'MARQUEE', 'MATRIX2D', 'MENU', 'MENU_ITEM', 'MENU_ITEM_GROUP', 'NAVIGATION', 'NAVIGATION_BAR',
  'NAVIGATION_MENU', 'NAVIGATOR', 'NAV_DESTINATION', 'NAV_ROUTER', 'OFFSCREEN_CANVAS',
  'OFFSCREEN_CANVAS_RENDERING_CONTEXT2D', 'OPTION', 'PANEL', 'PAPER_PAGE', 'PATH', 'PATH2D', 'PATTERN_LOCK',
  'PICKER', 'PICKER_VIEW', 'PLUGIN_COMPONENT', 'POLYGON', 'POLYLINE', 'POPUP', 'PROGRESS', 'QRCODE',
  'RADIO', 'RATING', 'RECT', 'REFRESH', 'RELATIVE_CONTAINER', 'REMOTE_WINDOW', 'RICH_EDITOR', 'RICH_TEXT',
  'ROLE_NONE', 'ROLE_PAGER', 'ROW', 'ROW_SPLIT', 'SCROLL', 'SCROLL_BAR', 'SEARCH', 'SEARCH_FIELD', 'SELECT',
  'SHAPE', 'SHEET_DRAG_BAR', 'SIDEBAR_CONTAINER', 'SLIDER', 'SPAN', 'STACK', 'STEPPER', 'STEPPER_ITEM',
  'SWIPER', 'SWIPER_INDICATOR', 'SWITCH', 'SYMBOL_GLYPH', 'TABS', 'TAB_BAR', 'TAB_CONTENT', 'TEXT',
  'TEXT_AREA', 'TEXT_CLOCK', 'TEXT_ENTRY', 'TEXT_FIELD', 'TEXT_INPUT', 'TEXT_PICKER', 'TEXT_TIMER',
  'TIME_PICKER', 'TITLE_BAR', 'TOGGLER', 'UI_EXTENSION_COMPONENT', 'VIDEO', 'WATER_FLOW', 'WEB',
  'XCOMPONENT',
);
export type AccessibilityRoleType = keyof typeof AccessibilityRoleType;

// prettier-ignore
const ARIA_ROLES = members(
  'alert', 'alertdialog', 'article', 'banner', 'button', 'cell', 'checkbox', 'columnheader', 'combobox',
  'complementary', 'contentinfo', 'dialog', 'figure', 'form', 'grid', 'gridcell', 'group', 'heading', 'img',
  'link', 'list', 'listbox', 'listitem', 'log', 'main', 'marquee', 'menu', 'menubar', 'menuitem',
  'menuitemcheckbox', 'menuitemradio', 'navigation', 'none', 'note', 'option', 'progressbar', 'radio',
  'radiogroup', 'region', 'row', 'rowheader', 'scrollbar', 'search', 'searchbox', 'separator', 'slider',
  'spinbutton', 'status', 'switch', 'tab', 'table', 'tablist', 'tabpanel', 'textbox', 'timer', 'toolbar',
  'tooltip', 'tree', 'treeitem',
);

/** A role of WAI-ARIA. The web has some that ArkUI lacks, such as `'heading'`. */
export type AriaRole = keyof typeof ARIA_ROLES;

/** The others name a layout or a drawing, which means nothing to a browser's screen reader. */
const EQUIVALENTS: Readonly<Partial<Record<AccessibilityRoleType, AriaRole>>> = {
  ACTION_SHEET: 'dialog',
  ALERT_DIALOG: 'alertdialog',
  BACK_BUTTON: 'button',
  BADGE_COMPONENT: 'status',
  BUTTON: 'button',
  CANVAS: 'img',
  CHART: 'img',
  CHECKBOX: 'checkbox',
  CHECKBOX_GROUP: 'group',
  CONTAINER_MODAL: 'dialog',
  COUNTER: 'spinbutton',
  DIALOG: 'dialog',
  DIVIDER: 'separator',
  GRID: 'grid',
  GRID_ITEM: 'gridcell',
  HYPERLINK: 'link',
  IMAGE: 'img',
  IMAGE_SPAN: 'img',
  LIST: 'list',
  LIST_ITEM: 'listitem',
  LIST_ITEM_GROUP: 'group',
  LOADING_PROGRESS: 'progressbar',
  MARQUEE: 'marquee',
  MENU: 'menu',
  MENU_ITEM: 'menuitem',
  MENU_ITEM_GROUP: 'group',
  NAVIGATION: 'navigation',
  NAVIGATION_BAR: 'navigation',
  NAVIGATOR: 'link',
  OPTION: 'option',
  POPUP: 'dialog',
  PROGRESS: 'progressbar',
  QRCODE: 'img',
  RADIO: 'radio',
  RATING: 'slider',
  ROLE_NONE: 'none',
  SCROLL_BAR: 'scrollbar',
  SEARCH: 'search',
  SEARCH_FIELD: 'searchbox',
  SELECT: 'combobox',
  SLIDER: 'slider',
  SWITCH: 'switch',
  SYMBOL_GLYPH: 'img',
  TAB_BAR: 'tablist',
  TAB_CONTENT: 'tabpanel',
  TEXT_AREA: 'textbox',
  TEXT_ENTRY: 'textbox',
  TEXT_FIELD: 'textbox',
  TEXT_INPUT: 'textbox',
  TEXT_TIMER: 'timer',
  TITLE_BAR: 'heading',
  TOGGLER: 'switch',
};

/** An ARIA role, or `''` for a role of ArkUI's that has no equivalent. */
export const role = either(
  oneOf(ARIA_ROLES),
  mapped(oneOf(AccessibilityRoleType), (name): AriaRole | '' => EQUIVALENTS[name] ?? ''),
);
