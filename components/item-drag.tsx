import { use, useState, type ReactNode } from 'react';
import { portalTo } from '../host-config/portal';
import { RootContext } from '../host-config/react-root';
import { dragPreview, type ItemDragInfo } from '../src/items/item-drag';
import type { ContainerProps } from './common-props';
import { hostType } from './host-component';
import type { Optional } from './scrollable-props';

/** The element that follows the pointer, or a function that makes it. Nothing refuses the drag. */
export type DragPreview = Optional<ReactNode | (() => ReactNode)>;

/** The props by which the items of a List or Grid are selected and dragged. */
export interface ItemDragProps {
  /** A mouse selects items by clicking them or by drawing a frame. Ctrl keeps the selection so far. Default: false. */
  readonly multiSelectable?: boolean;
  /** An item has been pressed for half a second. Return the element that follows the pointer, or nothing to refuse. */
  readonly onItemDragStart?: (event: ItemDragInfo, itemIndex: number) => DragPreview;
  /** A dragged item has come over it. */
  readonly onItemDragEnter?: (event: ItemDragInfo) => void;
  /** A dragged item moves over it. `itemIndex` is −1 for one from another container. */
  readonly onItemDragMove?: (event: ItemDragInfo, itemIndex: number, insertIndex: number) => void;
  /** A dragged item has left it. */
  readonly onItemDragLeave?: (event: ItemDragInfo, itemIndex: number) => void;
  /** A dragged item has been let go. `insertIndex` is −1 if that was elsewhere. The app moves its data. */
  readonly onItemDrop?: (
    event: ItemDragInfo,
    itemIndex: number,
    insertIndex: number,
    isSuccess: boolean,
  ) => void;
}

/** How the engine shows what the app has returned for a drag. */
interface PreviewHandlers {
  /** Returns whether there is anything to show. */
  onPreviewStart(at: ItemDragInfo, result: DragPreview): boolean;
  onPreviewMove(at: ItemDragInfo): void;
  onPreviewEnd(): void;
}

const Preview = /* @__PURE__ */ hostType<ContainerProps>(dragPreview);

const CENTRE = { x: '50%', y: '50%' };
const TOPMOST = 1e9;

/** Renders the preview of a dragged item over the whole window. Returns it, and the props for the container. */
export function useDragPreview(draggable: boolean): [ReactNode, PreviewHandlers | undefined] {
  const root = use(RootContext);
  const [drag, setDrag] = useState<{ readonly content: ReactNode; readonly at: ItemDragInfo }>();
  if (!draggable && !drag) return [null, undefined];

  const handlers: PreviewHandlers = {
    onPreviewStart(at, result) {
      const content = (typeof result === 'function' ? result() : result) as ReactNode;
      if (content) setDrag({ content, at });
      return Boolean(content);
    },
    onPreviewMove: (at) => setDrag((current) => current && { ...current, at }),
    onPreviewEnd: () => setDrag(undefined),
  };
  const preview = drag && (
    <Preview position={drag.at} markAnchor={CENTRE} zIndex={TOPMOST} hitTestBehavior="Transparent">
      {drag.content}
    </Preview>
  );
  return [preview && root && portalTo(root.page, preview), handlers];
}
