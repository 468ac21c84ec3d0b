// What compiled code calls. It changes with the compiler, and is no API for apps.
export { missingPackage, systemModule } from '../system/modules';
export { global } from './globals';
export { decorate, decorateClass, decorator, enumMember, expose } from './language/declarations';
export { exportAll, exportEach, exportsOf, load } from './language/modules';
export { at } from './missing';
export { getTarget } from './state/built-ins';
export { CustomComponent } from './structs/custom-component';
export { replaceStructs } from './structs/hot';
export { struct } from './structs/Page';
export { builder } from './ui/block';
export { branches } from './ui/branches';
export { Binding, Parameters } from './ui/calls';
export { forEach } from './ui/for-each';
export { lazyForEach } from './ui/lazy-for-each';
export { repeat } from './ui/repeat';
export { call, component } from './ui/statements';
