import type { Role } from '../../sheet/sheet.js';
import { unitInHeader } from './units.js';

const words = (list: string) => new Set(list.split(/\s+/).map((word) => word.replaceAll('_', ' ')));

const WEIGHTS = words(`weight weights wt wgt w mass gewicht masse poids peso waga vikt vægt vekt paino
  hmotnost вес масса 重量 重さ 무게`);
const PRICES = words(`price prices preis prix precio preco prezzo prijs pris cena цена 价格 価格 가격`);
const COSTS = words(`cost costs kosten cout costo coste custo koszt kostnad стоимость 成本`);
const AMOUNTS = words('amount betrag montant importe');
const OTHER_WEIGHTS = words(`size sizes salary volume volumen length duration time hours minutes days effort
  estimate story_points spend expense investment kg g grams lb lbs oz mb gb bytes
  große grosse taille tamano dauer aufwand`);
const VALUES =
  words(`value values val v p profit profits benefit benefits votes score utility points worth gain
  revenue return npv reward payoff priority importance impact rating usefulness wert nutzwert nutzen gewinn punkte
  stimmen valeur benefice valor beneficio valore waarde wartosc varde ценность прибыль 价值 価値 가치`);
const NAMES = words(`name names item items title label description product project article object task player
  feature nickname bezeichnung artikel gegenstand nom objet nombre articulo nome naam nazwa название 名称 名前 이름`);
/** These change the problem, so only a whole heading counts. */
const PLAIN_ROLES: Partial<Record<Role, Set<string>>> = {
  min: words('min minimum min_copies min_quantity min_qty minimum_quantity at_least must_take'),
  max: words(`max maximum max_copies max_quantity max_qty maximum_quantity at_most quantity qty copies stock
    in_stock quantity_available available_quantity anzahl menge stuckzahl quantite cantidad quantita aantal`),
  group: words('group gruppe groupe grupo gruppo groep grupa'),
};
const CAPACITIES = words(`capacity budget limit target max_weight maximum_weight weight_limit total_budget
  knapsack_capacity kapazitat capacite capacidad`);
const TOTALS = words(`total totals subtotal sum summe gesamt gesamtsumme insgesamt zwischensumme totale totaal
  totalt somme suma summa razem итого всего 合计 合計 합계`);
const LABELS = words('id no nr num number index idx rank row code sku year date taken');

/** A heading is looked up in one vocabulary after another. */
let latest = { text: '', words: [] as readonly string[] };

/** Lower-case words, without accents and without what stands in brackets. */
function wordsOf(text: string): readonly string[] {
  if (text === latest.text) return latest.words;
  const plain = text
    .slice(0, 200)
    .replace(/(?<=\S.*)[([][^)\]]*[)\]]/g, ' ')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize();
  latest = { text, words: plain.toLowerCase().match(/[\p{L}\d]+/gu) ?? [] };
  return latest.words;
}

/** 2 for the whole heading, a unit aside; 1 for a word in it; else 0. */
function strength(header: string, vocabulary: ReadonlySet<string>): number {
  const all = wordsOf(header);
  const whole = all.join(' ');
  if (vocabulary.has(whole) || vocabulary.has(whole.replace(/( in)? (k?g|lbs?|oz|l|eur|usd|gbp)$/, '')))
    return 2;
  return all.some((word) => word.length > 2 && vocabulary.has(word)) ? 1 : 0;
}

const has = (header: string, vocabulary: ReadonlySet<string>) => strength(header, vocabulary) > 0;

/** "Number of votes", "Cost per year" and "Year 1 cost" are amounts, although they hold a label's word. */
const COUNTS_OR_PERIODS = /^(total )?num(ber)?( of)? (?=.)|(\bper |\ba |\bfirst |\/ ?)year\b|\byear ?\d\b/gi;

/** A heading such as "id" or "year", whose numbers are not amounts. */
export const isLabel = (header: string): boolean =>
  header.endsWith('#') ||
  /^(id|no|nr)$/.test(wordsOf(header).at(-1) ?? '') ||
  has(header.slice(0, 200).replaceAll('_', ' ').replace(COUNTS_OR_PERIODS, ' '), LABELS);
export const isWeight = (header: string): boolean => has(header, WEIGHTS);
export const isMoney = (header: string): boolean => has(header, PRICES) || has(header, COSTS);
export const isPrice = (header: string): boolean => has(header, PRICES);
export const isCost = (header: string): boolean => has(header, COSTS);
export const isAmount = (header: string): boolean => has(header, AMOUNTS);
export const isCapacity = (header: string): boolean => CAPACITIES.has(wordsOf(header).join(' '));

/** "Total", "Grand total:" or "Subtotal kitchen". */
export function isTotalLabel(text: string): boolean {
  const all = wordsOf(text);
  return all.length <= 4 && all.some((word) => TOTALS.has(word));
}

/** How well a heading fits a role: 0 for not at all. Columns that tie are for the user to choose between. */
export function headingScore(header: string, role: Role): number {
  if (role === 'name')
    return strength(header, NAMES) + Number(wordsOf(header).includes('name') && !/first|last/i.test(header));
  if (role !== 'weight' && role !== 'value') {
    // "Quantity (g)" and "Max (kg)" count no copies.
    return Number(
      PLAIN_ROLES[role]?.has(wordsOf(header).join(' ')) === true && (unitInHeader(header) ?? 'pcs') === 'pcs',
    );
  }
  if (isLabel(header) || isCapacity(header)) return 0;

  const literal = strength(header, WEIGHTS);
  const weight = Math.max(...[PRICES, COSTS, AMOUNTS, OTHER_WEIGHTS].map((each) => strength(header, each)));
  const value = strength(header, VALUES);
  // "Value per weight" is neither.
  if (value === 1 && (literal === 1 || (weight === 1 && /\/|per|ratio/i.test(header)))) return 0;
  const fit =
    role === 'weight' ? (literal ? literal + 2 : weight > value ? weight : 0) : weight > value ? 0 : value;
  // "Total weight" beside "Unit weight" is a product, not the item's own.
  return fit && isTotalLabel(header) ? fit - 0.5 : fit;
}

export const namesAmounts = (header: string): boolean =>
  headingScore(header, 'weight') > 0 || headingScore(header, 'value') > 0;
