import type ts from 'typescript';
import { decide } from '../../../packages/engine/src/simd/lanes.ts';
import { link } from '../../../packages/engine/src/simd/link.ts';
import { partsOf } from './parts.ts';
import { signatureOf } from './signature.ts';

/** A choice by a parameter, made as the code runs. What one branch loads cannot be relied on after it. */
const branch = (param: string, yes: string, no: string) =>
  `{%${param}} f64:0 f64.gt if.v128 ${`${yes} else ${no}`.replace(/\{(\w+)\}/g, '{$1@i}')} end`;

/** Compiles a kernel's `run` method to the engine's `Twin`: its parts, and a module that runs it alone, with any parameters. */
export function compileTwin(run: ts.MethodDeclaration, isRecursive: boolean) {
  const signature = signatureOf(run);
  const { columns, params } = signature;
  const parts = partsOf(run, signature, isRecursive);
  // Each name is linked as a number of its own, which is neither 1 nor -1, so the arguments tell which name goes where.
  const names = ['', '', ...columns, ...params];
  const numbered = (some: string[]) => Object.fromEntries(some.map((name) => [name, names.indexOf(name)]));
  const call = { isRecursive, addresses: numbered(columns), params: numbered(params), unstored: [] };
  const { code, args } = link([[{ ...call, parts: parts.map((part) => decide(part, branch)) }]], {
    isUnrolled: false,
  });
  return { parts, code, args: args.map((number) => names[number]) };
}
