const WORDS = (
  'moss fern alder birch willow heather clover juniper sorrel thistle bramble rowan hazel yarrow ivy ' +
  'river meadow ridge valley marsh harbour island orchard glacier dune'
).split(' ');

/** A run of words that is the same for the same seed, and differs enough between seeds to defeat a cache. */
export function words(count: number, seed: number): string {
  let state = seed + 1;
  return Array.from({ length: count }, () => {
    state = (state * 48_271) % 2_147_483_647;
    return WORDS[state % WORDS.length];
  }).join(' ');
}
