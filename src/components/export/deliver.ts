/** Leaves out what some system forbids in a file name. */
const safeName = (name: string) =>
  name
    .replace(/[\\/:*?"<>|\p{C}]+/gu, ' ')
    .slice(0, 100)
    .replace(/^[\s.]+|[\s.]+$/g, '') || 'knapsack';

export function download(content: Blob, name: string, extension: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content);
  link.download = `${safeName(name)}.${extension}`;
  link.click();
  // Some browsers start to read it only after the user has chosen a folder.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Whether it worked. Pages on plain http, and many frames, have only the older way to copy. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const fill = (event: ClipboardEvent) => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
      event.stopPropagation();
    };
    document.addEventListener('copy', fill, true);
    const copied = document.execCommand('copy');
    document.removeEventListener('copy', fill, true);
    return copied;
  }
}
