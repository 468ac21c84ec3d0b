// ArkTS's gestures, which are built by chained calls, have numbers for enums, and become JSX's descriptions.
import { isRecord } from '../../../src/values/parser';
import { apply, device, each, fields, handler, type Convert, type Rules } from './converters';
import { enumNamed, nameIn } from './enums';
import { event } from './events';
import { fluent } from './fluent';
import * as Ark from './jsx';
import { callback } from './motion';
import { panDirection, PanGestureOptions } from './pan-options';
import { plain } from './values';

const panOptions = fields({ direction: panDirection });

const OPTIONS: Rules = {
  PanGesture: (options) => (options instanceof PanGestureOptions ? options : panOptions(options)),
  SwipeGesture: fields({ direction: 'SwipeDirection' }),
};

const gestureEvent = event({ source: device('SourceType'), sourceTool: device('SourceTool') });
const action: Convert = (run) => callback(handler([gestureEvent])(run));

/** The calls that can be chained on, each with the rule for its argument. */
const CHAINED: Rules = {
  ...{ onAction: action, onActionStart: action, onActionUpdate: action },
  ...{ onActionEnd: action, onActionCancel: action, onCancel: callback },
  tag: undefined,
  allowedTypes: each('SourceTool'),
};

const NAMES = [
  ...(['TapGesture', 'LongPressGesture', 'PanGesture', 'PinchGesture'] as const),
  ...(['RotationGesture', 'SwipeGesture', 'GestureGroup'] as const),
];

type Name = (typeof NAMES)[number];

/** What one of these globals has built, as JSX's description. Anything else is left for the component to judge. */
export const gesture: Convert = (value, site) => {
  const built = plain(value, site?.at ?? '');
  if (!isRecord(built) || !NAMES.includes(built.gesture as Name)) return built;
  const [name, [first, ...members]] = [built.gesture as Name, built.args as unknown[]];
  const args =
    name === 'GestureGroup'
      ? [nameIn('GestureMode', first), ...members.map((member) => gesture(member, site))]
      : [apply(OPTIONS[name], first)];
  let description = Reflect.apply(Ark[name], undefined, args) as Record<string, unknown>;
  for (const [call, rule] of Object.entries(CHAINED)) {
    const method = description[call];
    if (call in built && typeof method === 'function')
      description = Reflect.apply(method, description, [apply(rule, built[call])]) as typeof description;
  }
  return description;
};

export const onGestureJudgeBegin = handler(
  [fields({ type: device('GestureType') }), gestureEvent],
  'GestureJudgeResult',
);

export const GESTURE_GLOBALS = {
  ...Object.fromEntries(
    NAMES.map((name) => [name, fluent(name, (...args) => ({ gesture: name, args }), Object.keys(CHAINED))]),
  ),
  GestureControl: { GestureType: enumNamed('GestureType') },
  PanGestureOptions,
};
