import { cssFontFamily, DEFAULT_FAMILY, type MeasureText } from '../text/font';
import { FontProbes } from './font-probes';

/** The cache is emptied once its keys hold this many code units, which bounds its memory. */
const MAX_CACHED_UNITS = 1_000_000;

/** What the surfaces of one document share. */
interface DocumentFonts {
  readonly listeners: Set<() => void>;
  readonly widths: Map<string, number>;
  cachedUnits: number;
  measurer: MeasureText | undefined;
  defaultFontRequested: boolean;
}

const documents = new WeakMap<Document, DocumentFonts>();

/**
 * Adds the default font to a document, once. Layout does not wait for it, because its metrics are
 * built in. Does nothing where there is no `FontFace`, as in jsdom.
 */
export function loadDefaultFont(document: Document): void {
  const Face = document.defaultView?.FontFace;
  if (Face === undefined) return;
  const fonts = fontsOf(document);
  if (fonts.defaultFontRequested) return;
  fonts.defaultFontRequested = true;

  loadFaces(Face).then(
    (faces) => {
      for (const face of faces) document.fonts.add(face);
      // The document raises no event for faces that were loaded before they were added.
      announceNewFonts(fonts);
    },
    (error: unknown) => {
      fonts.defaultFontRequested = false;
      console.warn('react-arkui: the default font did not load, so text is painted in a fallback.', error);
    },
  );
}

/** Measures text as the document paints it. Undefined where there is no canvas, as in jsdom. */
export function canvasMeasurer(document: Document): MeasureText | undefined {
  // Asking jsdom for a context would log an error.
  if (document.defaultView?.CanvasRenderingContext2D === undefined) return undefined;
  const fonts = fontsOf(document);
  return (fonts.measurer ??= createMeasurer(document, fonts));
}

/** Calls `listener` whenever new fonts may have changed measured widths. Returns a function that stops it. */
export function onFontsLoaded(document: Document, listener: () => void): () => void {
  const { listeners } = fontsOf(document);
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
  };
}

function fontsOf(document: Document): DocumentFonts {
  const existing = documents.get(document);
  if (existing !== undefined) return existing;

  const fonts: DocumentFonts = {
    listeners: new Set(),
    widths: new Map(),
    cachedUnits: 0,
    measurer: undefined,
    defaultFontRequested: false,
  };
  documents.set(document, fonts);
  // Never removed: the cache outlives the listeners, and must not go stale between two surfaces.
  if ('fonts' in document) document.fonts.addEventListener('loadingdone', () => announceNewFonts(fonts));
  return fonts;
}

async function loadFaces(Face: typeof FontFace): Promise<FontFace[]> {
  const { FONT_FILES } = await import('../generated/font-files');
  return Promise.all(
    FONT_FILES.map(({ weight, base64 }) => {
      // Bytes, because a content security policy may forbid fonts from data URLs.
      const bytes = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
      return new Face(DEFAULT_FAMILY, bytes, { weight: String(weight) }).load();
    }),
  );
}

function announceNewFonts(fonts: DocumentFonts): void {
  forgetWidths(fonts);
  for (const listener of fonts.listeners) listener();
}

function forgetWidths(fonts: DocumentFonts): void {
  fonts.widths.clear();
  fonts.cachedUnits = 0;
}

function createMeasurer(document: Document, fonts: DocumentFonts): MeasureText | undefined {
  const context = document.createElement('canvas').getContext('2d');
  if (!context) return undefined;
  // As the painter does: hinting would round each advance to a whole pixel.
  context.textRendering = 'geometricPrecision';
  context.fontKerning = 'normal';
  let faces: readonly FontFace[] = [];
  let probes: FontProbes | undefined;
  const facesNow = (): FontFace[] => Array.from(document.fonts as unknown as Iterable<FontFace>);
  const compareFaces = (): void => {
    const [before, now] = [faces, (faces = facesNow())];
    if (now.length !== before.length || now.some((face, index) => face !== before[index]))
      announceNewFonts(fonts);
  };

  return (text, { size, weight, italic, family }) => {
    const fontAt = (px: number): string =>
      `${italic ? 'italic' : 'normal'} ${weight} ${px}px ${cssFontFamily(family)}`;
    const font = fontAt(size);
    const key = `${font}\n${text}`;
    let width = fonts.widths.get(key);
    if (width === undefined) {
      if (family !== undefined) (probes ??= new FontProbes(document, compareFaces)).watch(fontAt(100), text);
      context.font = font;
      width = context.measureText(text).width;
      if (fonts.cachedUnits > MAX_CACHED_UNITS) forgetWidths(fonts);
      fonts.widths.set(key, width);
      fonts.cachedUnits += key.length;
    }
    return width;
  };
}
