import type { Arena } from '../input/arena';
import { TOOLS } from '../input/gesture-event';
import type { Referee } from '../input/referee';
import { SLOP } from '../scroll/drag';
import type { Node } from '../tree/node';
import type { Pointer, Recogniser } from '../tree/recogniser';
import type { Root } from '../tree/root';
import { Attempt } from './attempt';
import { BuiltIn, Click } from './built-ins';
import type { Contender } from './contender';
import type { Lineup } from './lineup';
import { muster } from './muster';
import { Roster } from './roster';
import { between, lengthOf, meanOf } from './vectors';

function among<Type extends Contender>(
  lineup: Lineup | undefined,
  type: abstract new (...args: never[]) => Type,
): Type[] {
  return lineup?.contenders.filter((each): each is Type => each instanceof type) ?? [];
}

/**
 * Every contender first hears of an event. Then the strongest of those that are ready wins, unless a stronger rival is
 * pending, and its rivals for any of its fingers lose.
 */
export class GestureReferee implements Referee {
  private readonly roster = new Roster(() => this.settle());
  /** By the contact that is down. */
  private readonly contests = new Map<Arena, Lineup>();
  /** Those of contacts that have lifted, or of a trackpad, in which something is still undecided. */
  private lingering: Lineup[] = [];

  constructor(private readonly root: Root) {}

  private get lineups(): Lineup[] {
    return [...this.lingering, ...this.contests.values()];
  }

  open(arena: Arena): void {
    const lineup = muster(arena.path, (site) => this.roster.enrol(site, TOOLS[arena.down.type]), arena);
    this.contests.set(arena, lineup);
    for (const attempt of among(lineup, Attempt)) {
      if (attempt.standing === 'active') for (const rival of lineup.rivalsOf(attempt)) rival.lose();
      attempt.press(arena);
    }
  }

  move(arena: Arena): void {
    const lineup = this.contests.get(arena);
    const travels = [...this.contests.keys()].map(({ down, last }) => between(down, last));
    const drifts = travels.length === 1 || lengthOf(meanOf(travels)) >= SLOP.touch * this.root.units.vp;
    for (const builtIn of among(lineup, BuiltIn)) builtIn.poll(drifts);
    for (const attempt of among(lineup, Attempt)) attempt.follow(arena);
    this.settle();
  }

  end(arena: Arena, cancelled: boolean): void {
    const lineup = this.contests.get(arena);
    if (!lineup) return;
    this.contests.delete(arena);
    this.lingering.push(lineup);
    if (cancelled) this.roster.cancel(among(lineup, Attempt));
    for (const builtIn of among(lineup, BuiltIn)) builtIn.lose();
    for (const attempt of among(lineup, Attempt)) attempt.release(arena);
    for (const click of among(lineup, Click)) click.lift();
    this.settle();
    for (const click of among(lineup, Click)) click.defer();
  }

  claimed(arena: Arena, recogniser: Recogniser): void {
    const builtIns = among(this.contests.get(arena), BuiltIn);
    const winner = builtIns.find((each) => each.recogniser === recogniser);
    // The winner too: from now on the arena tells it of the contact.
    for (const builtIn of builtIns) builtIn.lose();
    if (winner) this.beatRivals(winner);
    this.roster.tidy();
  }

  zoom(path: readonly Node[], pointer: Pointer, factor: number): boolean {
    const begun = (): Attempt[] =>
      this.roster.attempts.filter((each) => each.zoom && each.standing === 'active');
    let pinches = begun();
    if (pinches.length === 0) {
      const lineup = muster(path, (site) => this.roster.enrol(site, 'TOUCHPAD'));
      this.lingering.push(lineup);
      pinches = among(lineup, Attempt);
    }
    for (const attempt of pinches) {
      if (attempt.zoom) attempt.zoom(pointer, factor);
      else attempt.lose();
    }
    this.settle();
    return begun().length > 0;
  }

  review(): void {
    if (this.roster.outdated) this.root.pipeline.afterPaint(this.dropOutdated);
  }

  private readonly dropOutdated = (): void => {
    this.roster.dropOutdated();
    this.settle();
  };

  private settle(): void {
    for (let next = this.nextWinner(); next; next = this.nextWinner()) {
      if (next.approve()) this.award(next);
      else next.lose();
    }
    this.roster.tidy();
    this.lingering = this.lingering.filter(({ contenders }) =>
      contenders.some(({ standing }) => standing === 'pending' || standing === 'ready'),
    );
  }

  private nextWinner(): Contender | undefined {
    const { lineups } = this;
    return lineups
      .flatMap(({ contenders }) => contenders)
      .find((each) => each.standing === 'ready' && !lineups.some((lineup) => lineup.holdsUp(each)));
  }

  private award(winner: Contender): void {
    this.beatRivals(winner);
    const step = winner instanceof Attempt ? this.roster.advance(winner) : undefined;
    winner.win();
    if (!step) return;
    // The next step of its sequence takes the fingers over where they are.
    for (const [arena, lineup] of this.contests) {
      if (!lineup.has(winner)) continue;
      const newcomers = this.roster.enrol(step, TOOLS[arena.down.type]);
      lineup.admit(newcomers);
      for (const attempt of among(newcomers, Attempt)) attempt.press(arena);
    }
  }

  private beatRivals(winner: Contender): void {
    for (const lineup of this.lineups) for (const rival of lineup.rivalsOf(winner)) rival.lose();
  }
}
