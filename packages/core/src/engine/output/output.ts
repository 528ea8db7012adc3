import { type Container, isContainer } from '../../values/containers.js';
import { Draft } from '../../values/draft.js';
import { readPath } from '../../values/path.js';
import { PathMap } from '../../values/path-map.js';
import { fieldTreeOf, finalData, type RunState } from '../context/run-state.js';
import { type Convert, type ExceededLimit, OutputBuilder, Parsed } from './output-builder.js';

/** Builds a run's output from its data as that is now. */
export function buildOutput(state: RunState, convert?: Convert): { output: unknown; exceeded?: ExceededLimit } {
  const { tree, fields } = fieldTreeOf(state);
  const builder = new OutputBuilder(fields, state.settings.limits, convert);
  // Until `Rule.forEach` has been asked, nothing is known of what its items keep.
  builder.skipsItems = !state.expansion;
  const output = builder.build(tree, withSubstitutes(state, builder));
  return { output, exceeded: builder.exceeded };
}

function withSubstitutes(state: RunState, builder: OutputBuilder): Container {
  const data = finalData(state);
  if (!state.substitutes) return data;

  // A schema must not bring an excluded child back.
  const parsed = new PathMap<Draft<Container>>();
  for (const { path, value, isParsed } of state.substitutes) {
    if (isParsed && isContainer(value) && state.excluded) parsed.set(path, new Draft(value));
  }
  for (const path of state.excluded ?? []) {
    for (let depth = 1; depth < path.length; depth++)
      parsed.get(path.slice(0, depth))?.replace(path.slice(depth), undefined);
  }

  const draft = new Draft(data);
  const deepestFirst = state.substitutes.toSorted((left, right) => right.path.length - left.path.length);
  for (const { path, value, isParsed } of deepestFirst) {
    const changed = parsed.get(path)?.data ?? value;
    const kept = changed === value ? value : builder.copy(changed);
    draft.replace(path, isParsed ? new Parsed(kept, readPath(draft.data, path)) : value);
  }
  return draft.data;
}
