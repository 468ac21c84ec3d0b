/** A style that is set by a chain of calls. As on a device, each changes it and returns it. */
export abstract class Chained<Options extends object> {
  /** What has been set so far. It is replaced and never changed, so a component can tell that it is new. */
  options: Partial<Options>;

  constructor(options: Partial<Options> = {}) {
    this.options = options;
  }

  protected with(options: Partial<Options>): this {
    this.options = { ...this.options, ...options };
    return this;
  }
}
