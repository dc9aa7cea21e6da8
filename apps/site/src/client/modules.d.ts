// Modules that the bundler supplies.
declare module 'site:elements' {
  const loaders: Record<string, () => Promise<unknown>>;
  export default loaders;
}

declare module '*.css';
