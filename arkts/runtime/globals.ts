import { WaterFlowSections } from './bridge/containers';
import { controller } from './bridge/controllers';
import { apply } from './bridge/converters';
import { COMPONENTS } from './bridge/element';
import { enumNamed } from './bridge/enums';
import * as Ark from './bridge/jsx';
import { CONTROLLERS } from './bridge/table';
import { BottomTabBarStyle, Circle, Rect, SubTabBarStyle } from './bridge/fluent';
import { GESTURE_GLOBALS } from './bridge/gestures';
import { NavPathInfo, NavPathStack } from './bridge/navigation';
import { plain } from './bridge/values';
import { CustomDialogController, stockDialogsOf } from './dialogs';
import { focusControl } from './focus';
import { inert, missing, missingObject, withGaps } from './missing';
import { $r, $rawfile } from './resources';
import { Computed, Monitor, ObservedV2 } from './state/derived';
import { Observed, Track } from './state/observed';
import { Trace } from './state/traced';
import { AppStorage, PersistentStorage } from './storage/app-storage';
import { LocalStorage } from './storage/local-storage';
import { LocalBuilder } from './structs/custom-component';
import { windowFunctions } from './ui-context';

class WrappedBuilder {
  constructor(readonly builder: unknown) {}
}

const { showActionSheet, showAlertDialog } = stockDialogsOf();

const globals = new Map<string, unknown>(
  Object.entries({
    ...{ Computed, LocalBuilder, Monitor, Observed, ObservedV2, Trace, Track },
    ...{ AppStorage, LocalStorage, PersistentStorage, WrappedBuilder, $r, $rawfile },
    ...windowFunctions(),
    ...GESTURE_GLOBALS,
    ...{ BottomTabBarStyle, Circle, Rect, SubTabBarStyle, WaterFlowSections },
    ActionSheet: { show: showActionSheet },
    AlertDialog: { show: showAlertDialog },
    ...{ CustomDialogController, NavPathInfo, NavPathStack },
    LayoutPolicy: withGaps(Ark.LayoutPolicy, (name) => inert(`LayoutPolicy.${name}`)),
    // As values they are shapes that `clip` does not take, and warns of.
    ...{ Ellipse: inert('Ellipse'), Path: inert('Path') },
    canIUse: () => false,
    focusControl,
    getContext: () => missingObject('getContext()'),
    wrapBuilder: (builder: unknown) => new WrappedBuilder(builder),
  }),
);

/** Globals that describe something to an attribute, which is then the one to warn. */
const DESCRIPTIONS = /(Effect|Indicator|Mask|Shape)$/;

/** ArkUI's globals that a browser has too, with another meaning. */
const NAMESAKES =
  /^(CanvasGradient|CanvasRenderingContext2D|ImageBitmap|ImageData|OffscreenCanvas\w*|Path2D)$/;

function make(name: string): unknown {
  const methods = CONTROLLERS[name];
  if (methods) {
    const convert = (method: string, args: unknown[]): unknown[] =>
      args.map((value, index) => apply(methods[method]?.[index], plain(value, name)));
    return controller(name, Object.keys(methods), convert);
  }
  if (COMPONENTS.has(name)) return missing(name, 'A component can only stand in build() or in a @Builder.');
  const known = enumNamed(name) ?? (Reflect.get(Ark, name) as unknown);
  if (known) return known;
  return DESCRIPTIONS.test(name) ? inert(name) : undefined;
}

const standIns = new Map<string, object>();

/** What a name means that a file neither declares nor imports. Nothing is put on `globalThis`. */
export function global(name: string): unknown {
  if (!globals.has(name)) globals.set(name, make(name));
  const value =
    globals.get(name) ?? (NAMESAKES.test(name) ? undefined : (Reflect.get(globalThis, name) as unknown));
  if (value !== undefined) return value;
  if (!standIns.has(name))
    standIns.set(name, missing(name, 'It is not declared, or react-arkui does not have it.'));
  return standIns.get(name);
}
