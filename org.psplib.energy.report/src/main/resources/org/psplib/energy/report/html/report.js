"use strict";
const all = (selector, root = document) => Array.from(root.querySelectorAll(selector));

const tip = document.getElementById("tip");
// A tooltip's text is written once in a timeline or chart; later regions give the number of the first.
function tipOf(region) {
  const same = region.dataset?.same;
  return same === undefined
    ? region.dataset?.tip
    : (region.closest(".timeline") ?? region.closest("svg")).querySelectorAll("[data-tip]")[same].dataset.tip;
}
document.addEventListener("pointermove", event => {
  const text = tipOf(event.target);
  tip.hidden = !text;
  if (text) {
    tip.textContent = text;
    const below = event.clientY + 18;
    tip.style.left = Math.max(0, Math.min(event.clientX + 12, innerWidth - tip.offsetWidth - 20)) + "px";
    tip.style.top = (below + tip.offsetHeight > innerHeight ? event.clientY - tip.offsetHeight - 8 : below) + "px";
  }
});

// Profiles stay in view while a long Gantt chart scrolls, unless they would cover it.
all(".profiles").forEach(strip => strip.classList.toggle("pinned", strip.firstChild.height.baseVal.value <= 360));

all(".switches button").forEach(button => button.addEventListener("click", () => {
  const timeline = button.closest(".timeline");
  const before = timeline.querySelector(".drawing:not([hidden])");
  const left = before.scrollLeft / before.scrollWidth;
  const top = before.scrollTop;
  all("button", button.parentNode).forEach(other => other.setAttribute("aria-pressed", other === button));
  const setting = button.parentNode.dataset.setting;
  all(`[data-${setting}]`, timeline).forEach(part => part.hidden = part.dataset[setting] !== button.textContent);
  const after = timeline.querySelector(".drawing:not([hidden])");
  after.scrollTo(left * after.scrollWidth, top);
}));

function choosePoint(chosen) {
  all("[data-point]").forEach((point, index) => point.classList.toggle("chosen", index === chosen));
  all(".points tbody tr").forEach((row, index) => row.classList.toggle("chosen", index === chosen));
  all("[data-schedule]").forEach((schedule, index) => schedule.hidden = index !== chosen);
}
for (const selector of ["[data-point]", ".points tbody tr"]) {
  all(selector).forEach((element, index) => element.addEventListener("click", () => choosePoint(index)));
}
choosePoint(0);
