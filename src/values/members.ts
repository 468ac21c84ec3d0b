/** Builds an enum whose members' values are their names, so that a plain string serves as well. */
export function members<const Name extends string>(...names: Name[]): { readonly [Member in Name]: Member } {
  return Object.freeze(Object.fromEntries(names.map((name) => [name, name]))) as { [Member in Name]: Member };
}
