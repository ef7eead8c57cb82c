"use strict";
// Draws one record. Record text only ever goes into text nodes, so none of it can act as markup.

const NOTES_IN_HEAD = 4;
const data = JSON.parse(document.getElementById("data").textContent);
const { phrases, words } = data;
let onlyChanges = false;

function element(name, className, ...children) {
  const node = document.createElement(name);
  if (className) node.className = className;
  node.append(...children.filter(Boolean));
  return node;
}

// Pieces of text, plain and highlighted by turns.
function highlighted(pieces) {
  return pieces.map((piece, index) => (index % 2 ? element("mark", "", piece) : piece));
}

function drawSubfield([code, label, pieces, isCoded]) {
  const value = element("bdi", isCoded ? "coded" : "", ...highlighted(pieces));
  const subfield = code ? element("span", "", " ", element("code", "code", `$${code}`), "\u00a0", value) : value;
  if (label) subfield.title = phrases[label];
  return subfield;
}

// UNIMARC's coded fields (100-149) have no MARC 21 field each, and an empty space beside them would look like a loss.
function drawGap(record, line, side) {
  const [tag] = line.cells[1 - side];
  const isCoded = /^1[0-4]/.test(tag) && record.formats[side] === "MARC 21" && record.formats[1 - side] !== "MARC 21";
  return element("div", "cell absent", isCoded && element("small", "", words["coded-data"]));
}

function drawCell(cell) {
  const [tag, label, indicators, subfields] = cell;
  const content = element("p", "", element("code", "indicators", ...highlighted(indicators)));
  content.append(...subfields.map(drawSubfield));
  const name = label && element("small", "", phrases[label]);
  return element("div", "cell", element("code", "", tag), name, content);
}

function drawNote([level, message, value]) {
  const name = !["changed", "info"].includes(level) && element("b", "", data.levels[level]);
  return element("p", `note ${level}`, name, phrases[message], value && element("code", "", value));
}

// A click goes to the first field concerned.
function drawBadge(record, code, level) {
  const rank = record.lines.findIndex((line) => line.causes.includes(code));
  const badge = element(rank < 0 ? "span" : "button", `badge ${level}`, data.titles[code] ?? code);
  badge.addEventListener("click", () => document.querySelectorAll(".line")[rank]?.scrollIntoView({ block: "center" }));
  return badge;
}

// Serious findings are repeated above the record, since their fields may be far down.
function drawHeadNotes(record) {
  const notes = [...record.notes, ...record.lines.flatMap((line) => line.notes)];
  const ofLevel = (wanted) => notes.filter(([level]) => level === wanted);
  const first = ["error", "warning", "review"].flatMap(ofLevel).slice(0, NOTES_IN_HEAD);
  const others = record.notes.filter((note) => !first.includes(note));
  if (first.length + others.length <= NOTES_IN_HEAD) return [...first, ...others].map(drawNote);
  const summary = element("summary", "hint", `${words["other-findings"]} (${others.length})`);
  return [...first.map(drawNote), others.length && element("details", "", summary, ...others.map(drawNote))];
}

function drawHead(record, hasBothSides) {
  const toggle = Object.assign(element("input"), { type: "checkbox", id: "only-changes", checked: onlyChanges });
  toggle.addEventListener("change", () => {
    onlyChanges = toggle.checked;
    toggle.closest(".record").classList.toggle("only-changes", onlyChanges);
  });
  const causes = new Map(record.causes.map(([code, level]) => [code, level]));
  const badges = [...causes].map(([code, level]) => drawBadge(record, code, level));
  return element(
    "div",
    "record-head",
    element(
      "div",
      "heading",
      element("h3", "", element("bdi", "", record.title || record.id)),
      element("label", "", toggle, words[hasBothSides ? "only-changes" : "only-noted"]),
    ),
    element("p", "hint", `${record.id} · ${record.origin}`),
    badges.length && element("p", "badges", ...badges),
    ...drawHeadNotes(record),
  );
}

function drawRecord(record) {
  const sides = [0, 1].filter((side) => record.formats[side]);
  const hasBothSides = sides.length === 2;
  const sideName = (side) => (hasBothSides || data.isComparison ? data.sides[side] : words.record);
  const names = sides.map((side) =>
    element("div", "", element("b", "", sideName(side)), element("small", "", record.formats[side])),
  );
  const lines = record.lines.map((line) =>
    element(
      "div",
      `line ${line.state}${line.notes.length ? " noted" : ""}`,
      ...sides.map((side) => (line.cells[side] ? drawCell(line.cells[side]) : drawGap(record, line, side))),
      line.notes.length && element("div", "notes", ...line.notes.map(drawNote)),
    ),
  );
  const isConverted = hasBothSides && record.formats[0] !== record.formats[1];
  const view = element(
    "div",
    "record",
    drawHead(record, hasBothSides),
    sides.length && element("div", "sides", ...names),
    ...lines,
    isConverted && element("p", "key hint", element("mark", "", words.highlighted), " ", words["key-across"]),
  );
  view.classList.toggle("single", !hasBothSides);
  view.classList.toggle("only-changes", onlyChanges);
  return view;
}
