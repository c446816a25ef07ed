// Estimates how much memory a program holds. A browser does not say, and when a worker's heap is
// full it ends the whole page. So one object in each megabyte is watched through a weak reference,
// and stands for that megabyte until the collector takes it.

export const MOST_BYTES = 512 << 20;
const BYTES_PER_SAMPLE = 1 << 20;
const BYTES_PER_MEASUREMENT = 128 << 20;
const MOST_PROVOCATIONS = 40;

export const nextTask = (milliseconds = 0) =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

// Gives true once the collector has been through the whole heap. Large buffers prompt it to.
async function collect() {
  const garbage = new WeakRef({});
  for (let count = 0; count < MOST_PROVOCATIONS; count++) {
    await nextTask();
    new ArrayBuffer(BYTES_PER_MEASUREMENT);
    await nextTask(5);
    if (count % 4 === 3 && !garbage.deref()) return true;
  }
  return false;
}

export class Memory {
  unsampled = 0;
  unmeasured = 0;
  /** @type {{object: WeakRef<object>, bytes: number}[]} */
  samples = [];

  /**
   * Gives true when it is time to measure.
   * @param {object} object
   * @param {number} bytes
   */
  note(object, bytes) {
    if ((this.unsampled += bytes) < BYTES_PER_SAMPLE) return false;
    this.samples.push({ object: new WeakRef(object), bytes: this.unsampled });
    this.unmeasured += this.unsampled;
    this.unsampled = 0;
    return this.unmeasured > BYTES_PER_MEASUREMENT;
  }

  seemsFull() {
    this.samples = this.samples.filter(({ object }) => object.deref());
    return this.samples.reduce((sum, { bytes }) => sum + bytes, 0) > MOST_BYTES;
  }

  // A weak reference holds its object until the end of the task that used it.
  async isFull() {
    this.unmeasured = 0;
    await nextTask();
    return this.seemsFull() && await collect() && this.seemsFull();
  }
}
