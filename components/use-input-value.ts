import { useState } from 'react';

/**
 * What an input that is made of other components shows: the user's last edit or its prop, whichever is newer, or with
 * `controlled` only its prop. `key` tells whether the prop has changed. The third result forgets the edit.
 */
export function useInputValue<Value>(
  given: Value,
  controlled = false,
  key: unknown = given,
): readonly [value: Value, enter: (value: Value) => void, reset: () => void] {
  const [edit, setEdit] = useState<{ readonly value: Value; readonly key: unknown }>();
  const stands = edit !== undefined && Object.is(edit.key, key) && !controlled;
  if (edit && !stands) setEdit(undefined);
  return [stands ? edit.value : given, (value) => setEdit({ value, key }), () => setEdit(undefined)];
}
