import type { Moment, Timeline } from './timeline';

/** Something that can be animated, as a list of numbers. */
export type Values = readonly number[];

/** The milliseconds over which a velocity is taken. */
const INSTANT = 0.01;

/** One value of one node, on its way. */
export class Track {
  /** The value at the start and at each keyframe so far. It stays at the last one. */
  private readonly stops: Values[];

  constructor(
    readonly timeline: Timeline,
    from: Values,
    /** Per second. A spring keeps it. */
    private readonly velocity?: Values,
  ) {
    this.stops = [from];
  }

  /** Sets the value at the end of a leg. */
  aim(leg: number, to: Values): this {
    const { stops } = this;
    while (stops.length <= leg) stops.push(stops.at(-1) ?? to);
    stops[leg + 1] = to;
    return this;
  }

  /** Rounded, so that half way from 100 to 200 is 150 to a test, whatever the curve's last digits. */
  at(time: number): Values {
    return this.valueAt(this.timeline.at(time)).map((value) => Math.round(value * 1e6) / 1e6);
  }

  /** A track that goes on from where this one is. */
  handOver(timeline: Timeline, time: number): Track {
    const [now, soon] = [
      this.valueAt(this.timeline.at(time)),
      this.valueAt(this.timeline.momentAt(time + INSTANT)),
    ];
    return new Track(
      timeline,
      now,
      now.map((value, index) => (((soon[index] ?? value) - value) * 1000) / INSTANT),
    );
  }

  private valueAt({ leg, progress, carry }: Moment): Values {
    const { stops, velocity } = this;
    const from = stops[leg] ?? stops.at(-1) ?? [];
    const to = stops[leg + 1] ?? from;
    return from.map(
      (value, index) => value + ((to[index] ?? value) - value) * progress + (velocity?.[index] ?? 0) * carry,
    );
  }
}
