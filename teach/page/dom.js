// Making and finding elements. Text only ever enters the page as text nodes, never as markup, so
// no program or grammar can add to the page.

/** @typedef {Node | string} Content */

/**
 * @param {string} tag with its classes, as in `td.number.current`
 * @param {...Content} content
 */
export function make(tag, ...content) {
  const [name, ...classes] = tag.split('.');
  const element = document.createElement(name);
  element.classList.add(...classes);
  element.append(...content);
  return element;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...Content} content
 */
export function makeSvg(tag, attributes, ...content) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  element.append(...content);
  return element;
}

/**
 * @param {string} tag a button, with its classes
 * @param {() => void} action
 * @param {...Content} content
 */
export function makeButton(tag, action, ...content) {
  const button = make(tag, ...content);
  button.addEventListener('click', action);
  return button;
}

/** @param {string} id */
export function byId(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`the page has no #${id}`);
  return element;
}

/** @param {string} id */
export function inputById(id) {
  return /** @type {HTMLInputElement} */ (byId(id));
}

/**
 * @param {Content[]} parts
 * @param {string} separator
 */
export function joined(parts, separator) {
  return parts.flatMap((part, index) => (index > 0 ? [separator, part] : [part]));
}

/**
 * Words with their code in backticks. One closes the code only at the end of a word, since a
 * backtick may also be a token.
 * @param {string} text
 */
export function prose(text) {
  return text.split(/`(.+?)`(?=$|[ ;,.:])/).map((part, i) => (i % 2 ? make('code', part) : part));
}

/**
 * @param {string[]} headings
 * @param {HTMLElement[]} rows
 */
export function makeTable(headings, rows) {
  const body = make('tbody');
  for (const row of rows) body.append(row);
  return make('table', make('thead', make('tr', ...headings.map((h) => make('th', h)))), body);
}

/**
 * @param {string} text
 * @param {number} length
 */
export function shortened(text, length) {
  const characters = [...text.slice(0, 8 * length).replace(/\s+/g, ' ')];
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` :
    characters.join('');
}
