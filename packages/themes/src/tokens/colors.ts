/** The default theme's value of each colour role, as `[light, dark]`. */
export const defaultColors = {
  background: ['#f5f8fa', '#0a0f14'],
  surface: ['#ffffff', '#12181e'],
  raised: ['#edf1f5', '#1b222a'],
  sidebar: ['#f5f8fa', '#0a0f14'],
  border: ['#dde2e7', '#262d35'],
  'border-strong': ['#838d98', '#606a74'],
  foreground: ['#141b24', '#ebeff2'],
  'muted-foreground': ['#56626e', '#9ba6b1'],
  primary: ['#006e77', '#39d6d7'],
  'primary-foreground': ['#ffffff', '#031a1b'],
  accent: ['#bf4306', '#ff8e59'],
  focus: ['#006e77', '#39d6d7'],
  selection: ['#e3f2f3', '#15292f'],
  overlay: ['#141b2466', '#000000a6'],
  success: ['#037441', '#52d88c'],
  'success-fill': ['#2fbf71', '#52d88c'],
  'success-foreground': ['#04180c', '#04180c'],
  warning: ['#915b00', '#f4bf3f'],
  'warning-fill': ['#f5b01e', '#f4bf3f'],
  'warning-foreground': ['#1f1400', '#1f1400'],
  danger: ['#be222a', '#ff767b'],
  'danger-fill': ['#dc2f38', '#ff767b'],
  'danger-foreground': ['#ffffff', '#260a0b'],
  info: ['#0465af', '#6bb9f8'],
  'info-fill': ['#0b74c9', '#6bb9f8'],
  'info-foreground': ['#ffffff', '#051626'],
  'chart-1': ['#009298', '#39d6d7'],
  'chart-2': ['#e96326', '#ff8e59'],
  'chart-3': ['#765ad4', '#a492fb'],
  'chart-4': ['#8a9513', '#cecf4d'],
  'chart-5': ['#0d7dd4', '#4dacf6'],
  'chart-6': ['#d14693', '#f780bc'],
  'chart-7': ['#1f8a3b', '#5fcf72'],
  'chart-8': ['#8a6248', '#b39b86'],
} as const satisfies Record<string, ColorPair>;

/** A value for the light mode, then one for the dark. */
export type ColorPair = readonly [light: string, dark: string];

/** What a colour is for. Each role is the custom property `--nemo-color-<role>`. */
export type ColorRole = keyof typeof defaultColors;
