import type { Contender } from './contender';

/** Those that compete for one contact, from the strongest to the weakest. Any two are rivals unless they are allied. */
export class Lineup {
  /** `allies` has every contender as a key, in the order of their ranks. */
  private constructor(private readonly allies: Map<Contender, Set<Contender>>) {}

  static of(...contenders: Contender[]): Lineup {
    return new Lineup(new Map(contenders.map((each) => [each, new Set([each])])));
  }

  /** Only one of the parts can win. */
  static exclusive(parts: readonly Lineup[]): Lineup {
    return new Lineup(new Map(parts.flatMap((part) => [...part.allies])));
  }

  /** Each part can win, whatever the others do. */
  static parallel(parts: readonly Lineup[]): Lineup {
    const all = Lineup.exclusive(parts);
    for (const part of parts) {
      const others = all.contenders.filter((each) => !part.has(each));
      for (const allies of part.allies.values()) for (const other of others) allies.add(other);
    }
    return all;
  }

  get contenders(): readonly Contender[] {
    return [...this.allies.keys()];
  }

  has(contender: Contender): boolean {
    return this.allies.has(contender);
  }

  rivalsOf(contender: Contender): Contender[] {
    const allies = this.allies.get(contender);
    return allies ? this.contenders.filter((each) => !allies.has(each)) : [];
  }

  /** Whether a stronger rival may still win without starting afresh. */
  holdsUp(contender: Contender): boolean {
    const { contenders } = this;
    const stronger = contenders.slice(0, contenders.indexOf(contender));
    return this.rivalsOf(contender).some(
      (rival) => stronger.includes(rival) && (rival.standing === 'pending' || rival.standing === 'ready'),
    );
  }

  /** Adds contenders that are the rivals of none that is here. */
  admit(newcomers: Lineup): void {
    for (const [contender, allies] of Lineup.parallel([this, newcomers]).allies)
      this.allies.set(contender, allies);
  }
}
