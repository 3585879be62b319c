// A question that the service asks about a file.

import { element, find, onSubmit } from "./dom.js";
import { _ } from "./words.js";

const QUESTIONS = {
  speed_column: _("Which column holds the wind speed?"),
  direction_column: _("Which column holds the direction?"),
  time_column: _("Which column holds the time?"),
  station: _("Which station do you want?"),
  sheet: _("Which sheet or file do you want?"),
  day_first: _("How are the dates written?"),
  unit: _("In which unit are the speeds?"),
  compass_language: _("In which language are the compass letters?"),
  format: _("Which format is the file in?"),
  height_m: _("Which height do you want, in metres?"),
};
export const ANSWERS = {
  day_first: { true: _("Day first: 03/04 is 3 April"), false: _("Month first: 03/04 is 4 March") },
  compass_language: { de: _("German"), nl: _("Dutch"), fr: _("French"), pt: _("Portuguese"), es: _("Spanish") },
};

const form = find("#choice");
let answer = null;

export const hideQuestion = () => (form.hidden = true);

/** The answer goes to `onAnswer(option, value)`. With `onAll`, a file's stations can also be taken together. */
export function showQuestion({ option, choices, samples = {}, message }, onAnswer, onAll) {
  const choice = (value) => {
    const radio = element("input", { type: "radio", name: "answer", value, required: true });
    const cells = samples[value] ? [" ", element("small", {}, samples[value].join(" · "))] : [];
    return element("label", {}, radio, element("span", {}, ANSWERS[option]?.[value] ?? value, ...cells));
  };
  find("#choice legend").textContent = QUESTIONS[option] ?? _("Which of these is right?");
  find("#choice-cause").textContent = message;
  find("#choice .choices").replaceChildren(...choices.map(choice));
  Object.assign(find("#all-stations"), { hidden: !(onAll && option === "station"), onclick: onAll || null });
  answer = () => onAnswer(option, new FormData(form).get("answer"));
  form.hidden = false;
  form.querySelector("input").focus();
}

onSubmit(form, () => answer());
