// @ts-check
// Points and lines in metres, with y pointing north.

/** @import {Point} from "../../types.js" */
/** @typedef {{from: Point, along: Point}} Line `along` has length one. */

export const HAIR = 0.0005;

/** @type {(a: Point, b: Point) => Point} */
export const plus = (a, b) => [a[0] + b[0], a[1] + b[1]];
/** @type {(a: Point, b: Point) => Point} */
export const minus = (a, b) => [a[0] - b[0], a[1] - b[1]];
/** @type {(a: Point, factor: number) => Point} */
export const times = (a, factor) => [a[0] * factor, a[1] * factor];
/** @type {(from: Point, way: Point, length: number) => Point} */
export const ahead = (from, way, length) => plus(from, times(way, length));
/** @type {(a: Point, b: Point) => number} */
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1];
/** @type {(a: Point, b: Point) => number} */
export const cross = (a, b) => a[0] * b[1] - a[1] * b[0];
/** @type {(a: Point, b: Point) => number} */
export const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
/** @type {(a: Point, b: Point) => Point} */
export const halfway = (a, b) => times(plus(a, b), 0.5);
/** @type {(a: Point) => Point} */
export const unit = (a) => (a[0] || a[1] ? times(a, 1 / Math.hypot(...a)) : [1, 0]);
/** @type {(a: Point) => Point} */
export const rightOf = (a) => [a[1], -a[0]];
/** Anticlockwise from east. @type {(degrees: number) => Point} */
export const atAngle = (degrees) => [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
/** @type {(value: number) => number} */
export const inMm = (value) => Math.round(value * 1000) / 1000 + 0;
/** @type {(a: Point) => Point} */
export const rounded = (a) => [inMm(a[0]), inMm(a[1])];
/** @type {(value: number, step: number) => number} */
export const onGrid = (value, step) => Math.round(value / step) * step;
/** @type {(value: number, low: number, high: number) => number} */
export const clamped = (value, low, high) => Math.max(low, Math.min(high, value));

/** @type {(from: Point, to: Point) => Line} */
export const through = (from, to) => ({ from, along: unit(minus(to, from)) });
/** @type {(line: Line, point: Point) => number} */
export const alongOf = (line, point) => dot(minus(point, line.from), line.along);
/** How far to its right the point lies. @type {(line: Line, point: Point) => number} */
export const beside = (line, point) => dot(minus(point, line.from), rightOf(line.along));
/** @type {(line: Line, right: number) => Line} */
export const shifted = (line, right) => ({ from: ahead(line.from, rightOf(line.along), right), along: line.along });
/** @type {(line: Line, point: Point) => Point} */
export const reflected = (line, point) => ahead(point, rightOf(line.along), -2 * beside(line, point));

/** @param {Line} one @param {Line} other @returns {Point | null} */
export function meeting(one, other) {
  const turn = cross(one.along, other.along);
  return Math.abs(turn) < 0.02 ? null : ahead(one.from, one.along, cross(minus(other.from, one.from), other.along) / turn);
}

/** @template T @param {T[]} all @param {(each: T) => number} cost @returns {T | undefined} */
export function least(all, cost) {
  let [best, lowest] = [/** @type {T | undefined} */ (undefined), Infinity];
  for (const each of all) {
    const own = cost(each);
    if (own < lowest) [best, lowest] = [each, own];
  }
  return best;
}
