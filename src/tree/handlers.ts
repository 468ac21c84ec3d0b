/** The events of every component. Handlers are read from the props when they fire, and are not parsed. */
export const HANDLERS: ReadonlySet<string> = new Set([
  'onAppear',
  'onAreaChange',
  'onBlur',
  'onClick',
  'onDisAppear',
  'onFocus',
  'onGestureJudgeBegin',
  'onHover',
  'onKeyEvent',
  'onMouse',
  'onTouch',
  'onVisibleAreaChange',
]);
