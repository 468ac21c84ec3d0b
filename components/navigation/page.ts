import type { Root } from '../../src/tree/root';
import type { NavDestinationMode, NavigationSystemTransitionType } from '../../src/values/navigation-enums';
import type { NavDestinationContext, NavPathStack } from './nav-path-stack';
import type { Entry } from './paths';

/** A page's events, in the order of its life. */
export interface PageEvents {
  /** It has been made, and has not been painted yet. */
  readonly onReady?: (context: NavDestinationContext) => void;
  /** It is about to be mounted. */
  readonly onWillAppear?: () => void;
  /** It is about to be shown, at first or because the page over it goes. */
  readonly onWillShow?: () => void;
  /** It is shown, and its transition begins. */
  readonly onShown?: () => void;
  /** It is the top page. */
  readonly onActive?: () => void;
  /** The page over it has been popped with this result. */
  readonly onResult?: (result: unknown) => void;
  /** A singleton's launch has brought it to the top again, with this parameter. */
  readonly onNewParam?: (param: unknown) => void;
  /** The user wants to go back from it. Return true to stay. */
  readonly onBackPressed?: () => unknown;
  /** It is about to be covered or to go. */
  readonly onWillHide?: () => void;
  /** It is no longer the top page. */
  readonly onInactive?: () => void;
  /** It is covered or going, and its transition begins. */
  readonly onHidden?: () => void;
  /** It has left the stack, and is unmounted when its transition ends. */
  readonly onWillDisappear?: () => void;
}

/** What a NavDestination tells its page. */
export interface Destination extends PageEvents {
  readonly mode?: NavDestinationMode;
  readonly systemTransition?: NavigationSystemTransitionType;
}

/** One page of a Navigation, and what its NavDestination has been told. */
export class Page {
  destination: Destination | undefined;
  /** It is neither covered nor has left the stack. */
  shown = true;
  readonly context: NavDestinationContext;
  private readonly told = { ready: false, shown: false, active: false, gone: false };

  constructor(
    readonly entry: Entry,
    pathStack: NavPathStack,
    private readonly root: Root,
  ) {
    const mode = (): NavDestinationMode => this.destination?.mode ?? 'STANDARD';
    this.context = {
      pathStack,
      navDestinationId: entry.id,
      get pathInfo() {
        return entry.info;
      },
      get mode() {
        return mode();
      },
    };
  }

  get isDialog(): boolean {
    return this.context.mode === 'DIALOG';
  }

  describe(destination: Destination): void {
    this.destination = destination;
  }

  /** It has been told that it has left the stack. */
  get hasLeft(): boolean {
    return this.told.gone;
  }

  tell(name: keyof PageEvents, ...args: unknown[]): unknown {
    const handler = this.destination?.[name] as ((...args: unknown[]) => unknown) | undefined;
    return handler && this.root.guard(() => handler(...args));
  }

  greet(): void {
    if (this.told.ready || !this.destination) return;
    this.told.ready = true;
    this.tell('onReady', this.context);
    this.tell('onWillAppear');
  }

  /** Tells what it has lost. */
  fall(isTop: boolean, hasLeft: boolean): void {
    const { told } = this;
    const hides = told.shown && !this.shown;
    if (hides) this.tell('onWillHide');
    if (told.active && !isTop) this.tell('onInactive');
    if (hides) this.tell('onHidden');
    if (hasLeft && !told.gone) this.tell('onWillDisappear');
    Object.assign(told, { shown: told.shown && !hides, active: told.active && isTop, gone: hasLeft });
  }

  /** Tells what it has gained. */
  rise(isTop: boolean): void {
    const { told, entry } = this;
    if (!told.ready || !this.shown) return;
    const [shows, activates, news = {}] = [!told.shown, isTop && !told.active, entry.news];
    Object.assign(told, { shown: true, active: isTop });
    entry.news = undefined;
    if (shows) this.tell('onWillShow');
    if (shows) this.tell('onShown');
    for (const [name, value] of Object.entries(news)) this.tell(name as keyof typeof news, value);
    if (activates) this.tell('onActive');
  }
}
