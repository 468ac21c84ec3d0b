import type { SourceTool } from '../values/gesture-enums';
import type { Attempt } from './attempt';
import type { Group } from './description';
import { Lineup } from './lineup';
import { Site } from './site';

/** The milliseconds for which a sequence waits for a finger to make its next step. */
const STEP_GAP = 300;

/** A group in `Sequence` mode whose first step has been recognised. */
interface Progress {
  readonly site: Site;
  step: number;
  /** The site of that step. */
  next: Site;
  cancelTimer?: (() => void) | undefined;
}

function membersOf(site: Site): Site[] {
  const members = (site.gesture as Group).membersFor(site.node);
  return members.map((gesture, index) => new Site(site.node, gesture, index, site));
}

function isWithin(inner: Site, outer: Site): boolean {
  return [inner, ...inner.groups].some((site) => site.equals(outer));
}

/** The innermost sequence around a gesture that has another step after it. */
function sequelOf(site: Site): Omit<Progress, 'cancelTimer'> | undefined {
  for (const group of site.groups) {
    if ((group.gesture as Group).modeFor(site.node) !== 'Sequence') continue;
    const members = membersOf(group);
    const step = members.findIndex((member) => isWithin(site, member)) + 1;
    const next = members[step];
    if (next) return { site: group, step, next };
  }
  return undefined;
}

/** The app's gestures that are under way, and how far each sequence has come. These can outlast a contact. */
export class Roster {
  attempts: Attempt[] = [];
  private sequences: Progress[] = [];

  constructor(private readonly onTimer: () => void) {}

  /** Whether the app has taken away something that is under way. */
  get outdated(): boolean {
    const live = this.attempts.filter(({ standing }) => standing !== 'over');
    return [...live, ...this.sequences].some(({ site }) => !site.stands);
  }

  /** The attempts that a new contact on a gesture takes part in. */
  enrol(site: Site, tool: SourceTool): Lineup {
    const { gesture, settings, node } = site;
    if ('recipe' in gesture) {
      if (settings.allowedTypes?.includes(tool) === false) return Lineup.of();
      const known = this.attempts.find((each) => each.goesOn && each.site.equals(site));
      const attempt = known ?? gesture.attempt(site);
      attempt.onTimer = this.onTimer;
      attempt.leadsOn = sequelOf(site) !== undefined;
      if (!known) this.attempts.push(attempt);
      return Lineup.of(attempt);
    }
    const [mode, members] = [gesture.modeFor(node), membersOf(site)];
    const step = this.sequences.find((each) => each.site.equals(site))?.step ?? 0;
    const parts = (mode === 'Sequence' ? members.slice(step, step + 1) : members).map((each) =>
      this.enrol(each, tool),
    );
    return mode === 'Parallel' ? Lineup.parallel(parts) : Lineup.exclusive(parts);
  }

  /** Moves the sequences around a winner on. Returns the step that is to listen now, if there is one. */
  advance({ site }: Attempt): Site | undefined {
    const current = this.sequences.filter(({ next }) => isWithin(site, next));
    for (const { site: group, next } of current) {
      for (const each of this.attempts)
        if (isWithin(each.site, group) && !isWithin(each.site, next)) each.stop();
    }
    const sequel = sequelOf(site);
    const known = sequel && this.sequences.find((each) => each.site.equals(sequel.site));
    // Another gesture of the same step has been there first.
    if (known && known.step >= sequel.step) return undefined;
    this.forget(current.filter((each) => !sequel || isWithin(each.site, sequel.site)));
    if (sequel) this.sequences.push(sequel);
    return sequel?.next;
  }

  /** Cancels attempts, and tells each group around those that had begun. */
  cancel(attempts: readonly Attempt[]): void {
    const groups = attempts.filter((each) => each.cancel()).flatMap(({ site }) => site.groups);
    const distinct = groups.filter(
      (group, index) => groups.findIndex((each) => each.equals(group)) === index,
    );
    this.forget(this.sequences.filter(({ site }) => distinct.some((group) => group.equals(site))));
    for (const group of distinct) group.call('onCancel');
  }

  /** Cancels what the app has taken away. */
  dropOutdated(): void {
    this.cancel(this.attempts.filter(({ site }) => !site.stands));
    for (const sequence of this.sequences) if (!sequence.site.stands) this.breakOff(sequence);
  }

  /** Ends the sequences whose step has failed, and forgets what is over. */
  tidy(): void {
    for (const sequence of this.sequences) {
      const { clock } = sequence.site.node.root;
      const step = this.attempts.filter(({ site }) => isWithin(site, sequence.next));
      const nested = this.sequences.some(({ site }) => isWithin(site, sequence.next));
      if (nested || step.some(({ standing }) => standing !== 'over')) {
        sequence.cancelTimer?.();
        sequence.cancelTimer = undefined;
      } else if (step.length > 0) this.breakOff(sequence);
      else sequence.cancelTimer ??= clock.at(clock.now + STEP_GAP, () => this.breakOff(sequence));
    }
    this.attempts = this.attempts.filter((each) => each.standing !== 'over' || each.touched);
  }

  private breakOff(sequence: Progress): void {
    this.forget([sequence]);
    for (const each of this.attempts) if (isWithin(each.site, sequence.site)) each.stop();
    sequence.site.call('onCancel');
  }

  private forget(sequences: readonly Progress[]): void {
    for (const { cancelTimer } of sequences) cancelTimer?.();
    this.sequences = this.sequences.filter((each) => !sequences.includes(each));
  }
}
