import { Component, use, type ReactNode } from 'react';
import { Text } from 'react-arkui';

interface BoundaryProps {
  readonly fallback: (message: string) => ReactNode;
  readonly children: ReactNode;
}

export class Boundary extends Component<BoundaryProps, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override render(): ReactNode {
    return this.state.error ? this.props.fallback(this.state.error.message) : this.props.children;
  }
}

export function Throws({ message }: { message: string }): never {
  throw new Error(message);
}

/** Suspends until its text has come. */
export function Awaited({ text }: { text: Promise<string> }): ReactNode {
  return <Text>{use(text)}</Text>;
}

export function deferred(): {
  promise: Promise<string>;
  resolve(text: string): void;
  reject(error: Error): void;
} {
  let settle!: { resolve(text: string): void; reject(error: Error): void };
  const promise = new Promise<string>((resolve, reject) => (settle = { resolve, reject }));
  return { promise, ...settle };
}
