export interface Step {
  by: number;
}

export function labelOf(count: number): string {
  // ArkUI's globals are there in a .ts file too.
  return `Clicked ${count} times on visit ${AppStorage.get<number>('visits')}`;
}
