import { sameValue } from '../values/equal';
import type { Box } from './box';
import type { Kind } from './kind';
import type { Node, Props } from './node';
import type { Style } from './style';

/** How many unlike nodes of one kind are remembered. */
const REMEMBERED = 12;

/** Stands for the value of a prop that is not parsed, such as the children or a handler. */
const ANY = Symbol();

/** The props of a node that has just been made, and what they parsed to. */
export class Model {
  private readonly names: readonly string[];
  private readonly values: readonly unknown[];
  /** The props in which a twin may differ. */
  readonly unparsed: readonly string[];
  readonly style: Style;
  readonly attrs: unknown;

  constructor({ kind, props, style, attrs }: Node) {
    this.names = Object.keys(props);
    this.values = this.names.map((name) => (kind.readers.has(name) ? props[name] : ANY));
    this.unparsed = this.names.filter((name) => name !== 'children' && !kind.readers.has(name));
    this.style = style;
    this.attrs = attrs;
  }

  /** Twins come from the same JSX, so their props are in the same order. */
  fits(props: Props): boolean {
    let index = 0;
    for (const name in props) {
      if (name !== this.names[index]) return false;
      const value = this.values[index++];
      if (value !== ANY && !sameValue(props[name], value)) return false;
    }
    return index === this.names.length;
  }
}

/**
 * What the nodes of one frame share. An app makes thousands with the same props, which need only one set of parsed
 * records and, where they have a definite size, one box. That saves the work, and half of their memory.
 */
export class Twins {
  private readonly models = new Map<Kind, Model[]>();
  /** The last definite box that was made from each style. */
  readonly boxes = new Map<Style, Box>();

  find({ kind, props }: Node): Model | undefined {
    for (const model of this.models.get(kind) ?? []) if (model.fits(props)) return model;
    return undefined;
  }

  remember(node: Node): void {
    let models = this.models.get(node.kind);
    if (!models) this.models.set(node.kind, (models = []));
    if (models.unshift(new Model(node)) > REMEMBERED) models.pop();
  }

  /** Called around every layout, since the app may have changed an object among its props, and the window its units. */
  forget(): void {
    if (this.models.size > 0) this.models.clear();
    if (this.boxes.size > 0) this.boxes.clear();
  }
}
