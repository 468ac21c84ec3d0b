export interface Trail {
  readonly name: string;
  readonly grade: 'Easy' | 'Steady' | 'Hard';
  /** In kilometres. */
  readonly length: number;
  /** In metres. */
  readonly climb: number;
  /** The seed of its picture. */
  readonly scene: number;
}

export const TRAILS: readonly Trail[] = [
  { name: 'Larch Valley', grade: 'Easy', length: 6, climb: 180, scene: 1 },
  { name: 'Heather Ridge', grade: 'Steady', length: 12, climb: 640, scene: 2 },
  { name: 'Amber Dunes', grade: 'Easy', length: 8, climb: 90, scene: 3 },
  { name: 'Slate Pass', grade: 'Hard', length: 19, climb: 1320, scene: 4 },
  { name: 'Fern Hollow', grade: 'Easy', length: 4, climb: 60, scene: 5 },
  { name: 'Violet Tarn', grade: 'Steady', length: 11, climb: 520, scene: 6 },
  { name: 'Ember Crags', grade: 'Hard', length: 16, climb: 1100, scene: 7 },
  { name: 'Juniper Steps', grade: 'Steady', length: 9, climb: 470, scene: 9 },
];
