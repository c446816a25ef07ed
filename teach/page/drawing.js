// Draws trees side by side as SVG. Every subtree gets a column of its own, as wide as its label or
// its children, and a parent sits over the middle of its children.
import { makeSvg } from './dom.js';

/**
 * @typedef {object} Figure a node as it is drawn
 * @property {string} label
 * @property {string} style its classes
 * @property {string} caption text under a leaf
 * @property {boolean} isFolded it has children that are not drawn, and a triangle instead
 * @property {Figure[]} children
 * @property {number} [step] where a click on it leads
 */

// In the drawing's own units, in which the font is 16 high.
const CHARACTER_WIDTH = 9.7;
const CAPTION_CHARACTER_WIDTH = 8.5;
const NODE_HEIGHT = 28;
const NODE_GAP = 8;
const LEVEL_HEIGHT = 48;
const MARGIN = 12;

/** @param {Figure} figure */
function boxWidth(figure) {
  return [...figure.label].length * CHARACTER_WIDTH + 16;
}

/**
 * @param {Figure[]} figures
 * @returns {number}
 */
function rowWidth(figures) {
  return figures.reduce((sum, figure) => sum + columnWidth(figure), 0);
}

/** @param {Figure} figure */
function columnWidth(figure) {
  const own = Math.max(boxWidth(figure), figure.caption.length * CAPTION_CHARACTER_WIDTH);
  return Math.max(own + NODE_GAP, rowWidth(figure.children));
}

/**
 * @param {Figure[]} figures
 * @returns {number}
 */
function levelsOf(figures) {
  return Math.max(0, ...figures.map((figure) =>
    1 + (figure.isFolded ? 0.85 : figure.caption ? 0.4 : levelsOf(figure.children))));
}

/** @param {Figure[]} figures */
export function sizeOf(figures) {
  return {
    width: rowWidth(figures) + 2 * MARGIN,
    height: Math.max(0, levelsOf(figures) - 1) * LEVEL_HEIGHT + NODE_HEIGHT + 2 * MARGIN,
  };
}

/**
 * @param {Figure} figure
 * @param {number} x
 * @param {number} y
 */
function drawNode(figure, x, y) {
  const width = boxWidth(figure);
  const node = makeSvg('g', { class: `node ${figure.style}`, transform: `translate(${x} ${y})` },
    makeSvg('rect', { x: -width / 2, width, height: NODE_HEIGHT, rx: 6 }),
    makeSvg('text', { y: 19.5 }, figure.label));
  if (figure.step !== undefined) node.setAttribute('data-step', `${figure.step}`);
  if (figure.isFolded) node.append(makeSvg('path', { d: `M0 ${NODE_HEIGHT} l16 22 h-32 z` }));
  if (figure.caption) {
    const below = NODE_HEIGHT + (figure.isFolded ? 39 : 17);
    node.append(makeSvg('text', { class: 'caption', y: below }, figure.caption));
  }
  return node;
}

/**
 * Draws trees from `left` on, and gives the middle of each root.
 * @param {SVGElement} svg
 * @param {Figure[]} figures
 * @param {number} left
 * @param {number} y
 * @returns {number[]}
 */
function drawRow(svg, figures, left, y) {
  return figures.map((figure) => {
    const width = columnWidth(figure);
    const inset = (width - rowWidth(figure.children)) / 2;
    const below = drawRow(svg, figure.children, left + inset, y + LEVEL_HEIGHT);
    const middle = below.length ? (below[0] + below[below.length - 1]) / 2 : left + width / 2;
    const room = (boxWidth(figure) + NODE_GAP) / 2;
    const x = Math.min(Math.max(middle, left + room), left + width - room);
    for (const childX of below) {
      svg.append(makeSvg('line', { x1: x, y1: y + NODE_HEIGHT, x2: childX, y2: y + LEVEL_HEIGHT }));
    }
    svg.append(drawNode(figure, x, y));
    left += width;
    return x;
  });
}

/**
 * The drawing shrinks to fit its parent, and grows no larger than `zoom` times the page's text.
 * @param {Figure[]} figures
 * @param {number} zoom
 */
export function drawTrees(figures, zoom) {
  const { width, height } = sizeOf(figures);
  const svg = makeSvg('svg', {
    class: 'trees', viewBox: `0 0 ${width} ${height}`, preserveAspectRatio: 'xMidYMin',
  });
  svg.style.width = `${zoom * width / 16}rem`;
  drawRow(svg, figures, MARGIN, MARGIN);
  return svg;
}
