/** The controls that work items, one or many. None needs a script. */
import { todayOf } from "../../tracking/item.ts";
import { NOTE_CHARACTERS } from "../../tracking/work.ts";
import { addDays } from "../../values/dates.ts";
import type { Visit } from "../visit.ts";
import { type Content, type Html, html } from "./html.ts";
import { isMine } from "./items.ts";
import type { Choice } from "./parts.ts";

/** A text area, because Enter in a one-line field would send its form. */
export function noteField(label: string, placeholder: string): Html {
  return html`<label class="note-field"><span>${label}</span>
    <textarea name="note" rows="2" required maxlength="${NOTE_CHARACTERS}" placeholder="${placeholder}"></textarea></label>`;
}

export function ownerChoices(visit: Visit): Choice[] {
  const others = (visit.config.console?.users ?? []).filter(({ email }) => !isMine(visit, email));
  return [[visit.user.name, "Me"], ...others.map(({ email }): Choice => [email, email]), ["", "Nobody"]];
}

export function snoozeChoices(visit: Visit): Choice[] {
  const today = todayOf(visit);
  const toMonday = (8 - new Date(today).getUTCDay()) % 7 || 7;
  const choices: Choice[] = [
    [addDays(today, 1), "Tomorrow"],
    [addDays(today, toMonday), "Next Monday"],
    [addDays(today, 14), "In two weeks"],
  ];
  return choices.filter(([day], index) => choices.findIndex(([other]) => other === day) === index);
}

export function choiceButtons(action: string, name: string, choices: readonly Choice[]): Content {
  return choices.map(
    ([value, text]) => html`<button formaction="${action}" name="${name}" value="${value}">${text}</button>`,
  );
}

export function menu(title: string, buttons: Content): Html {
  return html`<details class="menu" name="menu"><summary class="button">${title}</summary><div>${buttons}</div></details>`;
}
