import { missingObject } from '../missing';
import { uiContextOf } from '../ui-context';
import type { Instance } from './instance';

export const INSTANCE = Symbol('instance');

/** The base of every struct: what `this` has besides the struct's own members. */
export class CustomComponent {
  declare readonly [INSTANCE]: Instance;

  constructor(instance: Instance) {
    Object.defineProperty(this, INSTANCE, { value: instance });
  }

  getUIContext(): object {
    return uiContextOf(this[INSTANCE].root);
  }

  getUniqueId(): number {
    return this[INSTANCE].id;
  }

  /** A device too gives nothing outside a Navigation, of which there is none here. */
  queryNavDestinationInfo(): undefined {}
  queryNavigationInfo(): undefined {}

  queryRouterPageInfo(): object {
    return missingObject('RouterPageInfo');
  }
}

/** `@LocalBuilder`: a builder whose `this` is its own struct, wherever it is passed. */
export function LocalBuilder(
  _prototype: object,
  _key: string,
  { value }: PropertyDescriptor,
): PropertyDescriptor {
  return {
    get(this: object): unknown {
      return (value as () => void).bind(this);
    },
    configurable: true,
  };
}
