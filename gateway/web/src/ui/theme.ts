import { type CSSVariablesResolver, createTheme } from '@mantine/core';

export const FONT_FAMILY = '"Inter Variable", system-ui, sans-serif';

export const mantineTheme = createTheme({
  fontFamily: FONT_FAMILY,
  primaryColor: 'indigo',
  primaryShade: 8,
  defaultRadius: 'md',
  cursorType: 'pointer',
  respectReducedMotion: true,
  radius: { md: '6px', lg: '10px' },
  fontSizes: { xs: '12px', sm: '13px', md: '14px', lg: '16px', xl: '20px' },
  headings: {
    fontWeight: '600',
    sizes: { h1: { fontSize: '22px' }, h2: { fontSize: '16px' }, h3: { fontSize: '14px' } },
  },
  colors: {
    dark: [
      '#e4e6eb',
      '#c2c6cf',
      '#a0a6b3',
      '#6c7280',
      '#383c46',
      '#2e313a',
      '#252830',
      '#1b1d23',
      '#16181d',
      '#101115',
    ],
  },
  components: {
    ActionIcon: { defaultProps: { variant: 'subtle', color: 'gray' } },
    Button: { styles: { root: { fontWeight: 500 } } },
    Badge: { styles: { root: { textTransform: 'none', fontWeight: 500, letterSpacing: 0 } } },
    Menu: { defaultProps: { shadow: 'md', withInitialFocusPlaceholder: false } },
    Popover: { defaultProps: { shadow: 'md' } },
    Tooltip: { defaultProps: { openDelay: 400, fz: 'xs' } },
    Select: { defaultProps: { allowDeselect: false, checkIconPosition: 'right' } },
    Modal: {
      defaultProps: {
        radius: 'lg',
        // A dialog that is fading away could be submitted again.
        transitionProps: { transition: 'fade-down', duration: 200, exitDuration: 0 },
        closeButtonProps: { 'aria-label': 'Close' },
        overlayProps: { backgroundOpacity: 0.4 },
      },
      styles: { title: { fontWeight: 600, fontSize: 16, overflowWrap: 'anywhere' } },
    },
    Notification: { defaultProps: { withBorder: true, closeButtonProps: { 'aria-label': 'Dismiss' } } },
  },
});

/** Mantine's own muted and red texts fall short of WCAG's contrast. */
export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--mantine-color-text': '#1d2129',
    '--mantine-color-dimmed': '#5f6775',
    '--mantine-color-placeholder': '#6b7280',
    '--mantine-color-error': '#c92a2a',
    '--mantine-color-red-light-color': '#b52020',
    '--mantine-color-teal-light-color': '#066649',
    '--mantine-color-gray-light-color': '#495057',
  },
  dark: {
    '--mantine-color-placeholder': '#9096a3',
    '--mantine-color-error': '#ff8787',
    '--mantine-color-anchor': '#91a7ff',
  },
});
