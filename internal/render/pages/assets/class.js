"use strict";
// Sorts and filters the table of marks. Without this script, the page shows everything.
document.documentElement.classList.add("js");
addEventListener("DOMContentLoaded", () => {
  const body = document.getElementById("rows");
  const filter = document.getElementById("filter");
  const fold = text => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const rows = Array.from(body.rows, element => ({element, name: fold(element.cells[0].textContent)}));

  function show() {
    const wanted = fold(filter.value.trim());
    const shown = rows.filter(row => row.name.includes(wanted));
    const fragment = document.createDocumentFragment();
    body.replaceChildren();
    for (const row of shown) fragment.append(row.element);
    body.append(fragment);
    document.getElementById("matches").textContent = wanted && `${shown.length} of ${rows.length}`;
  }
  filter.addEventListener("input", show);

  // No answer sorts below 0, and an answer that waits below that.
  const value = text => text === "?" ? -2 : text === "–" ? -1 : parseFloat(text);
  const collator = new Intl.Collator(undefined, {numeric: true});
  const headings = document.querySelectorAll("thead th");
  headings.forEach((heading, column) => heading.addEventListener("click", () => {
    const sign = heading.ariaSort === "ascending" ? -1 : 1;
    for (const other of headings) other.removeAttribute("aria-sort");
    heading.ariaSort = sign > 0 ? "ascending" : "descending";
    for (const row of rows) row.mark = value(row.element.cells[column].textContent);
    rows.sort((x, y) => sign * (column ? x.mark - y.mark : collator.compare(x.name, y.name)));
    show();
  }));

  for (const button of document.querySelectorAll(".more")) {
    button.addEventListener("click", () => {
      document.getElementById(button.getAttribute("aria-controls")).classList.remove("cut");
      button.hidden = true;
    });
  }
});
