import { cleanup } from './act';
import { runnerExpect } from './runner';
import { serializer } from './serializer';

export { act, cleanup } from './act';
export type { AuditOptions, LayoutIssue } from './advisor/audit';
export type { LayoutRule } from './advisor/finding';
export { devices, type Device } from './devices';
export { screen, within, type Queries } from './queries';
export type { TypeMatcher } from './queries/by-component';
export type { RoleOptions } from './queries/by-role';
export type { Matcher } from './queries/match';
export { render, type RenderOptions, type Stats, type View } from './render';
export type { TestNode } from './test-node';
export type { Gesture, PointerOptions, Travel } from './user';
export { waitFor, type WaitOptions } from './wait-for';

if (typeof afterEach === 'function') afterEach(cleanup);
// Here as well as with the matchers, so that a snapshot does not depend on whether those are imported.
runnerExpect()?.addSnapshotSerializer?.(serializer);
