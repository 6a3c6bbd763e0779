import { Parser } from 'saxen';
import type { OnProgress } from '../../source.js';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their namespace prefix. */
export interface XmlVisitor {
  open?(name: string, attributes: () => Attributes): void;
  text?(text: string): void;
  /** `text` is what stands between the element's last child, or its start, and its end. */
  close?(name: string, text: string): void;
}

const SLICE_BYTES = 1 << 20;

const localName = (name: string) => name.slice(name.indexOf(':') + 1);

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** The parser's own decoding cuts characters past U+FFFF short. */
function decode(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(x[\da-fA-F]+|\d+)|(amp|lt|gt|quot|apos));/g, (_, code?: string, name = '') =>
    code ? String.fromCodePoint(Math.min(Number(`0${code}`), 0x10ffff)) : ENTITIES[name],
  );
}

export const isTrue = (flag?: string): boolean => flag === '1' || flag === 'true';

/** Streams through a part of a workbook. Throws if it is not well formed. */
export function walkXml(bytes: Uint8Array | undefined, visitor: XmlVisitor, onProgress?: OnProgress): void {
  if (!bytes) return;
  let text = '';
  const parser = new Parser();
  parser.on('openTag', (name, attributes) => {
    text = '';
    let decoded: Attributes | undefined;
    visitor.open?.(localName(name), () => {
      if (decoded) return decoded;
      const all = attributes();
      for (const key in all) all[key] = decode(all[key]);
      return (decoded = all);
    });
  });
  const addText = (more: string) => {
    text += more;
    visitor.text?.(more);
  };
  parser.on('text', (more) => addText(decode(more)));
  parser.on('cdata', addText);
  parser.on('closeTag', (name) => visitor.close?.(localName(name), text));
  parser.on('error', (error) => {
    throw error;
  });
  const decoder = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8');
  for (let start = 0; start < bytes.length; start += SLICE_BYTES) {
    parser.write(decoder.decode(bytes.subarray(start, start + SLICE_BYTES), { stream: true }));
    onProgress?.(start / bytes.length);
  }
  parser.end();
}

/** The attributes of every element with a name. */
export function elementsNamed(bytes: Uint8Array | undefined, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  walkXml(bytes, { open: (name, attributes) => name === wanted && found.push(attributes()) });
  return found;
}
