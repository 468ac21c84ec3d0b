import { nameOf } from '../../src/inspect/wording';
import { audit, type AuditOptions, type LayoutIssue } from '../advisor/audit';
import { subjectOf, surfaceIn } from './subject';
import type { Verdict } from './verdict';

/** The most issues that a failure prints. */
const PRINTED_ISSUES = 20;

function printIssue({ rule, path, source, message, mend, count }: LayoutIssue): string {
  const place = source ? `${source}: ${path}` : path;
  return `${place}${count > 1 ? ` (and ${count - 1} more like it)` : ''}\n  ${message} [${rule}]\n  ${mend}`;
}

export function toHaveNoLayoutIssues(received: unknown, options?: unknown): Verdict {
  const node = subjectOf('toHaveNoLayoutIssues', surfaceIn(received));
  const issues = audit(node, options as AuditOptions | undefined);
  const pass = issues.length === 0;
  const unprinted = issues.length - PRINTED_ISSUES;
  const message = (): string =>
    [
      `expect(received)${pass ? '.not' : ''}.toHaveNoLayoutIssues()`,
      `Expected: ${nameOf(node)} to have ${pass ? 'some' : 'no'} layout issues\nFound:    ${issues.length || 'none'}`,
      ...issues.slice(0, PRINTED_ISSUES).map(printIssue),
      ...(unprinted > 0 ? [`… and ${unprinted} more, which view.audit() lists.`] : []),
    ].join('\n\n');
  return { pass, message };
}
