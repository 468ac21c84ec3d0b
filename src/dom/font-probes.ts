/** A probe stops growing at this many characters. */
const LONGEST_SAMPLE = 200;

/**
 * Tells when a font has begun to paint in another face. A document raises no event for a face that was loaded before it
 * was added, but a hidden line of text in that font changes its size.
 */
export class FontProbes {
  private readonly probes = new Map<string, HTMLElement>();
  private readonly host: HTMLElement;
  /** Closed, so that no query and no style of the page finds the probes. */
  private readonly shadow: ShadowRoot;
  private readonly observer: ResizeObserver | undefined;
  private frame: number | undefined;

  constructor(
    private readonly document: Document,
    changed: () => void,
  ) {
    this.host = document.createElement('div');
    this.host.style.cssText = 'all:initial;position:fixed;contain:strict;visibility:hidden;white-space:pre';
    this.shadow = this.host.attachShadow({ mode: 'closed' });
    const Observer = document.defaultView?.ResizeObserver;
    this.observer = Observer && new Observer(changed);
  }

  /** `font` is a value of the CSS property. A face may cover only some characters, so the probe holds the app's own. */
  watch(font: string, text: string): void {
    let probe = this.probes.get(font);
    if (!probe) {
      this.probes.set(font, (probe = this.shadow.appendChild(this.document.createElement('div'))));
      Object.assign(probe.style, { font, width: 'max-content' });
    }
    if (!this.host.isConnected) this.document.documentElement.append(this.host);
    if (probe.textContent.length >= LONGEST_SAMPLE) return;
    // Text is often measured inside another observer's callback, where a change that is observed is a page error.
    this.observer?.unobserve(probe);
    probe.append(text.slice(0, LONGEST_SAMPLE));
    this.frame ??= this.document.defaultView?.requestAnimationFrame(this.observe);
  }

  private readonly observe = (): void => {
    this.frame = undefined;
    for (const probe of this.probes.values()) this.observer?.observe(probe);
  };
}
