/** The default of each measure. Each is the custom property `--nemo-<name>`. */
export const defaultMeasures = {
  'font-family': 'Inter, system-ui, sans-serif',
  'font-family-mono': 'ui-monospace, SFMono-Regular, Menlo, Consolas, monospace',
  'font-size': '14px',
  /** The corner of a control. Every other corner is a multiple of it. */
  radius: '6px',
  /** The grid step. Gaps and paddings are multiples of it. */
  space: '4px',
  'control-height': '32px',
  duration: '150ms',
} as const;

export type Measure = keyof typeof defaultMeasures;
