// Random kernels in the language that the SIMD compiler takes. They draw on a few names, so that these often hide each other.
import { eachBar } from './kernels.ts';

export const FORMULAS = `
  const blend = (a, b, p) => (a === b ? a : p * a + (1 - p) * b);
  const spread = (x, a) => { const b = blend(x, a, 0.25); const c = b * b; return b > 0 ? c : blend(c, b, x) - c; };
  const beats = (a, b, q) => (q > 0 ? a >= b : a > b);`;

const NAMES = ['a', 'b', 'c', 'at', 'bar'];

/** The body of a `run` method. A scope maps each name to `number`, `condition`, `counter`, or `fixed` for a constant. */
export function randomBody(random, lanes) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const anyOf = (...makers) => pick(makers.filter(Boolean))();
  const namesOf = (scope, ...kinds) => Object.keys(scope).filter((name) => kinds.includes(scope[name]));
  const isRecursive = lanes === 'calls';

  function leaf(scope) {
    const [variables, counters] = [namesOf(scope, 'number', 'fixed'), namesOf(scope, 'counter')];
    const index = () => pick(['i', 'i', 'i - 1', 'i - 2 * 2', isRecursive ? 'i - (3 - 1)' : 'i - span + 1']);
    return anyOf(
      () => pick(['0', '1', '(-0)', '(-1)', '0.1', '3', '(2 / 3)', '1e21', 'p', 'q']),
      () => `${pick(['x', 'y'])}[${index()}]`,
      () => `${pick(['x', 'y'])}[i]`,
      isRecursive && (() => `out[i - ${pick([1, 2])}]`),
      variables.length && (() => pick(variables)),
      variables.length && (() => pick(variables)),
      counters.length && (() => `x[i - ${pick(counters)}]`),
    );
  }

  function number(scope, depth) {
    if (depth <= 0) return leaf(scope);
    const [a, b] = [number(scope, depth - 1), number(scope, depth - pick([1, 2]))];
    return anyOf(
      () => `(${a} ${pick([...'+-*/'])} ${b})`,
      () => `(${a} ${pick([...'+-'])} ${b} * ${pick(['p', 'q'])})`,
      () => `${pick(['- ', 'Math.abs', 'Math.sqrt', 'Math.floor', 'Math.ceil', 'Math.trunc'])}(${a})`,
      () => `${pick(['Math.min', 'Math.max', 'spread'])}(${a}, ${b})`,
      () => `blend(${a}, ${b}, ${leaf(scope)})`,
      () => `(${a} ${pick(['<', '>', '>='])} ${b} ? ${pick([`${a} : ${b}`, `${b} : ${a}`])})`,
      () => `(${condition(scope, depth - 1)} ? ${pick([`${a} : ${b}`, `${a} : 0`, `0 : ${b}`, `${a} : -0`])})`,
    );
  }

  function condition(scope, depth) {
    const [held, inner] = [namesOf(scope, 'condition'), () => condition(scope, depth - 1)];
    return anyOf(
      () => `${number(scope, depth)} ${pick(['<', '<=', '>', '>=', '===', '!=='])} ${leaf(scope)}`,
      () => `${pick(['p', 'q'])} > 0`,
      () => `beats(${leaf(scope)}, ${leaf(scope)}, ${pick(['q', 'y[i]'])})`,
      held.length && (() => pick(held)),
      depth > 0 && (() => `(${inner()} ${pick(['&&', '||'])} ${inner()})`),
      depth > 0 && (() => `(${inner()} ? ${inner()} : ${inner()})`),
    );
  }

  function statement(scope, depth) {
    const [conditions, counter] = [namesOf(scope, 'condition'), pick(NAMES)];
    const loop = () => `for (let ${counter} = ${pick([0, 1])}; ${counter} < ${pick([1, 3, 'span'])}; ${counter}++)`;
    return anyOf(
      () => `${pick(namesOf(scope, 'number'))} ${pick(['=', '+=', '-=', '*=', '/='])} ${number(scope, 2)};`,
      () => `total += ${number(scope, 2)};`,
      conditions.length && (() => `${pick(conditions)} = ${condition(scope, 1)};`),
      depth > 0 && (() => `{ ${block(scope, depth - 1)} }`),
      depth > 0 && !isRecursive && (() => `${loop()} { ${block({ ...scope, [counter]: 'counter' }, depth - 1)} }`),
    );
  }

  function block(outer, depth) {
    const own = NAMES.filter(() => random() < 0.3);
    const scope = Object.fromEntries(Object.entries(outer).filter(([name]) => !own.includes(name)));
    const lines = own.map((name) => {
      const kind = pick(['number', 'fixed', 'condition']);
      const value = kind === 'condition' ? condition(scope, 1) : number(scope, 1);
      scope[name] = kind;
      return `${kind === 'fixed' ? 'const' : 'let'} ${name} = ${value};`;
    });
    return [...lines, statement(scope, depth), statement(scope, depth), `total -= ${leaf(scope)};`].join('\n');
  }

  // A NaN or an infinity would stay in a recursion for good, and hide whatever comes after.
  const bounded = 'Math.abs(total) < 1000 ? total : x[i]';
  const inside = block({ total: 'number', a: 'fixed' }, 2);
  if (!isRecursive) return `const a = p - 0.5; ${eachBar(`let total = y[i]; { ${inside} } out[i] = total;`)}`;
  const step = eachBar(`{ ${inside} } total = ${bounded}; out[i] = total; total = out[i] * 0.5;`);
  return `const a = p - 0.5; let total = kept[from - 1]; ${step} kept[to - 1] = total;`;
}
