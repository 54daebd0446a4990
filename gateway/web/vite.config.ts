import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

const installation = process.env.ROWHOUSE_URL ?? 'http://127.0.0.1:8080';

export default defineConfig({
  plugins: [react()],
  resolve: { alias: { '@': fileURLToPath(new URL('./src', import.meta.url)) } },
  // The gateway puts a fresh nonce in this one's place for every request.
  html: { cspNonce: 'CSP_NONCE' },
  build: {
    // The first versions with light-dark(). For older ones it is rewritten in a way that Mantine's switch defeats.
    cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1200,
    reportCompressedSize: false,
  },
  server: { proxy: { '/api/': installation, '/ws/': { target: installation, ws: true } } },
  test: { include: ['src/**/*.test.ts'], isolate: false, fileParallelism: false },
});
