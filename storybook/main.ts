import { fileURLToPath } from 'node:url';
import type { StorybookConfig } from '@storybook/html-vite';
import { mergeConfig } from 'vite';
import { sourceAliases } from '../scripts/source-aliases.js';
import { referencePlugin } from './reference-plugin.js';

const config: StorybookConfig = {
  framework: '@storybook/html-vite',
  stories: ['./examples/*.stories.ts'],
  // Outside this project, the first is 'lozenge/storybook'.
  addons: [
    fileURLToPath(new URL('../src/storybook/index.ts', import.meta.url)),
    '@storybook/addon-docs',
    '@storybook/addon-a11y',
  ],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { backgrounds: false, sidebarOnboardingChecklist: false },
  viteFinal: (vite) => mergeConfig(vite, { plugins: [referencePlugin()], resolve: { alias: sourceAliases } }),
};

export default config;
