// zod doing the job of a closure or of a varying parameter, in its quickest way: the schema is still built only once.
import { parseWith, schemas } from './zod-schemas.mjs';

const refining = (object, field, test) => object.extend({ [field]: object.shape[field].refine(test) });

export function create(schema) {
  let turn = 0;
  const test = (value) => value !== `x${turn}`;
  const plain = schemas[schema];
  const parse = parseWith(
    schema === 'signup'
      ? refining(plain, 'name', test)
      : plain.extend({ address: refining(plain.shape.address, 'city', test) }),
  );
  return (input) => {
    turn++;
    return parse(input);
  };
}
