import type { StorybookConfig } from '@storybook/react-vite'

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false },
  // The props come from read-props.ts, a plugin in vite.config.ts.
  typescript: { reactDocgen: false },
  // The stories' colours use light-dark(), which breaks when it is compiled for older browsers.
  viteFinal: (vite) => ({ ...vite, build: { ...vite.build, cssTarget: 'chrome123' } }),
}

export default config
