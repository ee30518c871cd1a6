// The examiner's desk by keyboard. Keys act only while the focus is in the marking form or in a reply.

const form = document.getElementById("marking");
const { comment, marks } = form.elements;
const ticks = [...form.querySelectorAll(".ticks [type=checkbox]")];
const used = [...form.querySelectorAll(".comments button")];
const replies = [...document.querySelectorAll(".remark textarea")];

for (const part of document.querySelectorAll(".comments, #keys")) part.hidden = false;
ticks.slice(0, 9).forEach((tick, index) => tick.before(Object.assign(document.createElement("kbd"), { textContent: index + 1, ariaHidden: "true" })));

for (const button of used) {
  button.addEventListener("click", () => {
    if (!comment.value.includes(button.value)) comment.value = `${comment.value} ${button.value}`.trim();
  });
}
// Marks by part are ignored beside a total, so changing one puts the total aside.
form.addEventListener("input", ({ target }) => target.closest(".ticks") && (marks.value = ""));

form.addEventListener("keydown", (event) => {
  const { key, code, target, altKey } = event;
  const digit = /^(?:Digit|Numpad)([1-9])$/.exec(code)?.[1];
  let act;
  if (event.ctrlKey || event.metaKey) act = key === "Enter" && (() => form.requestSubmit());
  else if (altKey) act = digit && (() => used[digit - 1]?.click());
  else if (target === comment) act = key === "Escape" && start;
  else if (digit) act = target.type !== "number" && (() => toggle(ticks[digit - 1]));
  else act = { a: () => form.elements.agree?.click(), m: () => marks.select(), c: () => comment.focus(), r: () => replies[0]?.focus(), s: () => document.getElementById("skip").click(), Escape: start }[key];
  if (!act) return;
  event.preventDefault();
  act();
});

for (const reply of replies) {
  reply.addEventListener("keydown", ({ key, ctrlKey, metaKey }) => {
    if (key === "Enter" && (ctrlKey || metaKey)) reply.form.requestSubmit();
    if (key === "Escape") start();
  });
}

// A long scheme scrolls, and no point should be ticked unseen.
function toggle(tick) {
  tick?.click();
  tick?.closest("label").scrollIntoView({ block: "nearest" });
}

function start() {
  const first = ticks[0] ?? form.querySelector("[type=number]");
  first.focus({ preventScroll: true });
  if (first.type === "number") first.select();
}
start();
