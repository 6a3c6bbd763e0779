import type { Plugin } from 'vite';
import { compileKernel, KERNEL_SOURCE } from './compile-kernel.js';

/** Serves the kernel's few hundred bytes as a module, so there is no file to fetch. */
export const assemblyScript = (): Plugin => ({
  name: 'assemblyscript',
  resolveId: { filter: { id: /^virtual:row-kernel$/ }, handler: (id) => `\0${id}` },
  load: {
    filter: { id: /virtual:row-kernel$/ },
    async handler() {
      this.addWatchFile(KERNEL_SOURCE);
      return `export default new Uint8Array([${(await compileKernel()).join(',')}]);`;
    },
  },
});
