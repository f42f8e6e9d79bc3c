// @ts-check
// The storey as it will be once the waiting changes are in, so that no gesture starts from stale geometry.
import { state } from "../../state.js";
import { editor, valueAt } from "../store.js";
import { alike, isMapping } from "./edits.js";
import { centreOf, inSlope, without } from "./geometry/openings.js";
import { rectangle, tidied } from "./geometry/polygons.js";

/** @import {Op, Place, Point, Storey, Underlay, View} from "../types.js" */
/** @import {Data, Plan, Room} from "./geometry/plan.js" */
/** @typedef {{name: string, place: Place, plan: Plan, below: Room[], underlay: Underlay | null, roof: Data | null, seen: Storey}} Sheet */

const USUAL_WIDTH = 1;
const GEOMETRY = ["x", "y", "outline", "at", "side", "to", "origin"];

/** @param {any} value @returns {Data} */
const mapping = (value) => (isMapping(value) ? value : {});
/** As the server reads keys, whatever their case. @param {any} value @returns {Data} */
const record = (value) => Object.fromEntries(Object.entries(mapping(value)).map(([key, each]) => [key.trim().toLowerCase().replace(/[\s-]+/g, "_"), each]));
/** @param {unknown} value */
export const numberOf = (value) => Number(String(value).replace(",", "."));
/** @param {any} value @returns {Point | null} */
export const pointOf = (value) => (Array.isArray(value) && value.length === 2 && value.every((each) => Number.isFinite(numberOf(each))) ? [numberOf(value[0]), numberOf(value[1])] : null);

/** @param {Data} data @returns {Point[]} */
function outlineOf(data) {
  const [x, y] = [pointOf(data.x), pointOf(data.y)];
  if (Array.isArray(data.outline)) return data.outline.map(pointOf).filter((point) => point !== null);
  return x && y ? rectangle([x[0], y[0]], [x[1], y[1]]) : [];
}

/** What has not changed is taken as the server read it. @param {View} view @param {Storey} storey @param {Data} now @returns {Plan} */
function planOf(view, storey, now) {
  const before = mapping(record(storey.place.reduce((data, key) => data?.[key], view.document)).rooms);
  const read = Object.entries(mapping(now.rooms)).map(([name, entry]) => {
    const [data, old, seen] = [record(entry), record(before[name]), storey.rooms.find((room) => room.name === name)];
    const same = (/** @type {string[]} */ ...keys) => (seen && keys.every((key) => alike(data[key], old[key])) ? seen : null);
    const text = (/** @type {"use" | "unit"} */ key) => (same(key) ? (seen?.[key] ?? null) : data[key] == null ? null : String(data[key]));
    const outline = tidied(same("x", "y", "outline")?.outline ?? outlineOf(data));
    /** @type {Room} */
    const room = { name, was: name, use: text("use"), unit: text("unit"), outline, openings: [], data: without(data, ["use", "unit", "x", "y", "outline", "openings"]) };
    return { room, data, old, isUnmoved: !!same("x", "y", "outline") };
  });
  const rooms = read.map(({ room }) => room).filter((room) => room.outline.length > 2);
  for (const { room, data, old, isUnmoved } of read) {
    if (!Array.isArray(data.openings) || room.outline.length < 3) continue;
    room.openings = data.openings.map((entry, index) => {
      const own = record(entry);
      const was = Array.isArray(old.openings) ? old.openings.findIndex((each, at) => at >= index && alike(each, entry)) : -1;
      const seen = storey.openings.find(({ place }) => place.at(-3) === room.name && place.at(-1) === was);
      const inRoof = "roof" in own;
      const centre = inRoof ? inSlope(room, own.roof, data.openings.slice(0, index).filter((/** @type {any} */ each) => each?.roof === own.roof).length)
        : pointOf(own.at) ?? (isUnmoved && seen ? seen.centre : centreOf(rooms, room, own));
      return { data: own, index, centre, inRoof, type: seen?.type ?? String(own.type), width: seen?.width_m ?? (numberOf(own.width_m) || USUAL_WIDTH) };
    });
  }
  const unread = read.filter(({ room }) => room.outline.length < 3).map(({ room }) => room.name);
  return { rooms, unread, thickness: storey.thickness_m, commonUses: view.common_uses };
}

/** @param {Storey} storey @param {Data} written @returns {Underlay | null} */
function underlayOf(storey, written) {
  const scale = numberOf(written.metres_per_pixel);
  if (!storey.underlay || written.file !== storey.underlay.file) return null;
  return { ...storey.underlay, metres_per_pixel: scale || storey.underlay.metres_per_pixel, origin: pointOf(written.origin) ?? storey.underlay.origin };
}

/** The canvas's own ops say all that follows from them. @type {WeakSet<Op>} */
export const spelledOut = new WeakSet();

/** False while an undo waits, say, or a change in a form whose outcome for the geometry only the server knows. */
export function canForesee() {
  /** @type {(op: Op) => boolean} */
  const isOpaque = ({ op, place }) => place[0] === "storeys" && (op === "rename" || op === "delete" || (op === "type" && GEOMETRY.includes(String(place.at(-1)))));
  const steps = /** @type {{route: string}[]} */ (state.queue ?? []);
  return steps.every((step) => step.route === "editor/change") && editor.waiting.every((op) => spelledOut.has(op) || !isOpaque(op));
}

/** @returns {Sheet | null} */
export function foreseenSheet() {
  const { view } = editor;
  const at = view?.storeys.findIndex((each) => each.name === editor.storey) ?? -1;
  if (!view || at < 0) return null;
  // A cellar is drawn after the storey that stands on it.
  const [seen, lower] = [view.storeys[at], view.storeys[at - 1] ?? (view.storeys[at].levels[0] < 0 ? view.storeys[at + 1] : undefined)];
  const now = record(valueAt(seen.place));
  return {
    name: seen.name,
    place: seen.place,
    plan: planOf(view, seen, now),
    below: lower ? planOf(view, lower, record(valueAt(lower.place))).rooms : [],
    underlay: underlayOf(seen, record(now.underlay)),
    roof: now.roof ? record(now.roof) : null,
    seen,
  };
}
