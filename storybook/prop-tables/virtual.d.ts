declare module 'virtual:component-docs' {
  const docs: Record<string, import('./read-components').ComponentDoc>;
  export default docs;
}
