/** Desktop Nemo's icon names that Lucide lacks or draws as something else. */
export const nemoAliases: Record<string, string> = {
  book: 'book-open',
  close: 'x',
  dash: 'minus',
  dots: 'ellipsis',
  github: 'external-link',
  help: 'circle-question-mark',
  inspector: 'square-dashed-mouse-pointer',
  'sort-ascending': 'arrow-up-narrow-wide',
  'sort-descending': 'arrow-down-wide-narrow',
};

/** The icons that most apps use. They come in one small file, with no second fetch. */
export const commonNames = `
  activity arrow-down arrow-left arrow-right arrow-up bell book book-open bot calendar chart-line
  chart-pie check chevron-down chevron-left chevron-right chevron-up chevrons-up-down circle-alert
  circle-check circle-user circle-x clock close copy database download ellipsis ellipsis-vertical
  external-link eye eye-off file folder folder-open github globe heart house inbox info
  layout-dashboard list list-filter loader-circle menu message-square minus moon panel-left pause
  pencil play plus refresh-cw rocket scroll-text search server settings star sun terminal trash
  triangle-alert user users x
`
  .trim()
  .split(/\s+/);
