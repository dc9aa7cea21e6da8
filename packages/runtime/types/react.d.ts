import type { ElementProps } from '@nemo-web/components/react';
import type { AppSettings, NemoApp } from '../dist/index.js';

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      /** Runs an app from a config. */
      'nemo-app': ElementProps<
        NemoApp,
        keyof AppSettings,
        'nemo-ready' | 'nemo-error' | 'nemo-action' | 'nemo-plugin'
      >;
    }
  }
}
