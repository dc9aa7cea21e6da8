/** What a drawing may style: its paint, text, shapes and motion, and nothing that positions it. */
const PROPERTIES =
  /^(fill|stroke|stop|font|text|marker|transform|animation|transition|flood|clip|mask|color|letter|word|white-space|paint-order|dominant-baseline|alignment-baseline|baseline-shift|shape-rendering|vector-effect|mix-blend-mode|writing-mode|direction|opacity|filter|display|visibility|rotate|scale|translate|background-color|r|rx|ry|cx|cy)(-|$)/;

const FUNCTIONS =
  /^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|light-dark|var|calc|min|max|clamp|matrix|(translate|scale|skew)[xy]?|rotate|cubic-bezier|steps|blur|drop-shadow|brightness|grayscale|saturate|inset|circle|polygon|)$/i;

/** Whether a CSS value can fetch nothing: its functions are known, and its URLs are fragments. */
export function isLocalValue(value: string): boolean {
  // An escape can spell any function.
  if (value.includes('\\')) return false;
  const beforeBrackets = value
    .replace(/url\(\s*["']?#/gi, '')
    .split('(')
    .slice(0, -1);
  return beforeBrackets.every((text) => FUNCTIONS.test(text.split(/[^\w-]/).at(-1)!));
}

/** Removes the declarations that could fetch, and those of properties that are not `allowed`. */
export function cleanDeclarations(style: CSSStyleDeclaration, allowed = PROPERTIES): void {
  for (const name of [...style]) {
    const value = style.getPropertyValue(name);
    // A shorthand with `var()` leaves its parts empty, and so unchecked.
    if (!value || !allowed.test(name) || !isLocalValue(value)) style.removeProperty(name);
  }
}

function cleanRules(parent: CSSStyleSheet | CSSGroupingRule): void {
  for (let index = parent.cssRules.length - 1; index >= 0; index--) {
    const rule = parent.cssRules[index]!;
    if (rule instanceof CSSStyleRule) {
      cleanDeclarations(rule.style);
      if (rule.cssRules) cleanRules(rule);
    } else if (rule instanceof CSSKeyframesRule) {
      for (const frame of rule.cssRules) cleanDeclarations((frame as CSSKeyframeRule).style);
    } else if (rule instanceof CSSMediaRule) {
      cleanRules(rule);
    } else {
      parent.deleteRule(index);
    }
  }
}

/** A style sheet of a drawing's own CSS, less all that could fetch or reach outside the drawing. */
export function cleanSheet(css: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  cleanRules(sheet);
  return sheet;
}
