// The work that this browser has saved. Each piece has a key of its own, and gets it at its first
// edit, so neither a link nor an example nor another tab can take its place.
import { decodePairs, decodeWork, encodeWork } from './work.js';

const PREFIX = 'tool2c.work.';
const LATEST = 'tool2c.latest';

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

// Keys sort by age.
export const newKey = () => `${PREFIX}${Date.now()}.${Math.random().toString(36).slice(2, 6)}`;

/** @param {string | null} key */
export const savedWork = (key) =>
  attempt(() => decodeWork(decodePairs(localStorage.getItem(key ?? '') ?? '')));

// Newest first.
export function allSavedWork() {
  const keys = attempt(() => Object.keys(localStorage).filter((key) => key.startsWith(PREFIX)));
  return (keys ?? []).sort().reverse().flatMap((key) => {
    const work = savedWork(key);
    return work ? [{ key, work }] : [];
  });
}

/**
 * Gives false if it could not.
 * @param {string} key
 * @param {import('./work.js').Work} work
 */
export const saveWork = (key, work) =>
  attempt(() => localStorage.setItem(key, encodeWork(work))) !== null;

/** @param {string} key */
export const deleteWork = (key) => attempt(() => localStorage.removeItem(key));

// The work that the page opens with.
export const latestKey = () => attempt(() => localStorage.getItem(LATEST));

/** @param {string} key */
export const setLatestKey = (key) => attempt(() => localStorage.setItem(LATEST, key));

/** @param {string} key */
export const dateOf = (key) => new Date(parseInt(key.slice(PREFIX.length), 10))
  .toLocaleString([], { month: 'short', day: 'numeric', hour: 'numeric', minute: 'numeric' });
