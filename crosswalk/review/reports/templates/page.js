// Search and filters, which act on the causes and on the list of records alike.

const LIST_STEP = 100;
const byId = (id) => document.getElementById(id);
const controls = ["search", "level", "cause", "field"].map(byId);
const [list, pane] = [byId("list"), byId("record")];
let matches = [];
let current = null;

// Without case or accents, and without the hyphens of an ISBN or ISSN.
function fold(text) {
  return text.normalize("NFD").replace(/\p{M}|(?<=\d)-(?=[\dx])/giu, "").toLowerCase().replaceAll("’", "'");
}

function searchText(record) {
  const parts = [record.id, record.title, ...record.causes.map(([code]) => data.titles[code])];
  for (const [, message, value] of [record, ...record.lines].flatMap((item) => item.notes)) {
    parts.push(phrases[message], value);
  }
  for (const [tag, , , subfields] of record.lines.flatMap((line) => line.cells).filter(Boolean)) {
    for (const [code, , pieces] of subfields) parts.push(`${tag}$${code}`, pieces.join(""));
  }
  return fold(parts.join("\n"));
}

function readFilter() {
  const [search, level, cause, field] = controls.map((control) => control.value);
  const terms = fold(search).split(/\s+/).filter(Boolean);
  return {
    terms,
    narrowsPlaces: Boolean(field || terms.length),
    choosesCause: Boolean(level || cause || field),
    holdsTerms: (text) => terms.every((term) => text.includes(term)),
    accepts: (code, itsLevel, tag) =>
      (!cause || code === cause) && (!level || itsLevel === level) && (!field || tag === field),
  };
}

function filterRecords(filter) {
  matches = data.records.filter(
    (record) =>
      (!filter.choosesCause || record.causes.some((cause) => filter.accepts(...cause))) &&
      (!filter.terms.length || filter.holdsTerms((record.text ??= searchText(record)))),
  );
  // Whoever types a record's number wants that record, not one that links to it.
  const named = matches.find((record) => fold(record.id) === filter.terms.join(" "));
  if (named) matches = [named, ...matches.filter((record) => record !== named)];
  byId("matches").textContent = matches.length.toLocaleString(document.documentElement.lang);
  list.replaceChildren();
  list.scrollTop = 0;
  extendList();
  openRecord(matches[0]);
}

function filterCauses(filter) {
  for (const section of document.querySelectorAll(".causes")) {
    const groups = [...section.querySelectorAll(".cause")];
    for (const group of groups) {
      const title = group.querySelector(".cause-title b").textContent;
      const rows = [...group.querySelectorAll("tr")];
      for (const row of rows) {
        row.hidden =
          !filter.accepts(group.dataset.cause, group.dataset.level, row.dataset.field) ||
          (filter.terms.length > 0 && !filter.holdsTerms(fold(`${title} ${row.textContent}`)));
      }
      group.hidden = rows.every((row) => row.hidden);
      group.classList.toggle("filtered", filter.narrowsPlaces);
    }
    section.querySelector(".empty").hidden = groups.some((group) => !group.hidden);
  }
}

function applyFilter() {
  const filter = readFilter();
  for (const control of controls) control.classList.toggle("active", Boolean(control.value));
  byId("clear").disabled = controls.every((control) => !control.value);
  for (const bar of document.querySelectorAll(".bar")) {
    bar.setAttribute("aria-pressed", bar.dataset.chooseField === byId("field").value);
  }
  filterCauses(filter);
  filterRecords(filter);
}

function choose(values) {
  for (const control of controls) control.value = values[control.id] ?? "";
  applyFilter();
}

function extendList() {
  list.querySelector(".show-more")?.remove();
  for (const record of matches.slice(list.children.length, list.children.length + LIST_STEP)) {
    const dot = Object.assign(element("i", "dot"), { title: data.levels[record.level] });
    const title = element("bdi", "", record.title || words.untitled);
    const button = element("button", record.level, dot, title, element("code", "", record.id));
    button.addEventListener("click", () => visitRecord(record));
    list.append(button);
  }
  if (list.children.length < matches.length) {
    const more = element("button", "show-more", words["show-more"]);
    more.addEventListener("click", extendList);
    list.append(more);
  }
}

function openRecord(record) {
  current = record;
  list.querySelector("[aria-current]")?.removeAttribute("aria-current");
  const rank = matches.indexOf(record);
  while (rank >= list.querySelectorAll(":scope > :not(.show-more)").length) extendList();
  list.children[rank]?.setAttribute("aria-current", "true");
  const nothing = words[data.isSample ? "none-in-sample" : "none"];
  pane.replaceChildren(record ? drawRecord(record) : element("p", "empty", nothing));
  showFound(readFilter().terms);
}

function visitRecord(record) {
  openRecord(record);
  const button = list.querySelector("[aria-current]");
  if (pane.getBoundingClientRect().top < 0) byId("records").scrollIntoView();
  button.focus({ preventScroll: true });
  list.scrollTop = Math.min(
    button.offsetTop,
    Math.max(list.scrollTop, button.offsetTop + button.offsetHeight - list.clientHeight),
  );
}

// Colours the searched words in the open record, in the browsers that can.
function showFound(terms) {
  if (!window.Highlight) return;
  const found = new Highlight();
  const walker = document.createTreeWalker(pane, NodeFilter.SHOW_TEXT);
  while (terms.length && walker.nextNode()) {
    const node = walker.currentNode;
    const letters = node.data.split("").map((letter) => (fold(letter).length === 1 ? fold(letter) : letter));
    const text = letters.join("");
    for (const term of terms) {
      for (let at = text.indexOf(term); at >= 0; at = text.indexOf(term, at + term.length)) {
        const end = at + term.length;
        found.add(new StaticRange({ startContainer: node, startOffset: at, endContainer: node, endOffset: end }));
      }
    }
  }
  CSS.highlights.set("found", found);
}

document.addEventListener("click", ({ target }) => {
  const button = target.closest("button");
  if (!button) return;
  const { chooseField, chooseCause, open, unfold } = button.dataset;
  if (unfold !== undefined) button.closest(".cause").classList.add("unfolded");
  if (chooseField) choose({ field: chooseField === byId("field").value ? "" : chooseField });
  if (chooseCause) choose({ cause: chooseCause, field: byId("field").value });
  if (open) {
    const record = data.records.find(({ keys }) => keys.includes(open));
    if (!matches.includes(record)) choose({});
    visitRecord(record);
  }
  if (chooseCause || open) byId("records").scrollIntoView();
});

list.addEventListener("keydown", (event) => {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const next = step && matches[matches.indexOf(current) + step];
  if (!next) return;
  event.preventDefault();
  visitRecord(next);
});

byId("with-information")?.addEventListener("change", ({ target }) => {
  const [serious, all] = document.querySelectorAll(".bars");
  [serious.hidden, all.hidden] = [target.checked, !target.checked];
});

byId("filters").addEventListener("input", applyFilter);
byId("filters").addEventListener("submit", (event) => {
  event.preventDefault();
  byId("records").scrollIntoView();
});
byId("filters").addEventListener("reset", (event) => {
  event.preventDefault();
  choose({});
});
applyFilter();
