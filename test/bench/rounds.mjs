/** In a worker: times a contender on a pool of inputs, a round at a time, whenever the parent asks. */
export function serveRounds(validate, pool) {
  const isAsync = validate(pool[0]) instanceof Promise;
  const kept = [];
  let turn = 0;
  const next = () => {
    turn = turn + 1 < pool.length ? turn + 1 : 0;
    return pool[turn];
  };

  function repeat(count) {
    for (let done = 0; done < count; done++) kept[done & 1] = validate(next());
  }

  async function repeatAsync(count) {
    for (let done = 0; done < count; done++) kept[done & 1] = await validate(next());
  }

  /** Nanoseconds for one validation, over at least so many milliseconds. */
  async function time(milliseconds) {
    const start = performance.now();
    let done = 0;
    for (let count = 1; performance.now() - start < milliseconds; count = Math.ceil(done / 8)) {
      await (isAsync ? repeatAsync(count) : repeat(count));
      done += count;
    }
    return ((performance.now() - start) * 1e6) / done;
  }

  process.on('message', async (milliseconds) => process.send(await time(milliseconds)));
  process.send('ready');
}
