// On a device the content of a tab is built when it is first shown, so its aboutToAppear runs no sooner.
import type { ReactNode } from 'react';
import { listen } from '../bridge/props';
import { ComponentStatement } from './component';
import { walk } from './statement';

export class TabContentStatement extends ComponentStatement {
  tabs: TabsStatement | undefined;
  private isShown = false;

  protected override get changes(): boolean {
    return true;
  }

  protected override buildChildren(): void {
    if (this.isShown) super.buildChildren();
  }

  protected override update(): void {
    super.update();
    // A swipe shows a page before it selects it. A turn to a far tab passes pages that it does not show.
    listen(
      this.props,
      'onVisibleAreaChange',
      (_, ratio) => Number(ratio) > 0 && !this.tabs?.isTurning && this.reveal(),
    );
  }

  reveal(): void {
    if (this.isShown) return;
    this.isShown = true;
    this.buildChildren();
    this.show();
  }
}

export class TabsStatement extends ComponentStatement {
  isTurning = false;

  protected override update(): void {
    super.update();
    listen(this.props, 'onSelected', (index) => {
      this.isTurning = true;
      this.pages()[Number(index)]?.reveal();
    });
    listen(this.props, 'onChange', () => (this.isTurning = false));
  }

  protected override render(): ReactNode {
    const element = super.render();
    const pages = this.pages();
    (pages[Number(this.props.index)] ?? pages[0])?.reveal();
    return element;
  }

  private pages(): TabContentStatement[] {
    const pages: TabContentStatement[] = [];
    walk(this.block, (statement) => {
      if (statement instanceof TabContentStatement) pages.push(statement);
      return !(statement instanceof ComponentStatement);
    });
    for (const page of pages) page.tabs = this;
    return pages;
  }
}
