import { walk, type Node } from '../../src/tree/node';
import { BusinessError, missing, withGaps } from './missing';
import { currentRoot, type Root } from './window';

const NO_SUCH_COMPONENT = 150003;

/** Returns whether a component has this id. */
function requestFocus(root: Root | undefined, id: string): boolean {
  let found: Node | undefined;
  if (root) walk(root.page, (node) => void (node.id === id && (found ??= node)));
  if (found) root?.focus.request(found);
  return found !== undefined;
}

export const focusControl = { requestFocus: (id: string): boolean => requestFocus(currentRoot(), id) };

export function focusControllerOf(root: Root): object {
  const members = {
    requestFocus(id: string): void {
      if (!requestFocus(root, id))
        throw new BusinessError(NO_SUCH_COMPONENT, `No component has the id ${id}.`);
    },
    clearFocus: () => root.focus.release(root.page),
  };
  return withGaps(members, (name) => missing(`FocusController.${name}`));
}
