// @ts-check
// One check: its verdict, the fields or the advice that settle it, its paths and its reasons.
import { go, remember, t } from "../../state.js";
import { change, draftKey, editor, showCheck } from "../store.js";
import { answer } from "./answers.js";
import { fieldsByOwner } from "./forms/controls.js";
import { choice, labelled } from "./forms/fields.js";
import { act, h, hint, sign } from "./markup.js";
import { fold, side } from "./navigation.js";

/** @import {Advice, Mark, Reasons} from "../types.js" */

/** Advice takes seconds, so it is sought on request and holds for one text. @type {{key: string, advice: Advice | null}} */
let sought = { key: "", advice: null };

/** @param {string} check */
function adviceFor(check) {
  const key = check + draftKey();
  const seek = async () => {
    const mine = (sought = { key, advice: null });
    side.redraw();
    try {
      mine.advice = await answer("editor/advise", { check });
    } finally {
      if (!mine.advice) mine.key = "";
      side.redraw();
    }
  };
  const { advice } = sought;
  if (sought.key !== key) return h("div", { class: "actions" }, act(t("panel.seek_advice"), seek, { class: "main" }));
  if (!advice) return h("div", { class: "actions" }, act(t("panel.seeking"), () => {}, { "aria-disabled": "true" }));
  // Its ops fit only the text that they were found for.
  const apply = (/** @type {Advice["proposals"][0]} */ { ops }) => !editor.pending && key === check + draftKey() && change(ops);
  return h("div", { id: "advice" }, h("h3", {}, t("web.tab.advice")),
    advice.proposals.map((proposal) => h("div", { class: "card" }, h("h4", {}, proposal.title), proposal.lines.map(hint), act(t("web.apply"), () => apply(proposal), { class: "main" }))),
    advice.text && h("p", { class: "hint lines" }, advice.text));
}

/** @param {string} check @param {any} chooser */
export async function checkPage(check, chooser = null) {
  /** @type {Reasons} */
  const reasons = await answer("editor/check", { check });
  if (editor.shownCheck === check && editor.paths !== reasons.paths) showCheck(check, reasons.paths);
  const needed = reasons.controls.filter((each) => each.needed);
  const paths = () => reasons.paths.map(({ title, share }) => h("div", { class: "path" }, h("meter", { value: share, "aria-label": title }), h("span", {}, title), h("span", { class: "figure" }, `${Math.round(100 * share)} %`)));
  const sections = () => reasons.sections.map(([heading, texts]) => [h("h4", {}, heading), texts.map((text) => h("p", {}, text))]);
  return {
    title: reasons.title,
    body: [
      chooser,
      h("p", { id: "check-verdict", class: `outcome ${reasons.verdict}` }, sign(reasons.verdict), h("span", {}, h("strong", {}, reasons.verdict_text), h("br"), reasons.comparison)),
      needed.length > 0 && h("div", { "data-key": "needed" }, h("h3", {}, t("panel.settles")), await fieldsByOwner(needed)),
      reasons.verdict === "fail" && adviceFor(check),
      reasons.paths.length > 0 && (await fold("paths", t("panel.paths"), paths, true)),
      await fold("reasons", t("web.reasons"), sections, true),
      reasons.controls.length > needed.length && (await fold("inputs", t("web.inputs"), () => fieldsByOwner(reasons.controls.filter((each) => !each.needed)))),
      editor.verdicts?.complete && h("div", { class: "actions" }, act(t("panel.working"), () => (remember({ check }), go("results")), { class: "link" })),
    ],
  };
}

/** @param {Mark} mark */
export async function markPage({ checks }) {
  const shown = editor.shownCheck ?? checks[0].id;
  /** @type {Record<string, string>} */
  const titles = checks.length > 1 ? await answer("editor/titles", { checks: checks.map(({ id }) => id) }) : {};
  const options = checks.map(({ id, verdict }) => ({ value: id, label: `${t(verdict)}: ${titles[id] ?? id}` }));
  const face = t("panel.check_of", { number: checks.findIndex(({ id }) => id === shown) + 1, count: checks.length });
  return checkPage(shown, checks.length > 1 && h("div", { class: "fields" }, labelled("shown-check", t("panel.checks_here"), choice("shown-check", options, shown, showCheck, { face }))));
}
