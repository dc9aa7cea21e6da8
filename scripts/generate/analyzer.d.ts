declare module '@custom-elements-manifest/analyzer' {
  import ts from 'typescript';
  export { ts };
  export function create(options: { modules: ts.SourceFile[]; plugins: object[] }): unknown;
}

declare module '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js' {
  export function litPlugin(): object[];
}
