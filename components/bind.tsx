import { cloneElement, useEffect, useState, type ReactElement, type ReactNode } from 'react';
import type { Binding } from '../src/tree/binding';
import type { BindProps } from './overlays/bind-props';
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

type View = (props: BoundProps) => ReactElement;

let loaded: View | undefined;

export function provideBindings(view: View): void {
  loaded = view;
}

/** A prop is no import that a bundler can see, so the code behind these is fetched when an app first uses one. */
function Bound(props: BoundProps): ReactNode {
  const root = useRoot('A bound overlay');
  const [Loaded, setLoaded] = useState(() => loaded);
  useEffect(() => {
    if (Loaded) return;
    import('./overlays/Bindings').then(
      ({ Bindings }) => setLoaded(() => (loaded = Bindings)),
      (error: unknown) => root.report(error),
    );
  }, [Loaded, root]);
  return Loaded && <Loaded {...props} />;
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
  return (
    <>
      {cloneElement(host, props)}
      <Bound {...host.props} link={link} />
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
