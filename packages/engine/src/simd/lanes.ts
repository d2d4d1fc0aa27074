import type { Call, Frame } from './frames.ts';

// Fills in the names in a kernel's code. Lanes never meet, so every result goes through the operations of the scalar
// code in their order, and has its bits.

export const NAME = /\{(\W?)(\w+)@?(\w*)\}/g;

/** Replaces each `[x? yes : no]`, innermost first. */
export function decide(code: string, choose: (param: string, yes: string, no: string) => string): string {
  const decided = code.replace(/\[(\w+)\? ([^[\]]*) : ([^[\]]*)\]/g, (_, param, yes, no) => choose(param, yes, no));
  return decided === code ? code : decide(decided, choose);
}

/** Leaves out what the parameters make needless. `x * 1` is exactly `x`, and `x + y * -1` is exactly `x - y`. */
export const simplified = (code: string, params: Call['params']) =>
  decide(code, (name, yes, no) => (params[name] > 0 ? yes : no))
    .replace(/\{(\w+)\} f64x2.mul/g, (whole, name) => (params[name] === 1 ? '' : whole))
    .replace(/\{(\w+)\} f64x2.mul f64x2.add/g, (whole, name) => (params[name] === -1 ? 'f64x2.sub' : whole));

/** A part of a call for two neighbouring bars, `shift` bytes into the turn. `place` tells its locals from others. */
export const acrossBars = (frame: Frame, call: Call, part: number, place: number, shift: number): string =>
  simplified(call.parts[part], call.params).replace(NAME, (_, sign, name, counter) => {
    if (name in call.params) return `${frame.param(call, name)} ${sign ? '' : 'f64x2.splat'}`;
    // Vectors that are done in one piece can share their variables.
    const variable = `~${name}.${place}.${call.parts.length > 1 ? shift : 0}`;
    if (!(name in call.addresses)) return `${sign ? 'set' : 'get'} ${variable}`;

    const [address, offset] = frame.address(call, name, counter || 'i');
    const element = `~${call.addresses[name] + shift}.${place}`;
    const isHeld = frame.held.has(element) && (!counter || counter === 'i');
    if (!counter) frame.held.add(element);
    if (!sign)
      return isHeld ? `get ${element}` : `${address} v128.load ${offset + shift} ${counter ? '' : `tee ${element}`}`;
    const store = `${address} get ${element} v128.store ${offset + shift}`;
    return `set ${element} ${call.unstored.includes(name) ? '' : store}`;
  });

/** A part of one or two calls of a recursive kernel, for the bar at `$bar`. If known, that is `shift` past `$i`. */
export function acrossCalls(frame: Frame, pair: Call[], part: number, place: string, shift?: number): string {
  const [first, second = first] = pair;
  return first.parts[part].replace(NAME, (_, sign, name, counter) => {
    if (name in first.params) {
      const inBoth = `${frame.param(first, name)} f64x2.splat`;
      return Object.is(first.params[name], second.params[name])
        ? inBoth
        : `${inBoth} ${frame.param(second, name)} f64x2.replace_lane 1`;
    }
    if (!(name in first.addresses)) return `${sign ? 'set' : 'get'} ~${name}.${place}`;

    const [base, at] = counter === 'bar' && shift !== undefined ? ['i', shift] : [counter, 0];
    const [low, lowOffset] = frame.address(first, name, base);
    const [high, highOffset] = frame.address(second, name, base);
    if (sign) {
      const secondStore = pair.length > 1 ? `${high} get ~stored v128.store64_lane ${highOffset + at} 1` : '';
      return `set ~stored ${low} get ~stored f64x2.extract_lane 0 f64.store ${lowOffset + at} ${secondStore}`;
    }
    if (first.addresses[name] === second.addresses[name]) return `${low} v128.load64_splat ${lowOffset + at}`;
    return `${high} ${low} v128.load64_zero ${lowOffset + at} v128.load64_lane ${highOffset + at} 1`;
  });
}
