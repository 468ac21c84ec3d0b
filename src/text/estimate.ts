import { knownWidth } from './default-font';
import type { Font } from './font';

/** A flag, or a visible code point with whatever attaches to it. Far cheaper than a segmenter. */
const VISIBLE_CHARACTER =
  /\p{RI}{2}|[^\p{M}\p{Cf}](?:[\p{M}\p{Cf}\p{EMod}\u1160-\u11ff]|(?<=\u200d)\p{ExtPict}){0,1000}/gu;
const EMOJI = /\p{EPres}|\ufe0f/u;
const WIDE = /^[\u1100-\u115f\u{20000}-\u{3ffff}]/u;

// In em: the advance of Noto Color Emoji, and a typical letter.
const EMOJI_WIDTH = 1.245;
const LETTER_WIDTH = 0.55;

/** The characters of `text` that take up room. */
export function visibleCharacters(text: string): readonly string[] {
  return text.match(VISIBLE_CHARACTER) ?? [];
}

/** A guess at the width of text that the default font lacks, without letter spacing. */
export function estimateWidth(text: string, font: Font): number {
  const unspaced: Font = { ...font, letterSpacing: 0 };
  let width = 0;
  for (const character of visibleCharacters(text)) width += estimateCharacter(character, unspaced);
  return width;
}

function estimateCharacter(character: string, font: Font): number {
  if (EMOJI.test(character)) return EMOJI_WIDTH * font.size;
  if (WIDE.test(character)) return font.size;
  // An accented letter is about as wide as its base.
  return knownWidth(character.normalize('NFD').charAt(0), font) ?? LETTER_WIDTH * font.size;
}
