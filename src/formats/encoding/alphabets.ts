export interface Alphabet {
  /** The languages written in it, with spaces between their codes. */
  readonly languages: string;
  readonly encodings: readonly string[];
  /** Its letters outside ASCII, roughly from the most frequent to the least. */
  readonly letters: string;
  /** Places in a lower-case word where its spelling never, or hardly ever, puts a letter. */
  readonly unlikely?: RegExp;
  /** Headings that give the language away without any accent. */
  readonly headings?: RegExp;
}

const WESTERN = ['windows-1252', 'macintosh'];
const CENTRAL = ['windows-1250', 'iso-8859-2'];
const BALTIC = ['windows-1257'];

/** Each letter is judged among ASCII letters. */
export const LATIN: readonly Alphabet[] = [
  {
    languages: 'de',
    encodings: WESTERN,
    letters: 'üäößé',
    unlikely: /(?<![aeiouäöü])ß/g,
    headings: /gewicht|wert|preis|anzahl/,
  },
  {
    languages: 'fr',
    encodings: WESTERN,
    letters: 'éèàêçôâîûïëœù',
    unlikely:
      /^è|aè|[èê](?![b-df-hj-np-tvxzç][a-z]?[aeiouyé]|[st]s?$)|[àù][a-z]|ç(?![aouû])|œ[^ui]|(?<![aeou])[ïë]/g,
    headings: /poids|valeur|prix|\bnom\b/,
  },
  {
    languages: 'es ca gl eu',
    encodings: WESTERN,
    letters: 'óíáéñúü',
    unlikely: /(?<![aeiouáéíóú])ñ|ñ(?![aeiouáéíóú])/g,
    headings: /nombre|precio|cantidad|\bpeso/,
  },
  {
    languages: 'pt',
    encodings: WESTERN,
    letters: 'ãçáéíóêõúâôà',
    unlikely: /ã(?![oeszi]|$)|õ(?!e)|^ç|ç(?![aouãõáóú])|à[a-rt-z]/g,
    headings: /\bnome\b|\bvalor\b|\bpeso|custo/,
  },
  {
    languages: 'it',
    encodings: WESTERN,
    letters: 'àèòùìé',
    unlikely: /[àèòùìé][a-z]/g,
    headings: /valore|prezzo|\bnome\b/,
  },
  {
    languages: 'nl af',
    encodings: WESTERN,
    letters: 'ëéïèö',
    unlikely: /(?<![aeiou])[ëï]|^è|aè/g,
    headings: /naam|waarde|prijs/,
  },
  { languages: 'sv fi', encodings: WESTERN, letters: 'äöåé', headings: /namn|vikt|nimi|paino|arvo|hinta/ },
  {
    languages: 'da nb nn no',
    encodings: WESTERN,
    letters: 'øåæé',
    unlikely: /[aeiou][øæ]|[øæ][aouí]/g,
    headings: /navn|vekt|verdi|\bpris\b/,
  },
  { languages: 'is fo', encodings: WESTERN, letters: 'ðáíóúþæöéý', unlikely: /^ð|.þ/g },
  { languages: 'et', encodings: WESTERN, letters: 'äõüöšž', headings: /nimi|kaal/ },
  {
    languages: 'pl',
    encodings: CENTRAL,
    letters: 'łęążóśćńź',
    unlikely: /^[ąęń]|ę[sn]$|[ćńśź][aeiouyąęó]|[aeouy][ąę]|[ąę][aeiouy]|ó$|łi/g,
    headings: /nazwa|waga|koszt|\bcena/,
  },
  {
    languages: 'cs',
    encodings: CENTRAL,
    letters: 'íáěéřčžýšůúňťď',
    unlikely: /(?<![bdfmnptv])ě|^[ůý]|[^aeiouyáéěíýůú]ř(?![aeiouáéíůk]|$)|[čřšž][yý]/g,
    headings: /hmotnost|hodnota|\bcena/,
  },
  {
    languages: 'sk',
    encodings: CENTRAL,
    letters: 'áíčýéšžúľťňôóäď',
    unlikely: /^ý/g,
    headings: /hmotnos|hodnota|\bcena/,
  },
  {
    languages: 'hr sl bs sr',
    encodings: CENTRAL,
    letters: 'čšžćđ',
    headings: /naziv|cijena|vrijednost|vrednost/,
  },
  { languages: 'hu', encodings: CENTRAL, letters: 'éáöóőíüúű', headings: /darab|megnevez/ },
  {
    languages: 'ro',
    encodings: CENTRAL,
    letters: 'ăţşîâ',
    unlikely: /ă[oe]|î(?![nmlţş])/g,
    headings: /nume\b|denumire|greutate|valoare/,
  },
  {
    languages: 'tr',
    encodings: ['windows-1254'],
    letters: 'ıüşçğöİâ',
    unlikely: /(?<![aeıioöuü])ğ/g,
    headings: /fiyat|adet/,
  },
  {
    languages: 'lt',
    encodings: BALTIC,
    letters: 'ėšųžąįūčę',
    unlikely: /[ąęų].|č(?![iel])/g,
    headings: /pavadinimas|svoris|kaina/,
  },
  { languages: 'lv', encodings: BALTIC, letters: 'āīēšūņļžķčģ', headings: /nosaukums|svars/ },
];

/** Lists of names and dishes mix the Western languages. */
export const MIXED: Alphabet = {
  languages: '',
  encodings: WESTERN,
  letters: 'éüäöèáñíóçãøåêàôúâëïîßæûòõùì',
  unlikely: /^[èñ]|aè|è[kj]|ã(?![oe])|[àìòù][a-z]|[aeiou]ø|ø[aouí]|ñ(?![aeiouáéíóú])/g,
};

/** Whole words are written in these letters. */
export const OTHER_SCRIPTS: readonly Alphabet[] = [
  {
    languages: 'ru uk be bg sr mk kk',
    encodings: ['windows-1251', 'koi8-r', 'ibm866'],
    letters: 'оаеинтрслвкпмдуяыігзбьчйхжшцюфщјэъёїєљњћђў',
    unlikely: /^[ыь]|[аеиоуыэюя][ыьъ]|(?<![аеиіоуыэюяь]|^)й/g,
  },
  {
    languages: 'el',
    encodings: ['windows-1253'],
    letters: 'αοιετνρκσπμληςυίάέόγδήύωχθφβώξζψϊ',
    unlikely: /ς.|.σ$|[άέήίόύώ].*[άέήίόύώ]/g,
  },
  {
    languages: 'he',
    encodings: ['windows-1255'],
    letters: 'יוהלרמאתבשנקדעחכםפסןגטצזךףץ',
    unlikely: /[ךםןףץ].|.[כמנצ]$/g,
  },
  {
    languages: 'ar fa',
    encodings: ['windows-1256'],
    letters: 'اليمنورتبةدعسكفهقحجأشطصخزإىضغذثئءظآؤپچگک',
    unlikely: /[ةى]./g,
  },
];
