// A kernel's `run` method, statement for statement, in the parts that the linker takes.
import ts from 'typescript';
import { FunctionBody } from './function-body.ts';
import { countedLoop } from './indices.ts';
import { type Binding, blockScope, type Scope } from './scope.ts';
import type { Signature } from './signature.ts';
import { execute } from './statements.ts';
import { unsupported } from './unsupported.ts';

const hasLoop = (node: ts.Node): boolean => ts.isForStatement(node) || Boolean(ts.forEachChild(node, hasLoop));

/** The bar at hand, from which indices count: `from` before the loop, its counter within, and `to` after it. */
const barIn = (local: string): Binding => ({ kind: 'counter', index: { code: `get $${local}`, stride: 1, offset: 0 } });

/** Neighbouring bars are computed at once, so none can leave a value in a variable for the next. */
const frozen = (scope: Scope): Scope =>
  new Map([...scope].map(([name, it]) => [name, it.kind === 'variable' ? { kind: 'constant', value: it.value } : it]));

/** A recursion has three parts: before, in and after its loop. Any other kernel has one, and four more for each inner loop. */
export function partsOf(run: ts.MethodDeclaration, signature: Signature, isRecursive: boolean): string[] {
  const { statements } = run.body ?? unsupported(run);
  const loop = statements.find(ts.isForStatement) ?? unsupported(run, 'it has no loop over the bars');
  const { counter, first, limit } = countedLoop(loop);
  if (counter !== 'i' || first.getText() !== 'from' || limit.getText() !== 'to')
    unsupported(loop, 'the loop over the bars is written `for (let i = from; i < to; i++)`');
  const before = statements.slice(0, statements.indexOf(loop));
  const after = statements.slice(before.length + 1);

  const body = new FunctionBody({ ...signature, isRecursive, isElementwise: !isRecursive && !hasLoop(loop.statement) });
  const scope = blockScope(signature.scope, statements);
  const compile = (stage: FunctionBody['stage'], nodes: ts.Statement[], visible: Scope) => {
    body.stage = stage;
    for (const node of nodes) execute(node, { body, scope: visible, callers: [] });
  };

  if (isRecursive) {
    compile('before', before, scope.set('from', barIn('from')));
    scope.set('from', { kind: 'hidden' });
    body.endPart();
    compile('in', [loop.statement], new Map(scope).set('i', barIn('bar')));
    body.endPart();
    compile('after', after, scope.set('to', barIn('to')));
  } else {
    if (after.length) unsupported(after[0], 'only a recursion goes on after its loop');
    compile('before', before, scope);
    compile('in', [loop.statement], frozen(scope).set('i', barIn('i')));
  }
  return body.parts.map((part) => part.trim());
}
