import { cleanup } from './act';

export { act, cleanup } from './act';
export type { Matcher, TypeMatcher } from './queries';
export { render, type RenderOptions, type Stats, type View } from './render';
export type { TestNode } from './test-node';
export type { Gesture, PointerOptions, Travel } from './user';

if (typeof afterEach === 'function') afterEach(cleanup);
