import type { Box } from '../tree/box';
import type { SourceSize } from '../tree/controls';
import { boxChanged } from '../tree/dirty';
import { defineKind } from '../tree/kind';
import type { Node } from '../tree/node';
import { layoutProp, paintProp, type ValuesOf } from '../tree/schema';
import { ImageFit } from '../values/enums';
import { boolean, oneOf, string } from '../values/parser';

const PROPS = {
  src: paintProp(string),
  objectFit: paintProp(oneOf(ImageFit), 'Cover'),
  fitOriginalSize: layoutProp(boolean, false),
};

type ImageNode = Node<ValuesOf<typeof PROPS>, { source: SourceSize | undefined }>;

/** The content size of an Image whose source is known. It fills what it is offered, unless that is endless. */
function contentSize(node: ImageNode, { x, y }: Box, source: SourceSize): SourceSize {
  const ratio = source.width / source.height;
  const byWidth = (width: number): SourceSize => ({ width, height: width / ratio });
  if (x.ideal !== undefined) return byWidth(x.room);
  if (y.ideal !== undefined) return byWidth(y.room * ratio);
  if (node.attrs.fitOriginalSize) return source;
  if (x.room < Infinity) return y.room < Infinity ? { width: x.room, height: y.room } : byWidth(x.room);
  return byWidth(y.room < Infinity ? y.room * ratio : node.root.window.width * node.root.units.vp);
}

/** Until a picture has loaded or failed, the one before it keeps its room. */
function loaded(node: ImageNode, source: SourceSize | undefined): void {
  node.state.source = source && source.width > 0 && source.height > 0 ? source : undefined;
  boxChanged(node);
  if (source) node.root.emit(node, 'onComplete', source);
  else node.root.emit(node, 'onError');
}

export const image = defineKind({
  name: 'Image',
  props: PROPS,
  accepts: [],
  clips: true,
  handlers: ['onComplete', 'onError'],
  account: { content: () => 'its picture, which has no size until it loads' },
  createState: (): ImageNode['state'] => ({ source: undefined }),
  update(node, previous) {
    // With no picture to wait for, the last one gives up its room.
    if (node.attrs.src || !previous?.src || !node.state.source) return;
    node.state.source = undefined;
    boxChanged(node);
  },
  solve(node, box) {
    const content = node.state.source && contentSize(node, box, node.state.source);
    box.x.fit(content?.width ?? 0);
    box.y.fit(content?.height ?? 0);
  },
  picture: (node) => ({
    src: node.attrs.src,
    fit: node.attrs.objectFit,
    loaded: (size) => loaded(node, size),
  }),
});
