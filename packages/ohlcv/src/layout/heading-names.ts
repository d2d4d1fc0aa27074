import type { Field } from '../bars.ts';

/**
 * Whole headings, in lower case and without blanks or punctuation: for each field the sure names, then the weaker ones.
 * A name without accents matches with any. One with accents needs them, as its bare form is another word.
 */
export const NAMES: Record<Field, [sure: string, weak: string]> = {
  time: [
    `date time datetime timestamp unix epoch opentime timeopen starttime t ts dt datum data fecha zeit tarih дата 日期 日付
     날짜`,
    `day week month year period start begin closetime timeclose endtime tradedate dato paivamaara paiva ngay tanggal tarikh
     ημερομηνια תאריך تاريخ التاريخ วันที่ วันเดือนปี तारीख दिनांक 交易日期 交易日 年月日 日時 일자 일시`,
  ],
  timeOfDay: ['timeofday uhrzeit heure hora ora время 时间 時間 時刻', 'hour'],
  open: [
    `open o opening eroffnung eroffnungskurs erster ouverture ouv apertura abertura otwarcie otwarcia открытие открытия
     откр openingskoers oppen oppning oppningskurs abning apning avaus alkukurssi nyito acilis mở mocua pembukaan buka
     ανοιγμα פתיחה افتتاح الافتتاح เปิด ราคาเปิด खुला 开盘 開盤 開市 始値 시가 오픈`,
    'first premier primo',
  ],
  high: [
    `high h hoch hochstkurs tageshoch haut plushaut maximo maxima massimo najwyzszy максимум макс hoog hoogste högst högsta
     høj høy hoyeste ylin yuksek enyuksek cao caonhat tertinggi tinggi υψηλο גבוה أعلى الأعلى สูงสุด ราคาสูงสุด उच्च 最高 高
     高値 고가`,
    'max maximum highest hi maks maksimum maksymalny maxim hochst',
  ],
  low: [
    `low l tief tiefstkurs tagestief bas plusbas minimo minima najnizszy минимум мин laag laagste lägst lägsta lav laveste
     alin dusuk endusuk thap thapnhat terendah rendah χαμηλο נמוך أدنى الأدنى ต่ำสุด ราคาต่ำสุด निम्न 最低 低 安値 저가`,
    'min minimum lowest lo minimalny minim tiefst',
  ],
  close: [
    `close c closing closelast schluss schlusskurs schlusspreis cloture fermeture cierre chiusura fechamento fecho zamkniecie zamkniecia
     закрытие закрытия slotkoers slutkurs stangning stangningskurs lukkekurs sluttkurs paatoskurssi zaro kapanis dongcua
     penutupan tutup κλεισιμο נעילה اغلاق إغلاق الإغلاق ปิด ราคาปิด 收盘 收盤 收市 終値 종가`,
    `last price lasttrade ltp settle settlement kurs zuletzt letzter dernier ultimo cours precio prezzo preco цена laatste
     senaste seneste siste viimeisin ostatnio simdi son lancuoi terakhir harga τελευταια שער اخرسعر آخرسعر ล่าสุด
     क़ीमत कीमत 最新 現在値 현재가`,
  ],
  adjustedClose: [
    `adjusted adjcloseprice cierreajustado fechamentoajustado clotureajustee chiusuraaggiustata bereinigterschlusskurs
     終値調整値 調整後終値 复权收盘 后复权收盘 前复权收盘 還原收盤 수정종가`,
    '',
  ],
  volume: [
    `volume vol v basevolume realvolume volumefrom volumen wolumen volumi stucke stuecke объем 成交量 出来高 거래량`,
    `tickvol tickvolume qty quantity size shares sharestraded totaltradedquantity stuck stueck stuckzahl stk titres quantite
     quantita quantidade cantidad titulos volym volum volyymi vaihto wol hacim hac kl khoiluong обьем ογκος נפח מחזור الحجم حجم
     ปริมาณ मात्रा वॉल्यूम 交易量 成交股數 成交股数 成交數量 成交数量 売買高`,
  ],
  symbol: [
    'symbol ticker sym pair instrument tckrsymb tickersymbol tradingsymbol',
    `code tscode stock security asset coin contract isin name symbole simbolo secid тикер 股票代码 证券代码 證券代號 銘柄コード
     종목코드`,
  ],
};

/** Words that name a field even among others, as in `AAPL.Close` and `4. close`. */
export const KEYWORDS: [field: Field, keyword: RegExp][] = [
  ['time', /^(date|time|timestamp|datetime)$/],
  ['volume', /^(volume|vol)$/],
  ['open', /^open$/],
  ['high', /^high$/],
  ['low', /^low$/],
  ['close', /^(close|adjclose|adjusted)$/],
];
export const WEAK_KEYWORDS: typeof KEYWORDS = [
  ['close', /^(price|last)$/],
  ['time', /^(start|ts|epoch|unix)$/],
];

/** Words that make a heading something derived or foreign to the bar, as in `Volume MA` and `Open Interest`. */
export const DECOY =
  /^(prev|previous|prvs|pre|change|chg|pct|percent|return|ma|sma|ema|avg|average|interest|int|quote|taker|buy|sell|52|52w|week|wk|year|ytd|expiry|expiration|ex|zone|frame|implied|band|ratio|lag|diff)$/;

/** Words after which `last` and `price` name no price, as in `lastUpdated`. */
export const NO_PRICE = /^(updated?|refreshed|modified|id|size|qty|quantity)$/;

/** Words that name what often stands beside a bar, so that such a column is never taken for a nameless part of one. */
export const BESIDE_A_BAR =
  /^(bid|ask|mid|spread|upper|lower|middle|bb.?|[a-z]?[sewh]?ma\d*|v?wap|rsi\d*|atr\d*|macd|signal|stop|target|pivot|[rs]\d|turnover|value|amount|trades|count|transactions|oi|cap|dividends?|splits?|deliv(erable)?|id|no|index|unnamed)$/;

/** Words that add nothing to a name, as in `Total Traded Quantity` and `Precio de cierre`. */
export const EMPTY_WORD =
  /^(price|pric|prc|pr|px|no|number|of|total|ttl|tot|traded|trad|tradg|trd|acc|acml|tdd|stck|official|preis|precio|prezzo|preco|prix|cours|kurs|koers|цена|gia|harga|fiyati|سعر|שער|de|di|d|\d)$/;

/** Abbreviations of single words, or of a word that has run together with `price`. */
export const ABBREVIATIONS: [abbreviation: RegExp, word: string][] = [
  [/^(opn|opng|(open|opn|op?)(price|pric|prc|pr|px))$/, 'open'],
  [/^(hgh|(high|hgh|hg|hi)(price|pric|prc|pr|px))$/, 'high'],
  [/^(lw|(low|lw|lo)(price|pric|prc|pr|px))$/, 'low'],
  [/^(cls|clsg|(close|closing|cls|cl)(price|pric|prc|pr|px))$/, 'close'],
  [/^(vlm|volm|(total|tot)?(traded|trade|trd)?(volume|vol))$/, 'volume'],
  [/^(shrs?|(noof|total|tot)(traded|trd)?(shares|qty|quantity)|qnty|contracts|lots)$/, 'quantity'],
];
