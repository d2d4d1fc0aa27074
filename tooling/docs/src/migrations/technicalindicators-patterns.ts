/** Their pattern, the nearest of Windrow's, the signal that stands for it, and how their rule differs, if it does. */
export type PatternRow = [theirs: string, ours: string, signal: 100 | -100, difference?: string];

const ANY_SIZE = 'It does not test the sizes of the bodies.';
const FIXED_DOJI = 'Its doji has a body within 0.1% of the price.';
const STICK = 'It wants one colour, takes a body of up to twice the shadow, and ignores the candles before.';
const FIXED_SHADOWS = 'It takes shadows within 0.1% of the price, and a body of any size.';
const HARAMI = 'It does not test the sizes of the bodies, and wants the second high below the first.';
const ANY_COLOUR = 'It takes a body of any size, and of either colour.';
const STAR = 'It wants gaps beyond the shadows of the middle candle, and a close past the middle of the first body.';
const AFTER_TREND = 'It wants a trend in the closes before, and has looser rules for the shape.';
const CONFIRMED = `${AFTER_TREND} It reports a bar later, if that bar confirms it.`;
const TWEEZERS = 'It wants a trend in the closes before and exactly equal prices, but takes any colours.';

export const PATTERNS: PatternRow[] = [
  ['abandonedbaby', 'abandonedBaby', 100, `${FIXED_DOJI} The last candle must stay below the first open.`],
  ['bearishengulfingpattern', 'engulfing', -100, 'It does not count a first candle that closes where it opened.'],
  ['bearishhammerstick', 'hammer', 100, STICK],
  ['bearishharami', 'harami', -100, HARAMI],
  ['bearishharamicross', 'haramiCross', -100, FIXED_DOJI],
  ['bearishinvertedhammerstick', 'invertedHammer', 100, STICK],
  ['bearishmarubozu', 'marubozu', -100, FIXED_SHADOWS],
  ['bearishspinningtop', 'spinningTop', -100, ANY_COLOUR],
  ['bullishengulfingpattern', 'engulfing', 100],
  ['bullishhammerstick', 'hammer', 100, STICK],
  ['bullishharami', 'harami', 100, HARAMI],
  ['bullishharamicross', 'haramiCross', 100, FIXED_DOJI],
  ['bullishinvertedhammerstick', 'invertedHammer', 100, STICK],
  ['bullishmarubozu', 'marubozu', 100, FIXED_SHADOWS],
  ['bullishspinningtop', 'spinningTop', 100, ANY_COLOUR],
  ['darkcloudcover', 'darkCloudCover', -100, ANY_SIZE],
  ['doji', 'doji', 100, `${FIXED_DOJI} It leaves out dragonflies and gravestones.`],
  ['downsidetasukigap', 'tasukiGap', -100, `${ANY_SIZE} It wants a gap between the shadows.`],
  ['dragonflydoji', 'dragonflyDoji', 100, FIXED_DOJI],
  ['eveningdojistar', 'eveningDojiStar', -100, `${FIXED_DOJI} ${STAR}`],
  ['eveningstar', 'eveningStar', -100, `${ANY_SIZE} ${STAR}`],
  ['gravestonedoji', 'gravestoneDoji', 100, FIXED_DOJI],
  ['hammerpattern', 'hammer', 100, CONFIRMED],
  ['hammerpatternunconfirmed', 'hammer', 100, AFTER_TREND],
  ['hangingman', 'hangingMan', -100, CONFIRMED],
  ['hangingmanunconfirmed', 'hangingMan', -100, AFTER_TREND],
  ['morningdojistar', 'morningDojiStar', 100, `${FIXED_DOJI} ${STAR}`],
  ['morningstar', 'morningStar', 100, `${ANY_SIZE} ${STAR}`],
  ['piercingline', 'piercing', 100, ANY_SIZE],
  ['shootingstar', 'shootingStar', -100, CONFIRMED],
  ['shootingstarunconfirmed', 'shootingStar', -100, AFTER_TREND],
  ['threeblackcrows', 'threeBlackCrows', -100, 'It does not test the sizes of the shadows.'],
  ['threewhitesoldiers', 'threeWhiteSoldiers', 100, 'It does not test the sizes of the bodies or shadows.'],
  ['tweezerbottom', 'tweezers', 100, TWEEZERS],
  ['tweezertop', 'tweezers', -100, TWEEZERS],
];
