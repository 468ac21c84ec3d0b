'use client';

export { Html, type HtmlProps } from './components/Html';
