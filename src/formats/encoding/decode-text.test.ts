import { expect, test } from 'vitest';
import { decodeText } from './decode-text.js';
import { decode } from './decode.js';

const tables = new Map();

function encode(text, encoding) {
  if (!tables.has(encoding)) {
    const singles = Array.from({ length: 256 }, (_, byte) => [byte]);
    const isWide = /jis|kr|gbk|big5/.test(encoding);
    const pairs = isWide
      ? singles.slice(0x81).flatMap(([lead]) => singles.slice(0x40).map(([trail]) => [lead, trail]))
      : [];
    const decoder = new TextDecoder(encoding);
    const read = (bytes) => (isWide ? decoder.decode(bytes) : decode(bytes, encoding));
    tables.set(
      encoding,
      new Map([...singles, ...pairs].reverse().map((bytes) => [read(Uint8Array.from(bytes)), bytes])),
    );
  }
  return Uint8Array.from([...text].flatMap((sign) => tables.get(encoding).get(sign)));
}

const list = (names) => `Name;Weight\n${names.replaceAll(', ', ';2\n')};1\n`;

test.each([
  ['windows-1252', 'Ração, Calções, Loção'],
  ['windows-1252', 'Maçã, Pão, Açúcar'],
  ['windows-1252', 'Pää, Jäätelö, Sää'],
  ['windows-1252', 'Größe, Füße'],
  ['windows-1252', 'SÜßE ÄPFEL, ÖL'],
  ['windows-1252', 'Crème brûlée, Œufs, Thé'],
  ['windows-1252', 'Smør, Blåbær, Øl'],
  ['windows-1252', 'Piña, Jamón, ¿Qué?'],
  ['windows-1252', 'Caffè, Tiramisù, Lunedì'],
  ['windows-1252', 'Þorskur, Blóðmör'],
  ['windows-1252', 'Müller, Peña, Søren, Hélène'],
  ['windows-1252', 'Tent £120, Stove £35'],
  ['windows-1252', 'Sand 2 m³, Board 1½, Bob’s – “big”, 5 €, 20 °C'],
  ['windows-1250', 'Śpiwór, Łóżko, Żółw'],
  ['windows-1250', 'Masło, Mąka'],
  ['windows-1250', 'Chleb 5 zł, Ser 12 zł'],
  ['windows-1250', 'Řízek, Čaj, Těstoviny'],
  ['windows-1250', 'Ľadvinka, Šťava, Čučoriedky'],
  ['windows-1250', 'Tűzhely, Főzőedény, Hálózsák'],
  ['windows-1250', 'Čokolada, Voće, Đumbir'],
  ['windows-1250', 'Brânză, Ţuică, Cuţit'],
  ['iso-8859-2', 'Śpiwór, Mąka, Gąbka'],
  ['macintosh', 'Käse, Müsli, Brötchen'],
  ['windows-1254', 'Çadır, Yağ, Şeker'],
  ['windows-1257', 'Sūris, Dešra, Kuprinė'],
  ['windows-1251', 'Палатка, Нож'],
  ['windows-1251', 'ПАЛАТКА, СПИЧКИ'],
  ['windows-1251', 'Їжа, Ліхтар'],
  ['koi8-r', 'Палатка, Котелок, Спички'],
  ['windows-1253', 'Σκηνή, Φακός, Νερό'],
  ['windows-1255', 'אוהל, פנס, מים, שולחן, תרמיל'],
  ['windows-1256', 'خيمة, مصباح, الماء'],
  ['shift_jis', 'テント, 寝袋, 水'],
  ['euc-kr', '텐트, 침낭, 물'],
  ['gbk', '帐篷, 睡袋, 水壶'],
  ['big5', '帳篷, 睡袋, 水壺'],
])('%s: %s', (encoding, names) => {
  expect(decodeText(encode(list(names), encoding))).toMatchObject({
    text: list(names),
    legacyEncoding: encoding,
  });
});

test('the headings or the language of the page settle what the letters leave open', () => {
  const read = (text, language?) => decodeText(encode(text, 'windows-1250'), undefined, language).text;
  expect(read(list('Kočka'), 'cs-CZ')).toBe(list('Kočka'));
  expect(read(list('Pračka'), 'hr')).toBe(list('Pračka'));
  expect(read(list('Pečat'))).toBe(list('Peèat'));
  expect(read(list('Pečat'), 'hr')).toBe(list('Pečat'));
  expect(read('Naziv;Cijena\nPečat;2')).toBe('Naziv;Cijena\nPečat;2');
});

test('the language of the page does not outweigh a clear text', () => {
  const text = list('Crème brûlée, Chèvre, Pêche, Gruyère');
  expect(decodeText(encode(text, 'windows-1252'), undefined, 'cs').text).toBe(text);
});
