export interface IndexEntry {
  readonly id: string;
  readonly type: 'story' | 'docs';
  /** The story's file, from the project's root. */
  readonly importPath: string;
  readonly exportName: string;
  readonly tags: readonly string[];
}

/** Every story, or every docs page, of the Storybook under test. */
export function storyIndex(type: IndexEntry['type']): IndexEntry[] {
  return (JSON.parse(process.env.STORYBOOK_INDEX!) as IndexEntry[]).filter((entry) => entry.type === type);
}
