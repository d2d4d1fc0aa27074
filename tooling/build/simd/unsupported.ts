import type ts from 'typescript';

/** Fails the build, naming the place and, where that is not plain from the code, the reason. */
export function unsupported(node: ts.Node, reason?: string): never {
  const file = node.getSourceFile();
  const { line } = file.getLineAndCharacterOfPosition(node.getStart());
  const [code] = node.getText().split('\n');
  throw new Error(`${file.fileName}:${line + 1}: a SIMD kernel cannot use \`${code}\`${reason ? `: ${reason}` : ''}`);
}
