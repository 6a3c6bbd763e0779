/** Lower-case words, without accents. */
export function splitWords(text: string): string[] {
  const plain = text
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize();
  return plain.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
}

export type Vocabulary = ReadonlySet<string>;

/** Entries stand between spaces, and "_" joins the words of one. */
export const words = (list: string): Vocabulary =>
  new Set(list.split(/\s+/).map((entry) => splitWords(entry).join(' ')));

export const WEIGHTS = words(`weight weights wt wgt w mass gewicht masse poids peso waga vikt vægt vekt paino
  hmotnost váha súly ağırlık вес масса вага 重量 重さ 무게`);
export const PRICES =
  words(`price prices preis prix precio preço prezzo prijs pris cena hinta fiyat цена 价格 価格
  値段 가격`);
export const COSTS = words('cost costs kosten coût costo coste custo koszt kostnad стоимость 成本 費用 费用');
export const AMOUNTS =
  words(`amount amounts amt betrag umsatz montant importe importo monto bedrag belopp beløb beløp
  kwota částka összeg tutar сумма 金额 金額 금액`);
/** What is owed on an invoice, or what an account holds after each row. */
export const BALANCES = words(
  'balance bal saldo solde kontostand остаток 残高 余额 outstanding owed owing unpaid',
);
export const LENGTHS =
  words(`length lengths len cut_length länge laenge longueur longitud largo lunghezza comprimento
  lengte längd lengde længde pituus długość délka длина 长度 長さ`);
export const TIMES =
  words(`duration dur time runtime playtime hours hrs minutes mins seconds effort estimate dauer zeit
  spielzeit laufzeit stunden minuten aufwand durée temps heures duración tiempo horas durata duração duur czas
  длительность время 時間 时长`);
export const SIZES = words(
  'size sizes filesize bytes mb gb größe grösse taille tamaño tamanho dimensione grootte rozmiar размер',
);
export const OTHER_WEIGHTS = words(`salary volume volumen days story_points story_point_estimate spend expense
  investment kg g grams lb lbs oz`);
export const PRIORITIES =
  words(`priority prio priorität priorité prioridad prioridade priorità prioriteit prioritet
  priorytet приоритет 优先级 優先度 moscow severity urgency preference`);
export const RANKS = words('rank ranking rang');
export const VALUES =
  words(`value values val v p profit profits benefit benefits votes score utility points worth gain
  revenue return npv reward payoff priority importance impact rating usefulness wert nutzwert nutzen gewinn punkte
  stimmen valeur bénéfice valor beneficio valore waarde wartość värde ценность прибыль 价值 価値 가치
  fppg ppg fpts prio priorität priorité prioridad prioridade priorità prioriteit prioritet priorytet приоритет 优先级 優先度 moscow`);
/** Of two headings that fit a role equally well, one with such a word gives way. */
export const YIELDING =
  words(`lengths len länge laenge longueur longitud largo lunghezza comprimento lengte längd lengde længde
  pituus długość délka длина 长度 長さ dur runtime playtime hrs mins seconds zeit spielzeit laufzeit stunden minuten durée temps
  heures duración tiempo horas durata duração duur czas длительность время 時間 时长 filesize tamanho dimensione grootte rozmiar
  размер fppg ppg fpts prio priorität priorité prioridad prioridade priorità prioriteit prioritet priorytet приоритет 优先级
  優先度 moscow`);
export const NAMES =
  words(`name names item items title label description product project article object task player
  feature nickname bezeichnung artikel gegenstand nom objet nombre artículo nome naam nazwa название 名称 名前 이름`);

export const MINIMA = words(
  'min minimum min_copies min_quantity min_qty minimum_quantity at_least must_take',
);
export const COPIES =
  words(`max maximum max_copies max_quantity max_qty maximum_quantity at_most quantity qty copies
  stock in_stock quantity_available available_quantity anzahl menge stückzahl quantité cantidad quantità aantal`);
/** These count copies only if their cells are whole numbers, and another column can be the weight. */
export const OTHER_COPIES =
  words(`piece pieces pcs pc count units qnty quant quan qtty quantities available avail
  on_hand inventory how_many no_off no_of_items number_of_items num_items q_ty supply amount_available
  amount_in_stock owned demand needed required ordered bedarf stück stk anz stueck qté nb pièces cant unidades uds piezas quantidade qtd qtde
  peças qtà pezzi stuks antal antall kpl ilość szt sztuk počet ks množství darab db adet количество кол_во шт
  кількість 数量 個数 本数 수량`);
export const GROUPS = words('group gruppe groupe grupo gruppo groep grupa');
/** Headings that say by themselves that a group is a choice. */
export const CHOICES = words(
  'one_of choice_group option_group exclusive_group alternative_group choose_one pick_one',
);
export const MUSTS =
  words(`must must_take must_have must_do must_include must_fund must_bring must_pack must_buy must_ship is_required is_mandatory
  is_essential always_include pick picked required mandatory compulsory
  essential force forced force_include lock locked committed pflicht muss gesetzt obligatoire obligatorio obrigatório
  obbligatorio verplicht obowiązkowy обязательно 必须 必須`);
export const NEEDS =
  words(`needs need requires require required depends depends_on dependent_on dependency dependencies
  deps prerequisite prerequisites prereq prereqs pre_requisite pre_requisites predecessor predecessors blocked_by
  only_with benötigt braucht voraussetzung voraussetzungen abhängig_von abhängigkeit abhängigkeiten setzt_voraus
  vorgänger nécessite requiert dépend_de prérequis dépendances requiere depende_de dependencias requisitos requer
  richiede dipende_da vereist afhankelijk_van wymaga zależy_od требует зависит_от 依赖 前提`);
export const EXCLUDES =
  words(`excludes exclude exclusions exclusive_with mutually_exclusive mutually_exclusive_with
  alternative alternatives alternative_to conflict conflicts conflicts_with incompatible incompatible_with not_with
  instead_of cannot_be_combined_with cannot_combine_with can_t_combine_with not_together_with excluded_by
  clashes_with schließt_aus ausschluss nicht_mit alternativen alternative_zu unvereinbar_mit exclut
  incompatible_avec excluye incompatible_con alternativa alternativas exclui esclude sluit_uit wyklucza исключает 互斥`);
export const MATERIALS =
  words(`material materials stock stock_type species wood timber lumber profile section werkstoff
  holzart profil querschnitt matériau matière essence materiale materiaal materiał материал 材料 材質`);
export const POSITIONS = words(
  'position positions pos roster_position posición posição poste ruolo positie pozycja позиция',
);

export const WIDTHS = words('width breite largeur ancho larghezza largura breedte szerokość ширина');
/** They describe an item, and are never taken for its value unasked. */
export const DESCRIPTIONS =
  words(`width height depth thickness diameter dia angle breite höhe dicke stärke largeur
  hauteur épaisseur ancho alto espesor files folders dirs subdirs bpm bitrate age`);
export const NOTES =
  words(`note notes comment comments remark remarks memo notiz notizen bemerkung bemerkungen
  anmerkung kommentar remarque remarques commentaire notas comentarios observaciones opmerking uwagi примечание 备注 備考`);
export const CAPACITIES =
  words(`capacity budget limit target max_weight maximum_weight weight_limit total_budget
  knapsack_capacity kapazität capacité capacidad stock_length time_limit time_available available_time`);
export const TOTALS =
  words(`total totals subtotal subtotals sum summe gesamt gesamtsumme insgesamt zwischensumme totale
  totaal subtotaal totalt somme suma summa razem celkem yhteensä итого всего 合计 合計 小计 小計 합계`);
export const LABELS = words('id no nr num number index idx rank row code sku year date taken');
/** Labels too, but only as a whole heading: "Account value" is an amount. */
export const CODES =
  words(`pos lfd line seq class account acct ref reference zip postcode phone ean isbn upc barcode dept department
  cost_center cost_centre konto kostenstelle beleg blz plz iban jahr année año anno ano rok год datum fecha
  código codice numéro nummer released`);

/** Over whole numbers these head codes, and over others amounts. */
export const DOCUMENTS = words(
  'invoice inv bill order po check cheque receipt voucher rechnung facture factura fattura factuur',
);
/** Beside a weight, these may count copies. */
export const VAGUE_COPIES = words('amount number num no n nombre limit times');

/** The two sides of a statement, as headings and as flags. */
export const DEBITS =
  words(`debit debits debet debited dr dbit withdrawal withdrawals withdrawn paid_out money_out out outflow
  outgoing expense expenses spent payment payments charge charges purchase soll belastung lastschrift ausgang ausgabe ausgaben
  débit débito debe cargo cargos retiro dare addebito addebiti uscite af uttag obciążenia wydatki дебет расход 借方 支出 出金`);
export const CREDITS =
  words(`credit credits kredit credited cr crdt deposit deposits paid_in money_in in inflow incoming income
  received receipt receipts refund haben gutschrift eingang einnahme einnahmen crédit crédito haber abono abonos ingreso avere
  accredito accrediti entrate bij insättning uznania wpływy кредит приход 贷方 貸方 收入 入金`);
