import { missingObject } from '../missing';
import { detached } from '../ui/calls';
import { uiContextOf } from '../ui-context';
import { INSTANCE, type Instance } from './instance';

/** The base of every struct: what `this` has besides the struct's own members. */
export class CustomComponent {
  declare readonly [INSTANCE]: Instance;

  constructor(instance: Instance) {
    this[INSTANCE] = instance;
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
    get(this: CustomComponent): unknown {
      const isV1 = !this[INSTANCE].definition.decorators.ComponentV2;
      const call = (caller: unknown, args: unknown[]): unknown =>
        // In V1 it follows no state of another struct that calls it.
        Reflect.apply(value as () => void, this, isV1 && caller !== this ? args.map(detached) : args);
      return function (this: unknown, ...args: unknown[]): unknown {
        return call(this, args);
      };
    },
    configurable: true,
  };
}
