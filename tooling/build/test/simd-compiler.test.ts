import { describe, expect, test } from 'vitest';
import { transformSource } from '../transform-source.ts';
import { eachBar, indicatorsOf, kernel } from './kernels.ts';
import { expectSameAsPlain, expectValidModules } from './same-bits.ts';

const bars = (body) => kernel(eachBar(body));
const recursion = (body, before = '', after = '') => kernel(`${before} ${eachBar(body)} ${after}`, 'calls');

describe('gives the bits of JavaScript for', () => {
  const top = `
    import { twice as double } from './formulas.ts';
    const square = (v) => v * v;
    const sumOfSquares = (a, b) => square(a + 1) + square(b + 2) * square(a - b);`;
  const files = {
    'formulas.ts': 'const twice = (v) => v * 3; const doubled = (v) => v + v; export { doubled as twice };',
  };

  test.each([
    ['a constant that hides another', bars('const v = x[i]; { const v = y[i] * 2; } out[i] = v;')],
    ['a constant that hides a parameter', bars('let v = p; { const p = x[i]; v += p > 0 ? 1 : 2; } out[i] = v + p;')],
    ['a constant that hides a column', bars('const v = x[i]; { const x = 3; out[i] = v * x; }')],
    ['a constant named NaN', bars('const NaN = 4; out[i] = x[i] + NaN;')],
    [
      'a counter that hides another',
      bars(
        'let v = 0; for (let k = 0; k < 3; k++) { for (let k = 1; k < 3; k++) v += y[i - k]; v += x[i - k]; } out[i] = v;',
      ),
    ],
    ['a counter named at', bars('let v = 0; for (let at = 0; at < span; at++) v += x[i - at - 1]; out[i] = v;')],
    ['a loop within a block', bars('let v = 0; { for (let k = 0; k < 2; k++) v += x[i - k]; } out[i] = v + x[i];')],
    ['a load after a store', recursion('out[i] = x[i]; const v = out[(i)]; out[i] = v * 2; out[i] += out[i - 1] / 4;')],
    ['a copy of a variable that then changes', bars('let v = x[i]; const old = square(v); v += 1; out[i] = old - v;')],
    ['formulas within formulas', bars('out[i] = sumOfSquares(x[i] * 3, y[i] * 5) + square(x[i] - 7);')],
    ['a formula that is renamed on its way', bars('out[i] = double(x[i]) + y[i];')],
    ['a choice between conditions', bars('out[i] = (x[i] > 0 ? y[i] > 1 : y[i] < 0) ? x[i] : -0;')],
    [
      'numbers however they are written',
      bars('out[i] = x[i] * 0x10 + 1_000 + 1e+2 + 1 / -(0 * Infinity < 1 ? 1 : 2);'),
    ],
  ])('%s', async (title, source) => {
    const { compiled, plain } = await indicatorsOf([source], top, files);
    expectValidModules(1, () => expectSameAsPlain(compiled[0], plain[0], title, { alsoHot: false }));
  });
});

describe('refuses', () => {
  const compile = (source) => transformSource(source, 'example.ts');

  test('with the file, the line and the code', async () => {
    await expect(compile(bars('let n = x[i];\nout[i] = --n;'))).rejects.toThrow(
      'example.ts:6: a SIMD kernel cannot use `--n`',
    );
  });

  test.each(['+v', '~v', 'v++', 'v % 2', 'v ** 2', 'v & 1', '(v = 2)', '(v, 2)', "'1'", 'i', 'x', 'x.length', 'other'])(
    'the value %s',
    (value) => expect(compile(bars(`let v = x[i]; out[i] = ${value};`))).rejects.toThrow('cannot use'),
  );

  test.each(['Math.exp(v)', 'Math.max(v, v, v)', 'Math.max(...x)', 'toString(v)'])('the call %s', (call) =>
    expect(compile(bars(`const v = x[i]; out[i] = ${call};`))).rejects.toThrow('cannot use'),
  );

  test.each(['v + 1', 'v <= 1', 'v == 1', 'v %= 2', 'v ||= 1', 'var w = 1', 'const [w] = x', 'let w', 'if (v) v = 1'])(
    'the statement %s',
    (statement) => expect(compile(bars(`let v = x[i]; ${statement}; out[i] = v;`))).rejects.toThrow(statement),
  );

  test.each([
    [bars('out[i] = x[i] > 0;'), 'needs a number'],
    [bars('out[i] = (x[i] > 0) * 2;'), 'needs a number'],
    [bars('out[i] = -(x[i] > 0);'), 'needs a number'],
    [bars('out[i] = Math.abs(x[i] > 0);'), 'needs a number'],
    [bars('out[i] = (x[i] > 0) === (y[i] > 0) ? 1 : 2;'), 'needs a number'],
    [bars('out[i] = y[i] > 0 ? 2 : x[i] > 0;'), 'needs a number'],
    [bars('out[i] = x[i] ? 1 : 2;'), 'needs a condition'],
    [bars('out[i] = x[i] || 2;'), 'needs a condition'],
    [bars('let up = x[i] > 0; up = 2; out[i] = up ? 1 : 2;'), 'needs a condition'],
    [bars('const v = 1; { const w = v; const v = 2; out[i] = w; }'), 'has a value here'],
    [bars('const v = 1; v = 2;'), 'cannot change'],
    [bars('p = x[i];'), 'cannot change'],
    [bars('i += 1;'), 'cannot use'],
    [kernel(`let sum = 0; ${eachBar('sum += x[i]; out[i] = sum;')}`), '`sum` cannot change'],
    [bars('out[i] = x[i - 0.5];'), 'whole number'],
    [bars('out[i] = x[i - 0.5 * span];'), 'whole number'],
    [bars('const back = 1; out[i] = x[i - back];'), 'not an index'],
    [bars('out[i] = x[from];'), 'not an index'],
    [recursion('out[i] = x[i - span];'), 'not an index'],
    [recursion('out[i] = 1;', 'const last = x[to - 1];'), 'not an index'],
    [bars('out[i] = x[3];'), 'move with the bar'],
    [bars('out[i] = x[2 * i];'), 'move with the bar'],
    [bars('out[i] = x[i + 1];'), 'looks ahead'],
    [recursion('out[i] = 1;', '', 'kept[to] = 1;'), 'looks ahead'],
    [bars('out[i] = out[i - 1] + x[i];'), 'only a recursion'],
    [bars('out[i - 1] = x[i];'), 'only the bar at hand'],
    [bars('x[i] = 1;'), 'an input cannot be written'],
    [bars('for (let k = 0; k < i; k++) out[i] = 1;'), 'as often for every bar'],
    [bars('for (let k = 0; k <= 2; k++) out[i] = 1;'), 'a loop is written'],
    [bars('for (let k = 0, m = 1; k < 2; k++) out[i] = 1;'), 'a loop is written'],
    [recursion('for (let k = 0; k < 2; k++) out[i] = 1;'), 'a further loop'],
    [kernel('for (let i = from + 1; i < to; i++) out[i] = 1;'), 'the loop over the bars is written'],
    [kernel(`${eachBar('out[i] = 1;')} out[to - 1] = 2;`), 'only a recursion'],
    [bars('out[i] = p;').replace('{ p, q', '{ p = 2, q'), '`p = 2`'],
    [bars('out[i] = 1;').replace('from, to)', 'to, from)'), 'it is written'],
  ])('a kernel that it cannot compile right (%#)', (source, reason) => expect(compile(source)).rejects.toThrow(reason));

  const calling = bars('out[i] = f(x[i]) + Math.abs(y[i]);');
  test.each([
    ['a formula that can be replaced', `let f = (v) => v; ${calling}`],
    ['a formula that calls itself', `const f = (v) => f(v); ${calling}`],
    ['an async formula', `const f = async (v) => v; ${calling}`],
    ['a rest parameter', `const f = (...v) => v; ${calling}`],
    ['too few arguments', `const f = (v, w = 2) => v * w; ${calling}`],
    ["a formula that reads the kernel's names", `const f = (v) => v + y[i]; ${calling}`],
    ['a formula that another file only passes on', `export { f } from './absent.ts'; ${calling}`],
    ['a formula hidden by a function around the kernel', `const f = (v) => v; const make = (f) => ${calling}`],
    ['a formula hidden by a constant', `const f = (v) => v; ${bars('const f = 2; out[i] = f(x[i]);')}`],
    ['a Math declared in the file', `const f = (v) => v; const Math = { abs: f }; ${calling}`],
    ['an imported Math', `import * as Math from './other.ts'; const f = (v) => v; ${calling}`],
    ['a Math among the arguments of a formula', `const f = (Math) => Math.abs(1); ${calling}`],
  ])('%s', (_, source) => expect(compile(source)).rejects.toThrow('cannot use'));
});
