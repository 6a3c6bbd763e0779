import { VitePWA, type ManifestOptions } from 'vite-plugin-pwa';
import { defineConfig, type Plugin } from 'vitest/config';
import { assemblyScript } from './config/assemblyscript-plugin.ts';

const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, so that the host needs no headers. The dev server's inline styles would break under it. */
const securityPolicy: Plugin = {
  name: 'security-policy',
  apply: 'build',
  transformIndexHtml: (page) =>
    page.replace(
      /<meta charset.*/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`,
    ),
};

/** The Embed action's snippet names a file that only a build has. */
const embedInDev: Plugin = {
  name: 'embed-in-dev',
  apply: 'serve',
  resolveId(id) {
    return id === '/embed/knapsack-solver.js' ? this.resolve('/src/element.ts') : undefined;
  },
};

const manifest: Partial<ManifestOptions> = {
  name: 'Knapsack solver',
  short_name: 'Knapsack',
  description: 'Find the best selection within a budget or a limit, with proof. Works offline.',
  lang: 'en',
  categories: ['productivity', 'utilities', 'education'],
  start_url: './',
  scope: './',
  display: 'standalone',
  theme_color: '#f3f4f8',
  background_color: '#f3f4f8',
  icons: [
    { src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' },
    { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
    { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
    { src: 'icon-maskable.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
  ],
  shortcuts: [{ name: 'Lab', url: './#lab' }],
  file_handlers: [
    {
      action: './',
      accept: {
        'text/csv': ['.csv'],
        'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet': ['.xlsx'],
        'application/vnd.ms-excel': ['.xls'],
        'application/vnd.oasis.opendocument.spreadsheet': ['.ods'],
        'application/x-knapsack': ['.kp'],
      },
    },
  ],
};

const offline = VitePWA({
  registerType: 'prompt',
  injectRegister: false,
  includeManifestIcons: false,
  manifest,
  workbox: {
    globPatterns: ['**/*'],
    globIgnores: ['embed/**', 'manifest.webmanifest'],
    clientsClaim: true,
    // It would delete the caches of every app in a folder below this one. Ours keeps its name and prunes itself.
    cleanupOutdatedCaches: false,
    inlineWorkboxRuntime: true,
    // The app is one page, and other pages may live in its folder.
    navigateFallback: null,
    ignoreURLParametersMatching: [/./],
    // A tab that still runs the build before this one finds its parts in the copy made on updating.
    runtimeCaching: [
      {
        urlPattern: ({ url }) => url.href.startsWith(new URL('assets/', location.href).href),
        handler: async ({ request }) => (await caches.match(request, { ignoreVary: true })) ?? fetch(request),
      },
    ],
  },
});

// The racer's entry is imported by the page too, for where there are no workers.
const rolldownOptions = { checks: { bundlerTimings: false, ineffectiveDynamicImport: false } };

export default defineConfig({
  base: './',
  plugins: [assemblyScript(), securityPolicy, embedInDev, offline],
  worker: { format: 'es', plugins: () => [assemblyScript()], rolldownOptions },
  build: { outDir: 'dist/app', target: 'es2022', rolldownOptions },
  test: { include: ['{src,config}/**/*.test.ts'], testTimeout: 120_000 },
});
