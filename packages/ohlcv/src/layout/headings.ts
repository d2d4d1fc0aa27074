import { FIELDS, type Field } from '../bars.ts';

/** What a heading stands for. A lower rank is a surer match; `qualifier` holds its other words, as `bid` in `Bid Close`. */
export interface Meaning {
  field: Field;
  rank: number;
  qualifier: string;
}

/** Whole headings, without case, accents or punctuation: for each field the sure names, then the weaker ones. */
const NAMES: Record<Field, [sure: string, weak: string]> = {
  time: [
    'date time datetime timestamp unix epoch opentime timeopen starttime t ts dt datum data fecha zeit tarih дата 日期 日付 날짜',
    'day week month year period start begin closetime timeclose endtime tradedate',
  ],
  timeOfDay: ['timeofday uhrzeit heure hora ora время 时间 時間 時刻', 'hour'],
  open: [
    'open o opening eroffnung eroffnungskurs erster ouverture ouv apertura abertura otwarcie открытие откр 开盘 开盘价 始値 시가',
    'first',
  ],
  high: [
    'high h hoch hochstkurs tageshoch haut plushaut maximo maxima massimo najwyzszy максимум макс 最高 最高价 高値 고가',
    'max maximum highest hi',
  ],
  low: [
    'low l tief tiefstkurs tagestief bas plusbas minimo minima najnizszy минимум мин 最低 最低价 安値 저가',
    'min minimum lowest lo',
  ],
  close: [
    'close c closing closelast schluss schlusskurs cloture fermeture cierre chiusura fechamento zamkniecie закрытие 收盘 收盘价 終値 종가',
    'last price lasttrade ltp settle settlement kurs zuletzt letzter dernier ultimo cours precio prezzo preco цена',
  ],
  volume: [
    'volume vol v basevolume realvolume volumefrom volumen wolumen volumi stucke объем 成交量 出来高 거래량',
    'tickvol tickvolume qty quantity size shares sharestraded totaltradedquantity',
  ],
  symbol: ['symbol ticker sym pair instrument', 'code tscode stock security asset coin contract isin name'],
};

/** Words that name a field even among others, as in `AAPL.Close` and `4. close`. */
const KEYWORDS: [field: Field, keyword: RegExp, strength?: 'weak'][] = [
  ['time', /^(date|time|timestamp|datetime)$/],
  ['volume', /^(volume|vol)$/],
  ['open', /^open$/],
  ['high', /^high$/],
  ['low', /^low$/],
  ['close', /^(close|adjclose)$/],
  ['close', /^(price|last)$/, 'weak'],
  ['time', /^(start|ts|epoch|unix)$/, 'weak'],
];

/** Words that make a heading something derived or foreign to the bar, as in `Volume MA` and `Open Interest`. */
const DECOY =
  /^(prev|previous|pre|change|chg|pct|percent|return|ma|sma|ema|avg|average|interest|int|quote|taker|buy|sell|52|52w|week|wk|year|ytd|expiry|expiration|ex|zone|frame|implied|band|ratio|lag|diff)$/;
const FILLER = /^(price|px|\d)$/;

function wordsOf(heading: string): string[] {
  const plain = heading
    .slice(0, 100)
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize();
  const spaced = plain.replace(/([a-z])([A-Z])/g, '$1 $2').replaceAll('%', ' pct ');
  return spaced.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

function exactMeaning(words: string[]): Meaning | undefined {
  const name = ` ${words.join('')} `;
  for (const field of FIELDS) {
    const rank = NAMES[field].findIndex((names) => ` ${names} `.includes(name));
    if (rank >= 0) return { field, rank: rank * 2, qualifier: '' };
  }
  return undefined;
}

/** Ranks: 0 a sure name, 1 a keyword among other words, 2 a weak name, 3 an adjusted value, 4 a weak keyword. */
export function meaningOf(heading: string): Meaning | undefined {
  const all = wordsOf(heading);
  const words = all.filter((word) => !FILLER.test(word));
  const exact = exactMeaning(all) ?? exactMeaning(words);
  if (exact || all.some((word) => DECOY.test(word))) return exact;
  for (const [field, keyword, strength] of KEYWORDS) {
    const word = all.find((candidate) => keyword.test(candidate));
    if (!word) continue;
    const adjusted = all.some((other) => other.startsWith('adj'));
    const rank = strength === 'weak' ? 4 : adjusted ? 3 : 1;
    return { field, rank, qualifier: words.filter((other) => other !== word).join(' ') };
  }
  // A nested JSON key such as mid.c, or a heading with its unit such as Kurs (EUR).
  const [, group, key] = /^(.+)\.(\w)$/.exec(heading) ?? [];
  const inner = exactMeaning(key ? [key.toLowerCase()] : wordsOf(heading.slice(0, 100).replace(/[([].*/, '')));
  return inner && { ...inner, rank: inner.rank + 1, qualifier: group ?? '' };
}
