// @ts-check
// Says as ops how one plan differs from another, touching no more of the project than has changed.
import { boundsOf } from "./geometry/polygons.js";

/** @import {Op, Place} from "../types.js" */
/** @import {Data, Plan, Room} from "./geometry/plan.js" */

/** @param {unknown} a @param {unknown} b */
export const alike = (a, b) => JSON.stringify(a) === JSON.stringify(b);
/** @param {any} value */
export const isMapping = (value) => !!value && typeof value === "object" && !Array.isArray(value);

/** What is new comes first, as the server drops a mapping that is left empty. @param {Place} place @param {Data} before @param {Data} after @returns {Op[]} */
function keyOps(place, before, after) {
  const changes = Object.entries(after).flatMap(([key, value]) => {
    if (alike(before[key], value)) return [];
    return isMapping(value) && isMapping(before[key]) ? keyOps([...place, key], before[key], value) : [/** @type {Op} */ ({ op: "set", place: [...place, key], value })];
  });
  return [...changes, ...Object.keys(before).filter((key) => !(key in after)).map((key) => /** @type {Op} */ ({ op: "delete", place: [...place, key] }))];
}

/** @param {Room} room @returns {Data} */
const keysOf = ({ use, unit, data }) => ({ ...(use ? { use } : {}), ...(unit ? { unit } : {}), ...data });

/** @param {Place} place @param {Room} before @param {Room} after @returns {Op[]} */
function openingOps(place, before, after) {
  const kept = before.openings.flatMap((old) => {
    const now = after.openings.find((each) => each.index === old.index);
    return now ? keyOps([...place, Number(old.index)], old.data, now.data) : [];
  });
  const added = after.openings.filter((each) => each.index === undefined);
  const gone = before.openings.filter((old) => !after.openings.some((each) => each.index === old.index)).reverse();
  return [
    ...kept,
    ...added.map(({ data }, at) => /** @type {Op} */ ({ op: "set", place: [...place, before.openings.length + at], value: data })),
    ...gone.map(({ index }) => /** @type {Op} */ ({ op: "delete", place: [...place, Number(index)] })),
  ];
}

/** @param {Room} room */
function written(room) {
  const { outline, openings } = room;
  const { west, south, east, north } = boundsOf(outline);
  const isRectangle = outline.length === 4 && outline.every(([x, y]) => (x === west || x === east) && (y === south || y === north));
  return { ...keysOf(room), ...(isRectangle ? { x: [west, east], y: [south, north] } : { outline }), ...(openings.length ? { openings: openings.map((each) => each.data) } : {}) };
}

/** @param {Place} rooms The place of the storey's rooms. @param {Plan} before @param {Plan} after @returns {Op[]} */
export function opsBetween(rooms, before, after) {
  const old = new Map(before.rooms.map((room) => [room.name, room]));
  const renamed = after.rooms.flatMap(({ was, name }) => (was && was !== name ? [/** @type {Op} */ ({ op: "rename", place: [...rooms, was], name })] : []));
  const changed = after.rooms.flatMap((room) => {
    const [place, was] = [[...rooms, room.name], old.get(room.was ?? "")];
    if (!was) return [/** @type {Op} */ ({ op: "set", place, value: written(room) })];
    const isSame = room.outline.length === was.outline.length && room.outline.every((point) => was.outline.some((each) => alike(each, point)));
    const outline = isSame ? [] : [/** @type {Op} */ ({ op: "outline", place, points: room.outline })];
    return [...outline, ...keyOps(place, keysOf(was), keysOf(room)), ...openingOps([...place, "openings"], was, room)];
  });
  const gone = before.rooms.filter(({ name }) => !after.rooms.some((room) => room.was === name));
  return [...renamed, ...changed, ...gone.map(({ name }) => /** @type {Op} */ ({ op: "delete", place: [...rooms, name] }))];
}
