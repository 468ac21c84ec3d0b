import type { Page } from 'playwright-core';

const CATEGORIES = ['devtools.timeline', 'disabled-by-default-devtools.timeline'];

/** Chromium's trace events, by the step of a frame that they belong to. Others count toward the event around them. */
const STEPS: Readonly<Record<string, string>> = {
  RunTask: 'other',
  FunctionCall: 'script',
  RunMicrotasks: 'script',
  MinorGC: 'garbage collection',
  MajorGC: 'garbage collection',
  HitTest: 'hit test',
  UpdateLayoutTree: 'style',
  Layout: 'layout',
  PrePaint: 'pre-paint',
  Paint: 'paint',
  Layerize: 'compositing',
  Commit: 'compositing',
};

/** Times are in microseconds. `tdur` leaves out the time in which the thread did not run. */
interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  readonly ts: number;
  readonly dur?: number;
  readonly tdur?: number;
}

/** The milliseconds that the page's main thread spends in each step while `work` runs, the longest first. */
export async function stepTimes(page: Page, work: () => Promise<void>): Promise<[string, number][]> {
  const browser = page.context().browser();
  if (!browser) throw new Error('The page has no browser to trace.');
  await browser.startTracing(page, { categories: CATEGORIES });
  await work();
  const { traceEvents } = JSON.parse(String(await browser.stopTracing())) as { traceEvents: TraceEvent[] };
  const main = traceEvents.find(({ name }) => name === 'FunctionCall');
  const events = traceEvents
    .filter(({ pid, tid, dur }) => pid === main?.pid && tid === main.tid && dur)
    .sort((a, b) => a.ts - b.ts || (b.dur ?? 0) - (a.dur ?? 0));

  const times = new Map<string, number>();
  const add = (step: string, time: number) => times.set(step, (times.get(step) ?? 0) + time / 1000);
  let open: { step: string; end: number }[] = [];
  for (const { name, ts, dur = 0, tdur = dur } of events) {
    const step = STEPS[name];
    if (!step) continue;
    open = open.filter(({ end }) => end > ts);
    const outer = open.at(-1);
    if (outer) add(outer.step, -tdur);
    add(step, tdur);
    open.push({ step, end: ts + dur });
  }
  return [...times].sort(([, a], [, b]) => b - a);
}
