import type { ElementComponent } from '@nemo-web/components/vue';
import type { AppSettings, NemoApp } from '../dist/index.js';

declare module 'vue' {
  interface GlobalComponents {
    /** Runs an app from a config. */
    'nemo-app': ElementComponent<
      NemoApp,
      keyof AppSettings,
      'nemo-ready' | 'nemo-error' | 'nemo-action' | 'nemo-plugin'
    >;
  }
}
