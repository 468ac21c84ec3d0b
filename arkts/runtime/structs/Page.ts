// Where JSX meets a struct.
import {
  createContext,
  createElement,
  use,
  useLayoutEffect,
  useReducer,
  useState,
  type ReactNode,
} from 'react';
import { RootContext } from '../../../host-config/react-root';
import { JSX } from '../bridge/element';
import { useUIContext } from '../bridge/jsx';
import { jsxContexts } from '../dialogs';
import { Cell, untracked } from '../state/observer';
import { flush, hold, pumps } from '../state/scheduler';
import { LocalStorage } from '../storage/local-storage';
import { add, placeOf, type Place } from '../ui/block';
import { Choice } from '../ui/branches';
import type { Getters } from '../ui/calls';
import { Mount } from '../ui/Mount';
import { Statement } from '../ui/statement';
import { leave } from '../window';
import type { CustomComponent } from './custom-component';
import { definitions, type Definition, type Description } from './definition';
import { generation } from './hot';
import { INSTANCE, type Instance } from './instance';
import { StructStatement } from './statement';
import { kindOf } from './variables';

type Props = Readonly<Record<string, unknown>>;

/** The struct around JSX that was passed into one. */
const OwnerContext = createContext<Instance | undefined>(undefined);

/** JSX that a `@BuilderParam` shows. */
class Foreign extends Statement {
  private children: ReactNode;

  constructor(
    place: Place,
    at: string,
    private readonly get: () => ReactNode,
  ) {
    super(place, at);
  }

  protected update(): void {
    this.children = this.read(this.get);
  }

  protected render(): ReactNode {
    return createElement(OwnerContext, { value: this.place.owner }, this.children);
  }
}

/** The store of `@Entry(storage)` or `@Entry({ storage })`. */
function storageOf({ decorators }: Definition): LocalStorage | undefined {
  const [given] = decorators.Entry?.() ?? [];
  return given instanceof LocalStorage ? given : (given as { storage?: LocalStorage } | undefined)?.storage;
}

/** A struct whose parameters are props. */
class PageStatement extends StructStatement {
  private isShown = false;

  constructor(
    place: Place,
    private readonly definition: Definition,
    private readonly props: Cell<Props>,
  ) {
    const { at, variables } = definition;
    const slots = variables.filter(({ decorators }) => decorators.BuilderParam).map(({ name }) => name);
    const slot = (name: string) => (): void =>
      add(new Foreign(placeOf(at), at, () => props.get()[name] as ReactNode));
    const getters = (): Getters =>
      Object.fromEntries(
        Object.entries(props.get()).map(([prop, value]) => {
          const name = prop === 'children' ? (slots.at(-1) ?? prop) : prop;
          return [name, () => (slots.includes(name) && typeof value !== 'function' ? slot(prop) : value)];
        }),
      );
    super(place, at, { definition, getters, storage: storageOf(definition), isPage: true });
  }

  /** React's callbacks close over one render, so a plain member takes the latest. */
  protected override update(): void {
    super.update();
    const props = untracked(() => this.props.get());
    for (const variable of this.definition.variables) {
      const value = props[variable.name];
      if (this.view && !kindOf(variable) && typeof value === 'function')
        this.view.instance.self[variable.name] = value;
    }
  }

  /** Once React has committed it, so that its controllers are bound. */
  protected override render(): ReactNode {
    const content = super.render();
    if (!this.definition.decorators.Entry) return content;
    const onShow = (): void => {
      if (!this.isShown) this.view?.instance.tell('onPageShow');
      this.isShown = true;
    };
    return createElement(Shown, { key: this.order, onShow }, content);
  }

  override dispose(): void {
    if (this.isShown) this.view?.instance.tell('onPageHide');
    super.dispose();
  }
}

function Shown({
  onShow,
  children,
}: {
  readonly onShow: () => void;
  readonly children?: ReactNode;
}): ReactNode {
  useLayoutEffect(onShow, [onShow]);
  return children;
}

function usePage(component: object, given: Props): ReactNode {
  const root = use(RootContext);
  const owner = use(OwnerContext);
  const [props] = useState(() => new Cell(given));
  const [, pump] = useReducer((count: number) => count + 1, 0);
  const definition = (): Definition => definitions.get(component) as Definition;
  if (!root) throw new Error(`${definition().name} needs a window. Render it inside a <Surface>.`);
  jsxContexts.set(root, useUIContext());

  useLayoutEffect(() => {
    hold(() => props.set(given));
    flush();
  });
  useLayoutEffect(() => {
    pumps.add(pump);
    return () => {
      pumps.delete(pump);
      void Promise.resolve().then(() => leave(root));
    };
  }, [root]);

  const [page] = useState(() => {
    const { at } = definition();
    // A new function for each reload, so that the page is built again.
    const choose = (): (() => void) => {
      generation.get();
      return () => add(new PageStatement(placeOf(at), definition(), props));
    };
    const build = (): void => add(new Choice(placeOf(at), at, choose));
    return createElement(Mount, { place: { root, owner, container: JSX }, build });
  });
  return page;
}

/** Makes the React component that a struct's name stands for. It has the struct's static members. */
export function struct(type: Definition['type'], description: Description): (props: Props) => ReactNode {
  for (const variable of description.variables) {
    const { name } = variable;
    if (!kindOf(variable)) continue;
    Object.defineProperty(type.prototype, name, {
      get(this: CustomComponent): unknown {
        return this[INSTANCE].variables.get(name)?.cell.get();
      },
      set(this: CustomComponent, value: unknown) {
        const { cell, refusal } = this[INSTANCE].variables.get(name) ?? {};
        if (refusal)
          throw new TypeError(
            `@${kindOf(variable)} ${name} of ${description.name} cannot be assigned. ${refusal}`,
          );
        cell?.set(value);
      },
    });
  }
  function Struct(props: Props): ReactNode {
    return usePage(Struct, props);
  }
  definitions.set(Struct, { ...description, type });
  Object.defineProperty(Struct, 'name', { value: description.name });
  return Object.setPrototypeOf(Struct, type) as typeof Struct;
}
