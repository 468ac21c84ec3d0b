import { number, type Parser } from './parser';

export const MAX_TRACKS = 10_000;

export interface Track {
  readonly value: number;
  readonly unit: 'fr' | 'px' | 'vp' | '%';
}

/** Tracks that repeat as often as they fit, between optional fixed ones. */
export interface AutoTemplate {
  readonly mode: 'auto-fill' | 'auto-fit' | 'auto-stretch';
  readonly before: readonly Track[];
  readonly repeated: readonly Track[];
  readonly after: readonly Track[];
}

export type Template = { readonly mode: 'plain'; readonly tracks: readonly Track[] } | AutoTemplate;

export const SINGLE_TRACK: Template = { mode: 'plain', tracks: [{ value: 1, unit: 'fr' }] };

const TRACK = /^(\d+(?:\.\d*)?|\.\d+)(fr|px|vp|%)?$/;
const REPEAT = /^([^(),]*)repeat\(([^(),]*),([^(),]*)\)([^(),]*)$/;

/** A plain template knows fr, px, % and auto. An automatic one knows px, vp, % and bare numbers. */
function readTrack(token: string, plain: boolean): Track | undefined {
  if (token === 'auto') return plain ? { value: 1, unit: 'fr' } : undefined;
  const [, digits, unit = 'vp'] = TRACK.exec(token) ?? [];
  const value = number(digits);
  if (value === undefined || unit === (plain ? 'vp' : 'fr')) return undefined;
  return { value, unit: unit as Track['unit'] };
}

function readTracks(text: string, plain: boolean): Track[] | undefined {
  const tokens = text.trim() === '' ? [] : text.trim().split(/\s+/, MAX_TRACKS + 1);
  if (tokens.length > MAX_TRACKS) return undefined;
  const tracks = tokens.map((token) => readTrack(token, plain));
  return tracks.every((track) => track !== undefined) ? tracks : undefined;
}

function readPlain(text: string, times: number): Template | undefined {
  const tracks = readTracks(text, true) ?? [];
  const count = tracks.length * times;
  if (count === 0 || count > MAX_TRACKS) return undefined;
  return { mode: 'plain', tracks: Array.from({ length: times }, () => tracks).flat() };
}

function read(text: string): Template | undefined {
  const match = REPEAT.exec(text);
  if (!match) return readPlain(text, 1);
  const [head = '', mode = '', body = '', tail = ''] = match.slice(1).map((part) => part.trim());
  if (/^\d+$/.test(mode)) return head === '' && tail === '' ? readPlain(body, Number(mode)) : undefined;
  if (mode !== 'auto-fill' && mode !== 'auto-fit' && mode !== 'auto-stretch') return undefined;

  const [before, repeated, after] = [head, body, tail].map((part) => readTracks(part, false));
  if (!before || !after || !repeated?.some((track) => track.value > 0)) return undefined;
  if (mode !== 'auto-fill' && repeated.length > 1) return undefined;
  if (mode === 'auto-stretch' && before.length + after.length > 0) return undefined;
  return { mode, before, repeated, after };
}

/** A template that is empty or invalid still counts as set, and gives one track. */
export const template: Parser<Template> = (input, repairs) => {
  if (typeof input !== 'string') return undefined;
  if (input.trim() === '') return SINGLE_TRACK;
  const parsed = read(input);
  if (!parsed) repairs.push(`a single track (a template has at most ${MAX_TRACKS} tracks, in fr, px or %)`);
  return parsed ?? SINGLE_TRACK;
};
