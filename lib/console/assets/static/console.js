// Conveniences only. Every page works without it.

const drop = document.querySelector("form.drop");
if (drop) {
  const status = drop.querySelector("[role=status]");
  const invitation = status.textContent;
  addEventListener("dragover", (event) => {
    event.preventDefault();
    drop.classList.add("over");
  });
  addEventListener("dragleave", () => drop.classList.remove("over"));
  addEventListener("drop", (event) => {
    event.preventDefault();
    drop.classList.remove("over");
    const { files } = event.dataTransfer;
    if (files.length > 1) status.textContent = "Drag one file at a time, or a zip of several";
    if (files.length !== 1) return;
    drop.elements.file.files = files;
    drop.requestSubmit();
  });
  drop.addEventListener("submit", (event) => {
    // API Gateway would refuse it before the console could say why.
    const { files, dataset } = drop.elements.file;
    const isTooLarge = files[0].size > Number(dataset.mostBytes);
    if (isTooLarge) event.preventDefault();
    status.textContent = isTooLarge ? `The file is too large. ${dataset.tooLarge}` : "Checking…";
  });
  addEventListener("pageshow", () => (status.textContent = invitation));
}

// Left to itself, a radio group takes up and down to mean left and right.
function moveByRow(event) {
  const row = event.target.closest(".source .row");
  const sibling = event.key === "ArrowUp" ? "previousElementSibling" : "nextElementSibling";
  if (!row) return;
  event.preventDefault();
  let next = row[sibling];
  while (next && !next.querySelector("input")) next = next[sibling];
  const leftOf = (input) => input.getBoundingClientRect().left;
  const inputs = [...(next?.querySelectorAll("input") ?? [])];
  const target = inputs.findLast((input) => leftOf(input) <= leftOf(event.target) + 1) ?? inputs[0];
  if (!target) return;
  target.checked = true;
  target.focus();
}

const selection = document.querySelector("form.selection");
if (selection) {
  const boxes = [...selection.querySelectorAll("[type=checkbox]")];
  const [toggle, status] = [".select-all", "[role=status]"].map((part) => selection.querySelector(part));
  const order = status.textContent;
  const ticked = () => boxes.filter((box) => box.checked).length;
  const show = () => {
    status.textContent = ticked() > 0 ? `${ticked()} selected` : order;
    toggle.textContent = ticked() > 0 ? "Select none" : "Select all";
  };
  toggle.addEventListener("click", (event) => {
    event.preventDefault();
    const isAll = ticked() === 0;
    for (const box of boxes) box.checked = isAll && !("byEvidence" in selection.dataset && "hearsay" in box.dataset);
    show();
  });
  selection.addEventListener("change", show);
  selection.addEventListener("submit", (event) => {
    if (ticked() > 0) return;
    event.preventDefault();
    status.textContent = "Tick an item first";
  });
  addEventListener("pageshow", show);
}

function closeMenus(except) {
  for (const menu of document.querySelectorAll(".menu[open]")) {
    if (menu === except) continue;
    if (menu.contains(document.activeElement)) menu.querySelector("summary").focus();
    menu.open = false;
  }
}
addEventListener("click", (event) => closeMenus(event.target.closest(".menu")));

function workList({ key, target }) {
  const rows = [...document.querySelectorAll(".items > li")];
  const row = target.closest(".items > li");
  if (key === "x") row?.querySelector("[type=checkbox]")?.click();
  if (key === "j" || key === "k")
    rows[row ? rows.indexOf(row) + (key === "j" ? 1 : -1) : 0]?.querySelector(".title").focus();
}

addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === "Escape") closeMenus();
  if (event.key === "ArrowUp" || event.key === "ArrowDown") moveByRow(event);
  if (event.key === "Escape" && event.target.closest(".source")) event.target.blur();
  if (event.target.matches("input:not([type=radio], [type=checkbox]), select, textarea")) return;
  workList(event);
  if (event.key !== "/") return;
  event.preventDefault();
  document.querySelector("input[type=search]").select();
});

// The selected finding may lie below or beside what the two lists show at first.
const current = document.querySelector(".findings [aria-current]");
if (current) current.parentElement.scrollTop = current.offsetTop;
const mark = document.querySelector(".row:has(.selected) mark");
if (mark) {
  const source = mark.closest(".source");
  const overshoot = mark.getBoundingClientRect().right - source.getBoundingClientRect().right;
  if (overshoot > 0) source.scrollLeft = overshoot + 40;
}
