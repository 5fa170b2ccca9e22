// Draws the sea chart of the home page: depth contours of a made-up, always identical, sea bed.
import { contours } from "d3-contour";

const width = 720;
const height = 600;
const cell = 4;

/** Rocks as `[x, y, radius, height]`. The first three carry the lights. */
export const rocks = [
  [300, 170, 74, 1.22],
  [520, 300, 62, 1.15],
  [270, 420, 60, 1.2],
  [392, 122, 30, 0.72],
  [590, 232, 26, 0.78],
  [180, 462, 24, 0.72],
  [470, 470, 34, 0.98],
  [150, 290, 30, 0.7],
  [560, 110, 26, 0.84],
];

const levels = [0.09, 0.17, 0.27, 0.39, 0.53, 0.68, 0.84, 1, 1.14];

const hash = (x, y) => Math.abs(Math.sin(x * 127.1 + y * 311.7) * 43758.5453) % 1;
const mix = (from, to, part) => from + (to - from) * part * part * (3 - 2 * part);

function noise(x, y) {
  const [left, top] = [Math.floor(x), Math.floor(y)];
  const row = (at) => mix(hash(left, at), hash(left + 1, at), x - left);
  return mix(row(top), row(top + 1), y - top) - 0.5;
}

const rough = (x, y) => noise(x / 70, y / 70) + noise(x / 31, y / 31) / 2.2 + noise(x / 14, y / 14) / 5;

function elevation(x, y) {
  const [east, south] = [x + 44 * rough(x, y), y + 44 * rough(x + 900, y + 400)];
  const bell = (atX, atY, radius) =>
    Math.exp(-(((east - atX) / radius) ** 2 + ((south - atY) / radius) ** 2));
  const sum = rocks.reduce(
    (total, [atX, atY, radius, top]) =>
      total + top * (0.86 * bell(atX, atY, radius) + 0.16 * bell(atX, atY, radius * 2)),
    0,
  );
  // The bed falls away at the edges, so that no contour is cut off.
  return sum * mix(0, 1, Math.min(1, Math.min(x, y, width - x, height - y) / 40));
}

function contourPaths() {
  const columns = width / cell;
  const values = Array.from({ length: (columns * height) / cell }, (_, index) =>
    elevation((index % columns) * cell, Math.floor(index / columns) * cell),
  );
  const ring = (points) =>
    `M${points.flatMap((point, index) => (index % 2 ? [] : point.map((value) => (value * cell).toFixed(1)))).join(" ")}Z`;
  return contours()
    .size([columns, height / cell])
    .thresholds(levels)(values)
    .map(({ coordinates }) => coordinates.flat().map(ring).join(""));
}

function soundings() {
  return Array.from({ length: 80 }, (_, index) => {
    const x = Math.round(((index % 10) + 0.2 + 0.6 * hash(index, 1)) * (width / 10));
    const y = Math.round((Math.floor(index / 10) + 0.2 + 0.6 * hash(index, 2)) * (height / 8));
    const level = elevation(x, y);
    return level > 0.03 && level < 0.45
      ? `<text x="${x}" y="${y}">${Math.round(48 - level * 96)}</text>`
      : "";
  }).join("");
}

/** The chart as inline SVG, which the style sheet colours. */
export const chart = () =>
  `<svg viewBox="0 0 ${width} ${height}" aria-hidden="true">${contourPaths()
    .map((path, level) => `<path class="level-${level}" d="${path}"/>`)
    .join("")}${soundings()}</svg>`;

/** The contour lines alone, as a file. */
export const chartLines = () =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}"><path fill="none" stroke="#000" d="${contourPaths().join("")}"/></svg>`;

/** The inline style that puts an element on a rock. */
export const placeOn = ([x, y]) =>
  `left:${((x / width) * 100).toFixed(1)}%;top:${((y / height) * 100).toFixed(1)}%`;
