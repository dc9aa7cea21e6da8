import minifyTemplateLiterals from '@lit-labs/rollup-plugin-minify-html-literals';
import type { Plugin } from 'vite';

/**
 * Drops comments and layout, and nothing else. The plugin's own CSS minifier takes an expression
 * inside a value for the end of the declaration, and silently loses the next one.
 */
function stripLayout(css: string): string {
  // An expression arrives as `@TEMPLATE_EXPRESSION();`, and the space after it may matter.
  return css
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{}]) ?/g, '$1')
    .replace(/([,:]|(?<!\(\));) /g, '$1')
    .trim();
}

/** Minifies the `html` and `css` templates of our packages. */
export function minifyTemplates(): Plugin {
  const minifyOptions = {
    keepClosingSlash: true,
    conservativeCollapse: true,
    removeEmptyAttributes: false,
    minifyCSS: stripLayout,
  };
  const include = '**/packages/*/src/**';
  // Its types are Rollup's, which Vite's differ from in hooks that it does not use.
  return minifyTemplateLiterals({ include, options: { minifyOptions } }) as unknown as Plugin;
}
