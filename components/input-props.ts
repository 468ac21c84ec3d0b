/** The props of every input. */
export interface InputProps {
  /** It shows only what its prop says, so the app can refuse or rewrite an edit in `onChange`. Default: false. */
  readonly controlled?: boolean;
}
