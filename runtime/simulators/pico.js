// A Raspberry Pi Pico, on rp2040js. For --run the compiler gives this script the firmware's .uf2
// file and a file of events. UART0 is joined to standard input and output, and lines of the log
// travel among its bytes, as the signals of ports/freestanding/streams.c do.
//
// It boots the image as the chip's ROM would. Unlike rp2040js alone, it also stops a firmware that
// uses a unit that is still in reset, or has no clock.
'use strict';
const fs = require('node:fs');
const tty = require('node:tty');

/** @typedef {import('rp2040js').RP2040} Chip */
/** @typedef {[time: number, kind: string, which: number, value: number]} Event */

const [library, imagePath, eventsPath] = process.argv.slice(2);
/** @type {import('rp2040js')} */
const { Simulator, ConsoleLogger, LogLevel, I2CMode } = require(library);

const FLASH = 0x10000000;
const RESETS = 0x4000C000;
const PWM = 0x40050000;
const FUNCTION_PWM = 4;

/** @type {number[]} */
let output = [];

/** @param {string} text */
function send(text) {
  output.push(...Buffer.from(text, 'latin1'));
}

function flush() {
  if (output.length > 0) process.stdout.write(Buffer.from(output));
  output = [];
}

/** CRC-32/MPEG-2. @param {Uint8Array} bytes */
function checksum(bytes) {
  let sum = -1;
  for (const byte of bytes) {
    sum ^= byte << 24;
    for (let bit = 0; bit < 8; ++bit) sum = sum < 0 ? (sum << 1) ^ 0x04C11DB7 : sum << 1;
  }
  return sum >>> 0;
}

/** @param {Chip} chip @param {Buffer} image */
function boot(chip, image) {
  for (let block = 0; block < image.length; block += 512) {
    const address = image.readUInt32LE(block + 12);
    chip.flash.set(image.subarray(block + 32, block + 32 + 256), address - FLASH);
  }
  if (checksum(chip.flash.subarray(0, 252)) !== chip.readUint32(FLASH + 252)) {
    throw new Error('the boot block has a wrong checksum');
  }
  const copy = 0x41F00;
  chip.sram.set(chip.flash.subarray(0, 256), copy);
  chip.core.SP = chip.core.PC = 0x20000000 + copy;
}

/** @param {Chip} chip */
function insistOnResetsAndClocks(chip) {
  /** @type {Record<number, [name: string, resetBit: number, clockControl?: number]>} */
  const units = {
    0x40014: ['IO_BANK0', 5], 0x4001C: ['PADS_BANK0', 8], 0x40028: ['PLL_SYS', 12],
    0x4002C: ['PLL_USB', 13], 0x40034: ['UART0', 22, 0x40008048], 0x40044: ['I2C0', 3],
    0x4004C: ['ADC', 0, 0x40008060], 0x40050: ['PWM', 14], 0x40054: ['TIMER', 21],
  };
  chip.writeUint32(RESETS, 0x1FFFFFF);
  const find = chip.findPeripheral.bind(chip);
  chip.findPeripheral = (address) => {
    const [name, bit, clock] = units[(address >>> 14) << 2] ?? [];
    if (name && chip.readUint32(RESETS) >> bit & 1) throw new Error(`${name} is still in reset`);
    if (clock && !(chip.readUint32(clock) >> 11 & 1)) throw new Error(`${name} has no clock`);
    return find(address);
  };
}

// The same as world.h: inputs that change with time, and a log of the outputs.
class World {
  /** @param {import('rp2040js').Simulator} simulator @param {Event[]} events */
  constructor(simulator, events) {
    this.chip = simulator.rp2040;
    this.clock = simulator.clock;
    this.events = events.reverse();
    this.hasEnded = false;
    /** @type {Map<number, boolean>} */
    this.levels = new Map();
    /** @type {Map<number, number[]>} */
    this.replies = new Map();
    this.shown = this.chip.gpio.map(() => 'input');
    this.chip.qspi[1].padValue |= 0x40;  // BOOTSEL's pad, whose input the ROM has enabled
    this.chip.qspi[1].setInputValue(true);
    this.watchPins();
    this.serveI2c();
    this.alarm = this.clock.createAlarm(() => this.advance());
    this.advance();
  }

  /** @param {string} what */
  log(what) {
    send(`\xFFl${(Math.floor(this.clock.micros) / 1000).toFixed(3).padStart(10)} ms  ${what}\n`);
  }

  // The alarm rings at least every millisecond, so a sleeping chip always has one to wait for.
  advance() {
    const next = () => this.events.at(-1)?.[0] ?? Infinity;
    while (next() <= this.clock.micros) this.apply(/** @type {Event} */ (this.events.pop()));
    this.alarm.schedule(Math.ceil(1000 * Math.min(1000, next() - this.clock.micros)));
  }

  /** @param {Event} event */
  apply([, kind, which, value]) {
    if (kind === 'b') this.chip.qspi[1].setInputValue(!value);
    if (kind === 'p') this.levels.set(which, value === 1);
    if (kind === 'p') this.updatePins();
    if (kind === 'a') this.chip.adc.channelValues[which] = 4 * value;
    if (kind === 'd') value ? this.replies.set(which, []) : this.replies.delete(which);
    if (kind === 'r') this.replies.get(which)?.push(value);
    if (kind === 's') this.chip.uart[0].feedByte(value);
    if (kind === 'e') this.hasEnded = true;
  }

  /** @param {import('rp2040js').GPIOPin} pin */
  stateOf(pin) {
    if (pin.functionSelect !== FUNCTION_PWM) {
      return !pin.outputEnable ? 'input' : pin.outputValue ? 'high' : 'low';
    }
    const slice = PWM + 20 * (pin.index >> 1 & 7);
    const count = this.chip.readUint32(slice + 12) >>> pin.index % 2 * 16 & 0xFFFF;
    const duty = Math.round(255 * count / (this.chip.readUint32(slice + 16) + 1));
    return duty === 0 ? 'low' : duty >= 255 ? 'high' : `pwm ${duty}`;
  }

  updatePins() {
    for (const pin of this.chip.gpio) {
      const state = this.stateOf(pin);
      if (state !== this.shown[pin.index]) this.log(`pin ${pin.index} ${state}`);
      this.shown[pin.index] = state;
      const outside = this.levels.get(pin.index) ?? pin.pullupEnabled;
      pin.setInputValue(pin.outputEnable ? pin.outputValue : outside);
    }
  }

  watchPins() {
    const units = [0x40014000, 0x4001C000, PWM, 0xD0000000];
    const write = this.chip.writeUint32.bind(this.chip);
    this.chip.writeUint32 = (address, value) => {
      write(address, value);
      if (units.includes((address & ~0x3FFF) >>> 0)) this.updatePins();
    };
  }

  // A reset clears the unit's flags, such as that of an abort. In rp2040js it does nothing.
  clearI2cAtReset() {
    const [clearInterrupts, resetBit] = [0x40, 3];
    const resets = this.chip.peripherals[RESETS >>> 12];
    const write = resets.writeUint32.bind(resets);
    resets.writeUint32 = (offset, value) => {
      write(offset, value);
      if (offset === 0 && value >> resetBit & 1) this.chip.i2c[0].readUint32(clearInterrupts);
    };
  }

  serveI2c() {
    const bus = this.chip.i2c[0];
    this.clearI2cAtReset();
    /** @type {number[]} */
    let bytes = [];
    let written = '';
    bus.onConnect = (address, mode) => {
      bytes = mode === I2CMode.Read ? [...this.replies.get(address) ?? []] : [];
      written = mode === I2CMode.Read ? '' : `i2c 0x${address.toString(16).padStart(2, '0')} write`;
      bus.completeConnect(this.replies.has(address));
    };
    bus.onReadByte = () => bus.completeRead(bytes.shift() ?? 0xFF);
    bus.onWriteByte = (byte) => {
      bytes.push(byte);
      bus.completeWrite(true);
    };
    bus.onStop = () => {
      if (written && bytes.length > 0) this.log(`${written} ${bytes.slice(0, 64).join(' ')}`);
      bus.completeStop();
    };
  }
}

function main() {
  const simulator = new Simulator();
  const { rp2040: chip, clock } = simulator;
  chip.logger = new ConsoleLogger(LogLevel.Error, true);
  boot(chip, fs.readFileSync(imagePath));
  insistOnResetsAndClocks(chip);
  const world = new World(simulator, JSON.parse(fs.readFileSync(eventsPath, 'utf8')));
  chip.uart[0].onByte = (byte) => output.push(byte);
  process.stdin.on('data', (bytes) => bytes.forEach((byte) => chip.uart[0].feedByte(byte)));

  // Node reads and writes only between two slices of the run.
  const keepsPace = tty.isatty(2);
  let start = performance.now();
  function runSlice() {
    for (const end = clock.nanos + 2e6; clock.nanos < end && !world.hasEnded;) {
      const { core } = chip;
      clock.tick(core.waiting ? clock.nanosToNextAlarm : 8 * core.executeInstruction());
    }
    if (world.hasEnded) send('\xFFx\0');
    flush();
    start = Math.max(start, performance.now() - clock.nanos / 1e6 - 100);
    const early = start + clock.nanos / 1e6 - performance.now();
    if (world.hasEnded) return;
    if (keepsPace && early > 0) setTimeout(runSlice, early);
    else setImmediate(runSlice);
  }
  runSlice();
}

process.on('uncaughtException', (error) => {
  console.error(`the simulated Pico has stopped: ${error.message}`);
  process.exit(1);
});
main();
