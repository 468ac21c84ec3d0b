// The stores of ArkTS, for a test or a story to fill and to read.
export { AppStorage } from './runtime/storage/app-storage';
export { AppStorageV2 } from './runtime/storage/app-storage-v2';
export { LocalStorage, type StoredProperty } from './runtime/storage/local-storage';
