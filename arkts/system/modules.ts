import { matrix4 } from '../../index';
import { Circle, Rect } from '../runtime/bridge/fluent';
import { ColorMetrics, LengthMetrics, LengthUnit } from '../runtime/bridge/metrics';
import { mediaQueryOf, promptActionOf } from '../runtime/dialogs';
import { inert, missing, withGaps } from '../runtime/missing';
import { curves } from './curves';
import { hilog } from './hilog';
import { KeyCode } from './key-code';
import { stateManagement } from './state-management';

const graphics = { ColorMetrics, LengthMetrics, LengthUnit };
const [mediaquery, promptAction] = [mediaQueryOf(), promptActionOf()];
const shapes = {
  CircleShape: Circle,
  RectShape: Rect,
  EllipseShape: inert('EllipseShape'),
  PathShape: inert('PathShape'),
};

/** The exports that we have of each system module. A kit passes on those of several modules. */
const MODULES: Readonly<Partial<Record<string, object>>> = {
  '@ohos.arkui.node': graphics,
  '@ohos.arkui.shape': shapes,
  '@ohos.arkui.StateManagement': stateManagement,
  '@ohos.curves': { ...curves, default: curves },
  '@ohos.hilog': { ...hilog, default: hilog },
  '@ohos.matrix4': { ...matrix4, default: matrix4 },
  '@ohos.mediaquery': { ...mediaquery, default: mediaquery },
  '@ohos.multimodalInput.keyCode': { KeyCode },
  '@ohos.prompt': { ...promptAction, default: promptAction },
  '@ohos.promptAction': { ...promptAction, default: promptAction },
  '@kit.InputKit': { KeyCode },
  '@kit.ArkUI': { ...graphics, ...shapes, ...stateManagement, curves, matrix4, mediaquery, promptAction },
  '@kit.PerformanceAnalysisKit': { hilog },
};

function moduleOf(specifier: string, known: object | undefined, advice: string): object {
  return withGaps({ __esModule: true, ...known }, (name) =>
    missing(name === 'default' ? specifier : `${specifier}.${name}`, advice),
  );
}

/** The exports of a module such as `@ohos.router`. Those that we lack throw when they are called. */
export function systemModule(specifier: string): object {
  if (specifier.startsWith('@ohos/')) return missingPackage(specifier);
  return moduleOf(specifier, MODULES[specifier], `react-arkui does not have it. Mock ${specifier}.`);
}

export function missingPackage(specifier: string): object {
  return moduleOf(specifier, undefined, `${specifier} is not installed. Run \`ohpm install\`, or mock it.`);
}
