import type { AnyIndicator, Snapshot } from '@windrow/engine';
import { checkBar, inputsOf } from './arguments.ts';
import { arraysOf, numbersOf } from './results.ts';
import type { TalibMeta } from './types.ts';

type EngineStream = ReturnType<AnyIndicator['stream']>;

/** A stream of the engine, with TA-Lib's arguments and results. */
export class FunctionStream {
  private readonly meta: TalibMeta;
  private readonly stream: EngineStream;

  constructor(meta: TalibMeta, stream: EngineStream) {
    this.meta = meta;
    this.stream = stream;
  }

  add(...values: unknown[]) {
    return numbersOf(this.meta, this.stream.add(this.bar(values)));
  }

  replace(...values: unknown[]) {
    return numbersOf(this.meta, this.stream.replace(this.bar(values)));
  }

  addAll(...series: unknown[]) {
    return arraysOf(this.meta, this.stream.addAll(inputsOf(this.meta, series)));
  }

  get value() {
    return numbersOf(this.meta, this.stream.value);
  }

  get ready(): boolean {
    return this.stream.ready;
  }

  clone(): FunctionStream {
    return new FunctionStream(this.meta, this.stream.clone());
  }

  snapshot(): Snapshot {
    return this.stream.snapshot();
  }

  private bar(values: unknown[]): unknown {
    checkBar(this.meta, values);
    const { inputs } = this.meta;
    if (inputs.length === 1) return values[0];
    const bar: Record<string, unknown> = {};
    for (let k = 0; k < inputs.length; k++) bar[inputs[k]] = values[k];
    return bar;
  }
}
