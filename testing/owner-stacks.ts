import * as React from 'react';

/** React's development build takes a stack trace for each element until it has counted this many in a second. */
const REACTS_LIMIT = 10_000;

/** Enough for the small render in which one looks at `captureOwnerStack()`. */
const OUR_LIMIT = 100;

const { __CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE: internals } = React as {
  __CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE?: { recentlyCreatedOwnerStacks?: number };
};

/**
 * Runs `work` with a lower limit on those traces. On a large screen they are a third of a test's time, and Node
 * never prints them. The component stacks of errors do not use them.
 */
export function withFewOwnerStacks<Result>(work: () => Result): Result {
  const counted = internals?.recentlyCreatedOwnerStacks;
  if (!internals || counted === undefined) return work();
  internals.recentlyCreatedOwnerStacks = REACTS_LIMIT - OUR_LIMIT;
  try {
    return work();
  } finally {
    // React may have begun a new second meanwhile.
    internals.recentlyCreatedOwnerStacks = Math.min(counted, internals.recentlyCreatedOwnerStacks);
  }
}
