import { fileURLToPath } from 'node:url';

const beside = (name: string): string => fileURLToPath(new URL(`./${name}.cjs`, import.meta.url));

/** Jest puts a project's own `transform` entries first. With none, ours stands in for the babel-jest that it displaces. */
export default {
  moduleFileExtensions: ['js', 'mjs', 'cjs', 'jsx', 'ets', 'ts', 'mts', 'cts', 'tsx', 'json', 'node'],
  resolver: beside('jest-resolver'),
  setupFilesAfterEnv: [beside('jest-setup')],
  transform: { '\\.(ets|[jt]sx?)$': beside('jest-transform') },
};
