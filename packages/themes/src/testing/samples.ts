type Color = [red: number, green: number, blue: number, space?: string];

const fieldsOf = ([red, green, blue, space]: Color) => ({
  'Red Component': red,
  'Green Component': green,
  'Blue Component': blue,
  ...(space && { 'Color Space': space }),
});

export function xmlPlist(colors: Record<string, Color>): string {
  const field = ([key, value]: [string, unknown]) => {
    const tag = typeof value === 'string' ? 'string' : 'real';
    return `<key>${key}</key><${tag}>${value}</${tag}>`;
  };
  const entries = Object.entries(colors).map(
    ([name, color]) =>
      `<key>${name}</key><dict>${Object.entries(fieldsOf(color)).map(field).join('')}</dict>`,
  );
  return `<?xml version="1.0"?>\n<!-- a <note> -->\n<plist><dict>\n${entries.join('\n')}\n</dict></plist>`;
}

/** Written by Python's plistlib: a P3 `Background Color` of 0.1, 0.2, 0.3 and a white foreground. */
export const binaryPlist = Uint8Array.from(
  atob(
    'YnBsaXN0MDDSAQIDDF8QEEJhY2tncm91bmQgQ29sb3JfEBBGb3JlZ3JvdW5kIENvbG9y1AQFBgcICQoLXkJsdWUgQ29tcG9uZW50W0NvbG9yIFNwYWNlXxAPR3JlZW4gQ29tcG9uZW50XVJlZCBDb21wb25lbnQjP9MzMzMzMzNSUDMjP8mZmZmZmZojP7mZmZmZmZrTBAYHDQ0NEAEIDSAzPEtXaXeAg4yVnAAAAAAAAAEBAAAAAAAAAA4AAAAAAAAAAAAAAAAAAACe',
  ),
  (character) => character.charCodeAt(0),
);

export const iterm = xmlPlist({
  'Background Color': [0, 0.2, 0.2, 'sRGB'],
  'Foreground Color': [1, 1, 1],
  'Ansi 4 Color': [0, 0, 0.6],
  'Ansi 12 Color': [0.6, 0.8, 1],
});

export const vicinae = (colors = '', meta = '') => `[meta]
name = "Moor"
description = "Heather"
variant = "dark"
${meta}
[colors.core]
background = "#101010"
${colors}`;

export const archive = `{
  "name": "Ink", "style": "Light",
  "editor": { "backgroundColor": "#FFFDF5", "selection": { "backgroundColor": "#cde" }, },
  "savedSearchesSidebar": { "backgroundColor": "#f4f0e4", "border": false },
  "resultsList": { "selection": { "color": "#fff", "backgroundColor": "#102070" } },
  "styles": {
    "base": { "color": "#222222", "font": { "name": "Quill Serif" } },
    "h1": { "color": "#102070", "font": { "style": "bold", "relativeSize": "150%" } },
    "emphasis": { "color": "#eeee99" },
    "blockquote": { "indent": { "characters": 2 } },
  },
}`;

export const base16 = `scheme: Slate
base00: 001122 # digits alone
base05: "#e0e0e0"
${['01', '02', '03', '08', '09', '0A', '0B', '0C', '0D', '0E'].map((slot) => `base${slot}: "88c0d0"`).join('\n')}`;

export const vsCode = `// Comments are usual.
{ "name": "Kelp", "type": "dark",
  "colors": { "editor.background": "#0b1a14", "button.background": "#333", "progressBar.background": "#7fe0b0", "panel.border": null },
  "tokenColors": [
    { "scope": "keyword.control, storage", "settings": { "foreground": "#ffaadd" } },
    { "scope": ["keyword", "comment"], "settings": { "foreground": "#bbccdd" } },
  ] }`;

export const fireside =
  '{"background": "reset", "heading_h1": "Light_Green", "block_quote": "dark-blue", "syntax_theme": "base16-eighties.dark"}';

export const viewerCss = `/* { */ :root { --json-key-color: #703000; --json-null-color: #555 }
.json-key { color: var(--json-key-color); }
@media (prefers-color-scheme: dark) { .json-container .json-key { color: #ffcc99 !important; } }`;
