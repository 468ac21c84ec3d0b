// TypeScript cannot read an .ets file, so whatever is imported from one has the type `any`.
declare module '*.ets';
