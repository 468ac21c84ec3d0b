/**
 * - `open`: it may yet be recognised.
 * - `pending`: it is part way, like a double tap after the first, and those behind it have to wait.
 * - `ready`: it has been recognised, and waits for the referee.
 * - `active`: it has won, and follows its fingers.
 * - `over`: it has ended, failed or lost.
 */
export type Standing = 'open' | 'pending' | 'ready' | 'active' | 'over';

/** Anything that competes for a contact: a gesture of the app's, a component's own, or the click. */
export interface Contender {
  readonly standing: Standing;
  /** Asks `onGestureJudgeBegin`. */
  approve(): boolean;
  win(): void;
  lose(): void;
}
