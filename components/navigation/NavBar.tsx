import { useEffectEvent, useLayoutEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { goBack } from '../../src/input/back';
import { navBar } from '../../src/kinds/navigation/page';
import { pulls } from '../../src/scroll/pull';
import { nodeOfHandle, type NodeHandle } from '../../src/tree/handle';
import type { NavigationTitleMode } from '../../src/values/navigation-enums';
import { clamp } from '../../src/values/numbers';
import { animateTo } from '../animate-to';
import type { ContainerProps } from '../common-props';
import { hostType } from '../host-component';
import { useRoot } from '../use-window';
import { TitleBar } from './TitleBar';
import { ToolBar } from './ToolBar';
import { Content } from './bar-parts';
import { BAR, type BarProps } from './bar-props';

const Host = /* @__PURE__ */ hostType<ContainerProps>(navBar);

interface NavBarProps extends BarProps {
  readonly titleMode: NavigationTitleMode;
  readonly onTitleModeChange: ((mode: NavigationTitleMode) => void) | undefined;
  readonly children: ReactNode;
}

/** A Navigation's own page. A finger that scrolls its content first folds a `Free` title, and last unfolds it. */
export function NavBar({ titleMode, onTitleModeChange, children, ...bars }: NavBarProps): ReactElement {
  const root = useRoot('<Navigation>');
  const handle = useRef<NodeHandle>(null);
  const [large, setLarge] = useState(1);
  const folds = titleMode === 'Free' && !bars.hideTitleBar && Boolean(bars.title);
  const report = useEffectEvent((mode: NavigationTitleMode) => root.guard(() => onTitleModeChange?.(mode)));

  useLayoutEffect(() => {
    const node = nodeOfHandle(handle.current);
    if (!node || !folds) return;
    let [now, rest] = [1, 1];
    const goTo = (next: number): void => {
      setLarge((now = next));
      if (now === rest || now % 1 !== 0) return;
      rest = now;
      report(rest === 1 ? 'Full' : 'Mini');
    };
    pulls.set(node, {
      grab: () => undefined,
      drag(delta) {
        const [before, range] = [now, BAR.MainOnly * root.units.vp];
        goTo(clamp(now + delta / range, 0, 1));
        return delta - (now - before) * range;
      },
      release() {
        if (now % 1 !== 0) animateTo({ duration: 200 }, () => goTo(Math.round(now)));
        return false;
      },
    });
    return () => {
      pulls.delete(node);
      setLarge(1);
    };
  }, [folds, root]);

  const mini = titleMode === 'Mini';
  return (
    <Host ref={handle} width="100%" height="100%">
      <TitleBar
        {...bars}
        large={mini ? 0 : large}
        onBack={mini ? () => goBack(root.page, 'Back') : undefined}
      />
      <Content>{children}</Content>
      <ToolBar {...bars} />
    </Host>
  );
}
