import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';

/** Loads a module of the client. Its kinds and managers register themselves through Vite, so Vite has to do it. */
export async function loadSource<Module>(path: string): Promise<Module> {
  const root = fileURLToPath(new URL('../..', import.meta.url));
  const vite = await createServer({
    configFile: false,
    root,
    resolve: { alias: { '@': `${root}src` } },
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { noDiscovery: true },
  });
  return vite.ssrLoadModule(path).finally(() => vite.close()) as Promise<Module>;
}
