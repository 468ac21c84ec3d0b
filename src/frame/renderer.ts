/** The part of React that the pipeline has to take turns with. */
export interface Renderer {
  /** Runs `work`, and then commits the updates that it made, unless React is `busy`. */
  batch(work: () => void): void;
  /** Whether React is rendering or committing, so that updates have to wait. */
  busy(): boolean;
  /** Whether React has updates of any priority that it could work on. */
  pending(): boolean;
  /** Runs `work`, and returns whether that gave React something to do. */
  setsState(work: () => void): boolean;
  /** Makes the updates that React has queued, except transitions, as urgent as those of `batch`. */
  hasten(): void;
  /** Calls back after React's synchronous work, and before the browser paints. */
  soon(callback: () => void): void;
  /** Calls back once React has nothing `pending`. */
  later(callback: () => void): void;
}
