import { solveWrapper } from '../../layout/overlay';
import { defineKind } from '../../tree/kind';

/** What a digit indicator shows. The first page is 1. */
export interface Digits {
  readonly page: number;
  readonly total: number;
}

/** Holds the text of a digit indicator. Its Swiper tells `onDigits` what to render. */
export const swiperDigits = defineKind({
  name: 'Swiper.Digits',
  props: {},
  handlers: ['onDigits'],
  solve: solveWrapper,
});
