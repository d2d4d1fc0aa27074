import type ts from 'typescript';
import type { Twin } from '../../../packages/engine/src/graph/kernel.ts';
import { decide } from '../../../packages/engine/src/simd/lanes.ts';
import { linkReady } from '../../../packages/engine/src/simd/link.ts';
import { LANES } from '../../../packages/engine/src/simd/sections.ts';
import { partsOf } from './parts.ts';
import { signatureOf } from './signature.ts';

/** A choice by a parameter, made as the code runs. What one branch loads cannot be relied on after it. */
const branch = (param: string, yes: string, no: string) =>
  `{%${param}} f64:0 f64.gt if.v128 ${`${yes} else ${no}`.replace(/\{(\w+)\}/g, '{$1@i}')} end`;

/** Compiles a kernel's `run` method to its parts, and to modules that run it with any addresses and parameters. */
export function compileTwin(run: ts.MethodDeclaration, isRecursive: boolean): Twin {
  const signature = signatureOf(run);
  const { columns, params } = signature;
  const parts = partsOf(run, signature, isRecursive);

  // The linker makes use of equal addresses, and of parameters that are equal, 1 or -1. These stand-ins are none of that.
  let standIn = 2;
  const standInsFor = (names: string[]) => Object.fromEntries(names.map((name) => [name, standIn++]));
  const anyCall = () => ({
    parts: parts.map((part) => decide(part, branch)),
    isRecursive,
    addresses: standInsFor(columns),
    params: standInsFor(params),
    unstored: [],
  });
  // A vector has two lanes, so a recursion runs two uses in the time of one.
  const widths = isRecursive ? [2, LANES] : [1];
  const modules = widths.map((uses) => ({ uses, code: linkReady(Array.from({ length: uses }, anyCall)) }));
  return { parts, columns, params, modules };
}
