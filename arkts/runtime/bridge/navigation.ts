// The table's entries for navigation, and a NavPathStack that speaks in a device's numbers.
import { isRecord } from '../../../src/values/parser';
import { getTarget } from '../state/built-ins';
import { apply, builder, content, device, each, fields, handler, options, type Convert } from './converters';
import * as Ark from './jsx';
import type { Props } from './props';
import type { Entry } from './table';

const launch = (given: unknown): never => apply(fields({ launchMode: 'LaunchMode' }), given) as never;

const context: Convert = (value) =>
  isRecord(value) ? { ...value, mode: device('NavDestinationMode')(value.mode) } : value;

const show = handler([context, context, device('NavigationOperation')]);
const interception = fields({
  willShow: show,
  didShow: show,
  modeChange: handler([device('NavigationMode')]),
});

export class NavPathStack extends Ark.NavPathStack {
  override pushPath(info: Ark.NavPathInfo, given?: unknown): void {
    super.pushPath(info, launch(given));
  }

  override pushDestination(info: Ark.NavPathInfo, given?: unknown): Promise<void> {
    return super.pushDestination(info, launch(given));
  }

  override replacePath(info: Ark.NavPathInfo, given?: unknown): void {
    super.replacePath(info, launch(given));
  }

  override replaceDestination(info: Ark.NavPathInfo, given?: unknown): Promise<void> {
    return super.replaceDestination(info, launch(given));
  }

  override setInterception(given: unknown): void {
    super.setInterception(interception(given) as Ark.NavigationInterception);
  }
}

export class NavPathInfo implements Ark.NavPathInfo {
  constructor(
    public name: string,
    public param?: unknown,
    public onPop?: Ark.NavPathInfo['onPop'],
  ) {}
}

/** A list of items, or a builder. */
const items: Convert = (value, site) =>
  apply(Array.isArray(value) ? each(options({ status: 'ToolbarItemStatus' })) : builder, value, site);

const barOptions = fields({ barStyle: 'BarStyle' });

const BARS = {
  attributes: {
    title: ['title', 'titleOptions'],
    toolbarConfiguration: ['toolbarConfiguration', 'toolbarOptions'],
    toolBar: (value) => ({ toolbarConfiguration: (isRecord(value) && value.items) || value }),
  },
  values: {
    menus: items,
    title: fields({ builder, height: 'TitleHeight' }, builder),
    titleOptions: barOptions,
    toolbarConfiguration: items,
    toolbarOptions: barOptions,
  },
} satisfies Entry;

/** A page is built once, with the parameter that it has then. */
const navDestination: Convert = (build, site) =>
  typeof build === 'function'
    ? (...args: unknown[]) => content((): unknown => Reflect.apply(build, undefined, args), site)
    : build;

function joinSubTitle(props: Props): void {
  const { title: main, subTitle: sub } = props;
  if (sub !== undefined && !isRecord(main)) props.title = { main, sub };
  delete props.subTitle;
}

export const NAVIGATION: Readonly<Record<string, Entry>> = {
  Navigation: {
    args: ['stack'],
    attributes: BARS.attributes,
    values: {
      ...BARS.values,
      mode: 'NavigationMode',
      navBarPosition: 'NavBarPosition',
      navDestination,
      stack: (stack) => getTarget(stack as object),
      titleMode: 'NavigationTitleMode',
      onNavigationModeChange: handler([device('NavigationMode')]),
      onTitleModeChange: handler([device('NavigationTitleMode')]),
    },
    finish: joinSubTitle,
  },
  NavDestination: {
    attributes: BARS.attributes,
    values: {
      ...BARS.values,
      mode: 'NavDestinationMode',
      systemTransition: 'NavigationSystemTransitionType',
      onReady: handler([context]),
    },
  },
  SideBarContainer: {
    args: ['type'],
    bindings: { showSideBar: 'onChange' },
    values: { type: 'SideBarContainerType', sideBarPosition: 'SideBarPosition' },
  },
};
