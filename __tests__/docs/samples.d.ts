/** A `ts` or `tsx` block of the documentation. Each is a whole module. */
export interface Sample {
  /** Its page, from the project's root. */
  readonly page: string;
  /** The line of the page on which its code begins, from 1. */
  readonly line: number;
  /** The file that it stands for. A line such as `// App.tsx` names it, so that others can import it. */
  readonly path: string;
  readonly code: string;
}

/** The samples in README.md and docs/. */
export function readSamples(root: string): Sample[];
