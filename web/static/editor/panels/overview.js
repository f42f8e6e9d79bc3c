// @ts-check
// Stands in for the sheet where a project has no plan: its parts, and its checks.
import { t } from "../../state.js";
import { allFaults, editor } from "../store.js";
import { sectionLists } from "./forms/form.js";
import { listOf } from "./forms/lists.js";
import { h, hint, lead } from "./markup.js";
import { checkList, goTo } from "./verdicts.js";

const PARTS = ["rooms", "components", "junctions", "constructions", "linings"];

export const hasNoPlan = () => editor.view?.storeys.length === 0 && ["rooms", "components"].some((key) => editor.view?.document[key]);

export async function overview() {
  const parts = await sectionLists(PARTS);
  const faults = allFaults().map((data) => lead(h("span", { class: "fault" }, data.message), () => goTo({ kind: "fault", place: data.place, data })));
  return [
    h("section", { class: "judged" }, h("h2", {}, String(editor.view?.document.name ?? t("panel.section.checks"))), hint(t("panel.no_plan")), faults.length ? faults : await checkList()),
    h("div", { class: "parts" }, parts.map((list) => h("section", {}, listOf(list)))),
  ];
}
