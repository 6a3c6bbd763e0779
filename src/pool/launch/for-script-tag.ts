const stubs = new Map<string, string>();

/**
 * For the script-tag build. A page may only start workers from its own origin, so a script from another
 * gets a one-line stub that imports it. Self-hosted files need no stub, and so no `blob:` in their policy.
 */
export function startWorker(href: string): Worker {
  if (new URL(href).origin === globalThis.origin) return new Worker(href, { type: 'module' });
  const stub =
    stubs.get(href) ??
    URL.createObjectURL(new Blob([`import ${JSON.stringify(href)};`], { type: 'text/javascript' }));
  stubs.set(href, stub);
  return new Worker(stub, { type: 'module' });
}
