// Fills in the names in a kernel's code. Lanes never meet, so every result goes through the operations of the scalar
// code in their order, and has its bits.

/** One use of a kernel. */
export interface Call {
  /**
   * Its code for one vector, as the build compiled it. `{x}` reads and `{=x}` writes a column, a parameter or a variable;
   * `{x@k}` is a column at the counter `$k`; `{%x}` is a parameter as a plain double; `[x? yes : no]` is one side or
   * the other, by whether a parameter is above 0.
   */
  parts: string[];
  isRecursive: boolean;
  addresses: Record<string, number>;
  params: Record<string, number>;
  /** Outputs that only the calls of its own section read. They stay in registers. */
  unstored: string[];
}

/** The function that is being linked. */
export class Frame {
  readonly args = new Map<string, number>();
  /** The elements that have been loaded or computed on this turn. */
  readonly held = new Set<string>();
  private readonly calls: Call[] = [];

  param(call: Call, name: string): string {
    if (!this.calls.includes(call)) this.calls.push(call);
    return this.argument(`%${name}.${this.calls.indexOf(call)}`, call.params[name]);
  }

  address({ addresses }: Call, name: string, counter: string): string {
    return `${this.argument(`&${addresses[name]}`, addresses[name])} get $${counter} i32.add`;
  }

  private argument(local: string, value: number): string {
    this.args.set(local, value);
    return `get ${local}`;
  }
}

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

/** A part of a call for two neighbouring bars, `offset` bytes into the turn. `place` tells its locals from others. */
export const acrossBars = (frame: Frame, call: Call, part: number, place: string, offset: number): string =>
  simplified(call.parts[part], call.params).replace(NAME, (_, sign, name, counter) => {
    if (name in call.params) return `${frame.param(call, name)} ${sign ? '' : 'f64x2.splat'}`;
    const local = `~${call.addresses[name] ?? name}.${place}`;
    if (!(name in call.addresses)) return `${sign ? 'set' : 'get'} ${local}`;
    const address = () => frame.address(call, name, counter || 'i');
    const isHeld = frame.held.has(`${local}.${offset}`) && (!counter || counter === 'i');
    if (!counter) frame.held.add(`${local}.${offset}`);
    if (!sign) return isHeld ? `get ${local}` : `${address()} v128.load ${offset} ${counter ? '' : `tee ${local}`}`;
    return call.unstored.includes(name)
      ? `set ${local}`
      : `set ${local} ${address()} get ${local} v128.store ${offset}`;
  });

/** A part of one or two calls of a recursive kernel, for the bar at `$bar`. If known, that is `offset` past `$i`. */
export function acrossCalls(frame: Frame, pair: Call[], part: number, place: string, offset?: number): string {
  const [first, second = first] = pair;
  return first.parts[part].replace(NAME, (_, sign, name, counter) => {
    if (name in first.params) {
      const inBoth = `${frame.param(first, name)} f64x2.splat`;
      return Object.is(first.params[name], second.params[name])
        ? inBoth
        : `${inBoth} ${frame.param(second, name)} f64x2.replace_lane 1`;
    }
    if (!(name in first.addresses)) return `${sign ? 'set' : 'get'} ~${name}.${place}`;
    const [base, at] = counter === 'bar' && offset !== undefined ? ['i', offset] : [counter, 0];
    const [low, high] = [first, second].map((call) => frame.address(call, name, base));
    const stores = pair.map((_, lane) => `${lane ? high : low} get ~stored v128.store64_lane ${at} ${lane}`);
    if (sign) return `set ~stored ${stores.join(' ')}`;
    if (low === high) return `${low} v128.load64_splat ${at}`;
    return `${high} ${low} v128.load64_zero ${at} v128.load64_lane ${at} 1`;
  });
}
