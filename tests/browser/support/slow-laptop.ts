// Makes this machine a school laptop. Chromium's throttling reaches only the page's own thread.

export const SLOWDOWN = 4;

/**
 * Runs in the worker, before its code. Whenever the worker reads the clock, sends a message or ends
 * a task, it first spins for what the work since then would have taken longer.
 */
function slowDown(factor) {
  const clock = performance.now.bind(performance);
  let paidUntil = null;
  const pay = () => {
    if (paidUntil === null) return clock();
    const now = clock();
    const due = now + (now - paidUntil) * (factor - 1);
    do paidUntil = clock();
    while (paidUntil < due);
    return paidUntil;
  };
  const asTask =
    (handler) =>
    (...details) => {
      paidUntil = clock();
      handler(...details);
      // Comlink answers two promises later.
      let settled = Promise.resolve();
      for (let turn = 0; turn < 8; turn++) settled = settled.then();
      void settled.then(() => (pay(), (paidUntil = null)));
    };

  const { setTimeout, addEventListener, postMessage } = self;
  const onmessage = Object.getOwnPropertyDescriptor(MessagePort.prototype, 'onmessage');
  performance.now = pay;
  self.setTimeout = (handler, delay) => setTimeout(asTask(handler), delay);
  self.addEventListener = (type, handler) => addEventListener(type, asTask(handler));
  self.postMessage = (...details) => (pay(), postMessage(...details));
  Object.defineProperty(MessagePort.prototype, 'onmessage', {
    set(handler) {
      onmessage.set.call(this, asTask(handler));
    },
  });
  self.setSlowdown = (wanted) => (factor = wanted);
}

/** The same work in page and worker, as a task of its own. Returns its best time. */
async function calibrationLoop() {
  const times = [];
  while (times.length < 9) {
    await new Promise((resolve) =>
      setTimeout(() => {
        const start = performance.now();
        let sum = 0;
        for (let index = 0; index < 1e7; index++) sum = (Math.imul(sum, 31) + index) | 0;
        times.push(performance.now() - start);
        resolve(sum);
      }),
    );
  }
  return Math.min(...times);
}

/** Call it before the page is opened. Returns what slows it, which returns what ends that. */
export async function prepareSlowLaptop(page) {
  await page.route(/bench\.worker/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `(${slowDown})(1);${await response.text()}` });
  });
  return async () => {
    const worker = page.workers().find((each) => /bench\.worker/.test(each.url()));
    const calibrate = async () => [
      await page.evaluate(calibrationLoop),
      await worker.evaluate(calibrationLoop),
    ];
    const quick = await calibrate();
    const devtools = await page.context().newCDPSession(page);
    const slowBy = async (rate) => {
      await devtools.send('Emulation.setCPUThrottlingRate', { rate });
      await worker.evaluate((factor) => self.setSlowdown(factor), rate);
    };
    await slowBy(SLOWDOWN);
    const factors = (await calibrate()).map((time, index) => (time / quick[index]).toFixed(1));
    console.log(`A calibration loop is slowed: page ${factors[0]} times, worker ${factors[1]}`);
    return () => slowBy(1);
  };
}

export const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
