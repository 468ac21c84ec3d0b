import { cloneElement, useEffect, useState, type ReactElement, type ReactNode } from 'react';
import type { Binding } from '../src/tree/binding';
import type { BindProps } from './overlays/bind-props';
import { Bindings } from './overlays/Bindings';
import { useRoot } from './use-window';

/** The events of a component by which the user opens a menu. */
export type Trigger = 'onClick' | 'onKeyEvent' | 'onMouse' | 'onTouch';

export interface Link extends Binding {
  /** Each hears of an event ahead of the app's own handler. */
  readonly triggers: Partial<Record<Trigger, (event: never) => unknown>>;
}

export interface BoundProps extends BindProps {
  readonly link: Link;
}

let fetched: typeof Bindings | undefined;

/** A prop is no import that a bundler can see, so the code behind these is fetched when an app first uses one. */
function FetchedBindings(props: BoundProps): ReactNode {
  const root = useRoot('A bound overlay');
  const [View, setView] = useState(() => fetched);
  useEffect(() => {
    if (View) return;
    import('./overlays/Bindings').then(
      (module) => setView(() => (fetched = module.Bindings)),
      (error: unknown) => root.report(error),
    );
  }, [View, root]);
  return View && <View {...props} />;
}

function triggersOf({ bindMenu, bindContextMenu }: BindProps): Trigger[] {
  const triggers: Trigger[] = bindMenu && bindMenu.isShow === undefined ? ['onClick'] : [];
  return bindContextMenu ? [...triggers, 'onKeyEvent', 'onMouse', 'onTouch'] : triggers;
}

function withBindings(host: ReactElement<BindProps>): ReactElement {
  const link: Link = { triggers: {}, contextMenu: Boolean(host.props.bindContextMenu) };
  const props: Record<string, unknown> = { binding: link };
  for (const name of triggersOf(host.props)) {
    const own = (host.props as Partial<Record<Trigger, (event: never) => unknown>>)[name];
    props[name] = (event: never) => {
      const used = link.triggers[name]?.(event);
      return own?.(event) ?? used;
    };
  }
  // Tests do not have to wait for it, and no bundle for production holds it twice.
  const View = process.env.NODE_ENV === 'production' ? FetchedBindings : Bindings;
  return (
    <>
      {cloneElement(host, props)}
      <View {...host.props} link={link} />
    </>
  );
}

/** A host element, with what its props bind to it. It stays first, so React keeps it when one of those comes or goes. */
export function bound(host: ReactElement<BindProps>): ReactElement {
  const { bindSheet, bindContentCover, bindPopup, bindMenu, bindContextMenu, overlay, background } =
    host.props;
  const any =
    bindSheet ?? bindContentCover ?? bindPopup ?? bindMenu ?? bindContextMenu ?? overlay ?? background;
  return any === undefined ? host : withBindings(host);
}
