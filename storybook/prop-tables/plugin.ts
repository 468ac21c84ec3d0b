import type { Plugin } from 'vite';
import { readComponents } from './read-components.js';

const NAME = 'virtual:component-docs';
const RESOLVED = `\0${NAME}`;

/** Serves the doc comments of a module's components. Storybook's own docgen cannot see through a factory. */
export function componentDocs(entry: string): Plugin {
  return {
    name: 'component-docs',
    resolveId: (id) => (id === NAME ? RESOLVED : undefined),
    load(id) {
      if (id !== RESOLVED) return undefined;
      return `export default JSON.parse(${JSON.stringify(JSON.stringify(readComponents(entry)))});`;
    },
  };
}
