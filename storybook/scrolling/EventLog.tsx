import { useState, useSyncExternalStore } from 'react';
import { Column, Text, type ScrollProps } from 'react-arkui';
import { palette } from '../support';

const LINES = 5;

interface Snapshot {
  readonly lines: readonly string[];
  readonly offset: number;
  readonly state: string;
}

/** Keeps a Scroll's latest events outside React's state, so that a frame renders only the log. */
class Log {
  private snapshot: Snapshot = { lines: [], offset: 0, state: 'Idle' };
  private readonly listeners = new Set<() => void>();

  readonly read = (): Snapshot => this.snapshot;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** The handlers that write to it. `onDidScroll` reports distances, so their sum is the offset. */
  readonly handlers = {
    onScrollStart: () => this.add('onScrollStart'),
    onScrollStop: () => this.add('onScrollStop'),
    onScrollEdge: (side) => this.add(`onScrollEdge(${side})`),
    onReachStart: () => this.add('onReachStart'),
    onReachEnd: () => this.add('onReachEnd'),
    onDidScroll: (dx, dy, state) => this.set({ offset: this.snapshot.offset + dx + dy, state }),
  } satisfies ScrollProps;

  add(line: string): void {
    this.set({ lines: [...this.snapshot.lines, line].slice(-LINES) });
  }

  private set(change: Partial<Snapshot>): void {
    this.snapshot = { ...this.snapshot, ...change };
    for (const listener of this.listeners) listener();
  }
}

export function useLog(): Log {
  return useState(() => new Log())[0];
}

export function EventLog({ log }: { readonly log: Log }) {
  const { lines, offset, state } = useSyncExternalStore(log.subscribe, log.read);
  return (
    <Column
      width="100%"
      height={128}
      padding={12}
      space={2}
      alignItems="Start"
      borderRadius={12}
      backgroundColor={palette.ink}
    >
      <Text id="status" fontSize={14} fontWeight="Medium" fontColor={palette.paper} margin={{ bottom: 4 }}>
        Offset {Math.round(offset)} · {state}
      </Text>
      <Column id="log" space={2} alignItems="Start">
        {lines.map((line, index) => (
          <Text key={index} fontSize={12} fontColor={palette.line}>
            {line}
          </Text>
        ))}
      </Column>
    </Column>
  );
}
