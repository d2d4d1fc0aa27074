import ts from 'typescript';
import { decide } from '../../../packages/engine/src/simd/lanes.ts';
import { link } from '../../../packages/engine/src/simd/link.ts';
import { unsupported } from './expressions.ts';
import { FunctionBody, isBarLoop } from './function-body.ts';

/** The names in a parameter such as `{ x, mean }`. */
const namesIn = ({ name }: ts.ParameterDeclaration): string[] =>
  ts.isObjectBindingPattern(name)
    ? name.elements.map((element) => (element.propertyName ? unsupported(element) : element.name.getText()))
    : [];

/** A kernel's `run` method, statement for statement, in the parts that the linker takes. */
function partsOf(run: ts.MethodDeclaration, params: string[], isRecursive: boolean): string[] {
  const statements = [...(run.body ?? unsupported(run)).statements];
  const loop = statements.find(isBarLoop) ?? unsupported(run);
  const before = statements.slice(0, statements.indexOf(loop));
  const after = statements.slice(before.length + 1);
  const hasInnerLoop = ts.isBlock(loop.statement) && loop.statement.statements.some(ts.isForStatement);
  const body = new FunctionBody(params, isRecursive, !isRecursive && !hasInnerLoop);

  if (isRecursive) {
    for (const some of [before, [loop.statement]]) {
      body.statements(some);
      body.endPart();
    }
    body.statements(after);
    if (body.parts.length > 3) unsupported(loop);
  } else {
    if (after.length) unsupported(after[0]);
    body.statements([...before, loop.statement]);
  }
  return body.parts.map((part) => part.trim());
}

/** A choice by a parameter, made as the code runs. What one branch loads cannot be relied on after it. */
const branch = (param: string, yes: string, no: string) =>
  `{%${param}} f64:0 f64.gt if.v128 ${`${yes} else ${no}`.replace(/\{(\w+)\}/g, '{$1@i}')} end`;

/** Compiles a kernel's `run` method to the engine's `Twin`: its parts, and a module that runs it alone, with any parameters. */
export function compileTwin(run: ts.MethodDeclaration, isRecursive: boolean) {
  const [columns, params] = run.parameters.map(namesIn);
  const parts = partsOf(run, params, isRecursive);
  // Each name is linked as a number of its own, which is neither 1 nor -1, so the arguments tell which name goes where.
  const names = ['', '', ...columns, ...params];
  const numbered = (some: string[]) => Object.fromEntries(some.map((name) => [name, names.indexOf(name)]));
  const call = { isRecursive, addresses: numbered(columns), params: numbered(params), unstored: [] };
  const { code, args } = link([[{ ...call, parts: parts.map((part) => decide(part, branch)) }]], {
    isUnrolled: false,
  });
  return { parts, code, args: args.map((number) => names[number]) };
}
