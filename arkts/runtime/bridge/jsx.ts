// For looking a name up. Were index.ts itself imported whole, the build would add an object of all its exports to it.
export * from '../../../index';
