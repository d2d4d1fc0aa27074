import { defineKernel } from '@windrow/engine';

/** The latest pivot that a turn has confirmed. Until the first turn `direction` is 0, and either extreme may become one. */
export const confirmedSwings = defineKernel({
  name: 'zigZag',
  inputs: ['high', 'low'],
  outputs: ['turn', 'pivot', 'age'],
  params: ['share', 'minBars'],
  state: { direction: 1, top: 1, topAge: 1, bottom: 1, bottomAge: 1, pivot: 1, age: 1 },
  start({ high, low, turn, pivot, age, direction, top, topAge, bottom, bottomAge }, _, i) {
    top[i] = high[i];
    bottom[i] = low[i];
    turn[i] = direction[i] = topAge[i] = bottomAge[i] = 0;
    pivot[i] = age[i] = NaN;
  },
  run({ high, low, turn, pivot, age, direction, top, topAge, bottom, bottomAge }, { share, minBars }, from, to) {
    for (let i = from; i < to; i++) {
      const peak = top[i - 1];
      const trough = bottom[i - 1];
      const isHigher = high[i] > peak;
      const isLower = low[i] < trough;
      const mayTurnDown = direction[i - 1] >= 0 && !isHigher && topAge[i - 1] + 1 >= minBars;
      const mayTurnUp = direction[i - 1] <= 0 && !isLower && bottomAge[i - 1] + 1 >= minBars;
      const turnsDown = mayTurnDown && peak - low[i] > Math.abs(peak) * share;
      const turnsUp = !turnsDown && mayTurnUp && high[i] - trough > Math.abs(trough) * share;
      turn[i] = turnsDown ? -1 : turnsUp ? 1 : 0;
      direction[i] = turn[i] || direction[i - 1];
      pivot[i] = turnsDown ? peak : turnsUp ? trough : pivot[i - 1];
      age[i] = (turnsDown ? topAge[i - 1] : turnsUp ? bottomAge[i - 1] : age[i - 1]) + 1;
      top[i] = isHigher || turnsUp ? high[i] : peak;
      topAge[i] = isHigher || turnsUp ? 0 : topAge[i - 1] + 1;
      bottom[i] = isLower || turnsDown ? low[i] : trough;
      bottomAge[i] = isLower || turnsDown ? 0 : bottomAge[i - 1] + 1;
    }
  },
});

/** The extreme of the swing that is under way. It starts downward, and a bar that could turn or extend it turns it. */
export const openSwing = defineKernel({
  name: 'openSwing',
  inputs: ['high', 'low'],
  outputs: ['turn', 'pivot', 'age'],
  params: ['share', 'minBars'],
  state: { direction: 1, pivot: 1, age: 1 },
  start({ low, turn, pivot, age, direction }, _, i) {
    direction[i] = -1;
    pivot[i] = low[i];
    turn[i] = age[i] = 0;
  },
  run({ high, low, turn, pivot, age, direction }, { share, minBars }, from, to) {
    for (let i = from; i < to; i++) {
      const extreme = pivot[i - 1];
      const isUp = direction[i - 1] > 0;
      // The share is of the extreme's size, so that a turn needs a move in the right direction below 0 as well.
      const outward = extreme < 0 ? -share : share;
      const isFarEnough = isUp ? low[i] <= extreme * (1 - outward) : high[i] >= extreme * (1 + outward);
      const isAway = isUp ? low[i] < extreme : high[i] > extreme;
      const turns = isAway && isFarEnough && age[i - 1] + 1 >= minBars;
      const moves = turns || (isUp ? high[i] >= extreme : low[i] <= extreme);
      direction[i] = turns ? -direction[i - 1] : direction[i - 1];
      turn[i] = turns ? direction[i] : 0;
      pivot[i] = moves ? (direction[i] > 0 ? high[i] : low[i]) : extreme;
      age[i] = moves ? 0 : age[i - 1] + 1;
    }
  },
});
