// The work that this browser has saved. Each piece has a key of its own, and gets it at its first
// edit, so neither a link nor an example can take its place.
import { decodePairs, decodeWork, encodeWork } from './work.js';

const PREFIX = 'tool2c.work.';
const LATEST = 'tool2c.latest';

/**
 * What storage has refused. It lasts as long as the page.
 * @type {Map<string, string>}
 */
const unkept = new Map();

/**
 * A browser may forbid storage, or have none left.
 * @template T
 * @param {() => T} use
 */
function attempt(use) {
  try {
    return use();
  } catch {
    return null;
  }
}

/**
 * Gives false if only this page has it.
 * @param {string} key
 * @param {string} text
 */
function put(key, text) {
  const isKept = attempt(() => localStorage.setItem(key, text)) !== null;
  if (isKept) unkept.delete(key);
  else unkept.set(key, text);
  return isKept;
}

/** @param {string} key */
export const textAt = (key) => unkept.get(key) ?? attempt(() => localStorage.getItem(key)) ?? '';

// Keys sort by age.
export const newKey = () => `${PREFIX}${Date.now()}.${Math.random().toString(36).slice(2, 6)}`;

/** @param {string} key */
export const savedWork = (key) => attempt(() => decodeWork(decodePairs(textAt(key))));

// Newest first.
export function allSavedWork() {
  const keys = new Set([...attempt(() => Object.keys(localStorage)) ?? [], ...unkept.keys()]);
  return [...keys].filter((key) => key.startsWith(PREFIX)).sort().reverse().flatMap((key) => {
    const work = savedWork(key);
    return work ? [{ key, work }] : [];
  });
}

/**
 * Gives false if it will go with the page.
 * @param {string} key
 * @param {import('./work.js').Work} work
 */
export const saveWork = (key, work) => put(key, encodeWork(work));

export const hasUnkeptWork = () => [...unkept.keys()].some((key) => key.startsWith(PREFIX));

/** @param {string} key */
export function deleteWork(key) {
  unkept.delete(key);
  attempt(() => localStorage.removeItem(key));
}

// The work that the page opens with, or that the choice of a language does.
const latestOf = (language = '') => language ? `${LATEST}.${language}` : LATEST;
export const latestKey = (language = '') => textAt(latestOf(language));

/** @param {string} key */
export const setLatestKey = (key, language = '') => put(latestOf(language), key);

/** @param {string} key */
export const dateOf = (key) => new Date(parseInt(key.slice(PREFIX.length), 10))
  .toLocaleString([], { month: 'short', day: 'numeric', hour: 'numeric', minute: 'numeric' });
