/** A damped spring whose rest position is 0. */
export interface Spring {
  readonly mass: number;
  readonly stiffness: number;
  readonly damping: number;
}

export interface SpringState {
  readonly position: number;
  /** Per second. */
  readonly velocity: number;
}

/** The spring that swings once in `response` seconds, damped by that fraction of the critical amount. */
export function springOf(response: number, dampingFraction: number): Spring {
  const frequency = (2 * Math.PI) / response;
  return { mass: 1, stiffness: frequency ** 2, damping: 2 * dampingFraction * frequency };
}

/** The closed form of the spring's motion, so that no result depends on the frame rate. */
export function springAt(spring: Spring, from: SpringState, seconds: number): SpringState {
  const decay = spring.damping / (2 * spring.mass);
  const square = spring.stiffness / spring.mass;
  const rate = Math.sqrt(Math.abs(square - decay ** 2));

  // The envelope times cos(rate t) and sin(rate t) / rate; their hyperbolic twins when overdamped.
  let even = Math.exp(-decay * seconds);
  let odd = even * seconds;
  if (rate > 1e-6 && square > decay ** 2) {
    odd = (even * Math.sin(rate * seconds)) / rate;
    even *= Math.cos(rate * seconds);
  } else if (rate > 1e-6) {
    const slow = Math.exp((rate - decay) * seconds);
    const fast = Math.exp((-rate - decay) * seconds);
    even = (slow + fast) / 2;
    odd = (slow - fast) / (2 * rate);
  }
  return {
    position: from.position * even + (from.velocity + decay * from.position) * odd,
    velocity: from.velocity * even - (decay * from.velocity + square * from.position) * odd,
  };
}

/** A spring with next to no damping is cut off here, so that every motion ends. */
const LONGEST_SECONDS = 30;

/** The time from which the spring lacks the energy to leave `tolerance` of its rest position. */
export function settlingTime(spring: Spring, from: SpringState, tolerance: number): number {
  let low = 0;
  let high = LONGEST_SECONDS;
  while (high - low > 1e-4) {
    const middle = (low + high) / 2;
    const { position, velocity } = springAt(spring, from, middle);
    if (position ** 2 + (velocity ** 2 * spring.mass) / spring.stiffness <= tolerance ** 2) high = middle;
    else low = middle;
  }
  return high;
}
