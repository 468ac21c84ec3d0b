import type { Root } from '../../tree/root';

export function openOverlay(_container: HTMLElement, _root: Root): () => void {
  return () => undefined;
}
